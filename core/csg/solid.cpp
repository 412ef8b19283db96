#include "core/csg/solid.h"

#include "core/csg/evaluator.h"
#include "core/geometry/exact_mesh.h"

#include <map>
#include <stdexcept>

namespace mortise {
namespace {

using csg::NodeId;
using csg::Role;

void refuseIf(const std::optional<ShapeFault>& fault) {
    constexpr std::array causes{"the shape is empty", "the shape is not closed",
                                "the shape passes the limit on coordinates", "the brush has too many planes"};
    if (fault)
        throw std::invalid_argument(causes[static_cast<std::size_t>(*fault)]);
}

std::shared_ptr<const Polyhedron> brushOf(std::span<const Plane> planes) {
    for (const auto& [normal, offset] : planes)
        if (normal == Vec3(0) || !std::isfinite(glm::dot(normal, normal) + offset))
            throw std::invalid_argument("a plane has no normal, or a number that is not finite");
    auto [shape, fault] = Polyhedron::boundedBy(planes);
    refuseIf(fault);
    return std::move(shape);
}

} // namespace

struct Solid::State {
    csg::Evaluator evaluator;
    /// By id.
    std::vector<bool> present{true};
    std::vector<std::vector<std::shared_ptr<const Patch>>> patches;

    [[nodiscard]] NodeId find(Id id, std::optional<Role> role = {}) const {
        const auto node = static_cast<NodeId>(id);
        if (csg::indexOf(node) >= present.size() || !present[csg::indexOf(node)])
            throw std::invalid_argument("there is no node with that id");
        if (role && (id == Id::Root ? Role::Group : evaluator.tree()[node].role) != role)
            throw std::invalid_argument(role == Role::Group ? "the node is no group" : "the node is a group");
        return node;
    }

    NodeId add(Id parent, Role role, Operation operation) {
        const NodeId list = find(parent, Role::Group);
        if (evaluator.tree()[list].depth >= limits::nesting)
            throw std::invalid_argument("the nesting is deeper than the limit");
        const NodeId node = evaluator.add(list, NodeId::None, role, operation);
        present.resize(evaluator.tree().idLimit());
        present[csg::indexOf(node)] = true;
        return node;
    }
};

Solid::Solid() : state_(std::make_unique<State>()) {}
Solid::Solid(Solid&&) noexcept = default;
Solid& Solid::operator=(Solid&&) noexcept = default;
Solid::~Solid() = default;

Solid::Id Solid::addGroup(Operation operation, Id parent) {
    return static_cast<Id>(state_->add(parent, Role::Group, operation));
}

Solid::Id Solid::addBrush(std::span<const Plane> planes, Operation operation, Id parent) {
    auto shape = brushOf(planes);
    const NodeId node = state_->add(parent, Role::Brush, operation);
    state_->evaluator.setShape(node, std::move(shape));
    return static_cast<Id>(node);
}

Solid::Id Solid::addMesh(const TriangleMesh& mesh, const Transform& placement, Operation operation, Id parent) {
    for (const TriangleMesh::Triangle& triangle : mesh.triangles)
        if (std::ranges::max(triangle) >= mesh.vertices.size())
            throw std::invalid_argument("a triangle names a vertex that is not there");
    if (!mesh.creases.empty() && mesh.creases.size() != mesh.triangles.size())
        throw std::invalid_argument("the creases are not one for each triangle");
    auto [shape, fault] = ExactMesh::place(mesh, placement);
    refuseIf(fault);
    const NodeId node = state_->add(parent, Role::Brush, operation);
    state_->evaluator.setMesh(node, std::move(shape));
    return static_cast<Id>(node);
}

void Solid::setPlanes(Id brush, std::span<const Plane> planes) {
    state_->evaluator.setShape(state_->find(brush, Role::Brush), brushOf(planes));
}

void Solid::remove(Id node) {
    if (node == Id::Root)
        throw std::invalid_argument("the root cannot be removed");
    const NodeId top = state_->find(node);
    state_->evaluator.tree().walk(top, [&](NodeId gone) { state_->present[csg::indexOf(gone)] = false; });
    state_->evaluator.remove(top);
}

std::vector<Solid::Id> Solid::update() {
    state_->evaluator.evaluate();
    state_->patches.resize(state_->evaluator.tree().idLimit());
    std::vector<Id> changed;
    for (const NodeId node : state_->evaluator.takeEvaluated()) {
        state_->patches[csg::indexOf(node)] = state_->evaluator.patchesOf(node);
        changed.push_back(static_cast<Id>(node));
    }
    return changed;
}

std::vector<std::shared_ptr<const Patch>> Solid::patchesOf(Id node) const {
    const auto index = static_cast<std::size_t>(node);
    return index < state_->patches.size() ? state_->patches[index] : std::vector<std::shared_ptr<const Patch>>();
}

TriangleMesh Solid::surface() const {
    TriangleMesh mesh;
    std::map<std::array<double, 3>, std::uint32_t> numbers;
    const auto vertexAt = [&](const Vec3& point) {
        const auto [entry, added] = numbers.try_emplace({point.x, point.y, point.z}, mesh.vertices.size());
        if (added)
            mesh.vertices.push_back(point);
        return entry->second;
    };
    for (const auto& patches : state_->patches) {
        for (const auto& patch : patches) {
            for (const auto& [corners, face, flipped, outline] : patch->triangles) {
                const std::vector<Vec3>& at = patch->positions;
                mesh.triangles.push_back(
                    {vertexAt(at[corners[0]]), vertexAt(at[corners[1]]), vertexAt(at[corners[2]])});
                mesh.creases.push_back(outline);
            }
        }
    }
    return mesh;
}

std::vector<Plane> boxPlanes(const Vec3& size, const Placement& placement) {
    const Transform transform = placement.transform();
    std::vector<Plane> planes(6);
    for (int face = 0; face < 6; ++face)
        planes[face] = transform.plane({glm::dmat3(face % 2 == 0 ? -1 : 1)[face / 2], size[face / 2] / 2});
    return planes;
}

} // namespace mortise
