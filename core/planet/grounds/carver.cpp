#include "core/planet/grounds/carver.h"

#include "core/csg/evaluator.h"
#include "core/geometry/exact_mesh.h"
#include "core/planet/grounds/walls.h"
#include "core/shapes/mesh_shape.h"

#include <algorithm>
#include <map>

namespace mortise::planet {
namespace {

/// Of the evaluator's 65,536 m each way: for a chunk, and for the height from floor to ceiling and the widest dig.
constexpr double roomForChunk = 12'000;
constexpr double roomForRest = 45'000;

/// A chunk's own frame.
class ChunkFrame {
public:
    ChunkFrame(const Vec3& near, double unit)
        : stepsPerLength_(stepsPerMetre / unit), origin_(glm::round(near * stepsPerLength_ / snap) * snap) {}

    [[nodiscard]] std::shared_ptr<const ExactMesh> place(TriangleMesh mesh) const {
        for (Vec3& vertex : mesh.vertices)
            vertex = stepsOf(vertex) / stepsPerMetre;
        return ExactMesh::place(mesh, {}).shape;
    }

    /// So that it comes back with the bits that the uncut neighbours have.
    void remember(const Vec3& point) { given_.emplace(keyOf(stepsOf(point)), point); }

    [[nodiscard]] Vec3 toPlanet(const Vec3& local) const {
        const Vec3 steps = local * stepsPerMetre;
        if (const auto found = given_.find(keyOf(glm::round(steps))); found != given_.end())
            return found->second;
        // The last bits of a cut point depend on the frame. Off centre, so that round numbers are no ties.
        return (glm::floor(steps / snap + 0.4871) * snap + origin_) / stepsPerLength_;
    }

private:
    /// In steps: 20 µm.
    static constexpr double snap = 64;

    [[nodiscard]] Vec3 stepsOf(const Vec3& point) const { return glm::round(point * stepsPerLength_) - origin_; }
    [[nodiscard]] static std::array<double, 3> keyOf(const Vec3& steps) { return {steps.x, steps.y, steps.z}; }

    double stepsPerLength_;
    Vec3 origin_;
    std::map<std::array<double, 3>, Vec3> given_;
};

/// Gathers the pieces that are left of a chunk's own triangles and of the digs' faces.
class CarvedMesh {
public:
    CarvedMesh(const Chunk& chunk, const ChunkFrame& frame, double radius)
        : chunk_(chunk), frame_(frame), radius_(radius) {}

    void addGround(const Patch& patch) {
        std::vector<std::uint32_t> made(patch.positions.size(), none);
        for (const Patch::Triangle& triangle : patch.triangles) {
            if (triangle.face >= chunk_.triangleCount())
                continue;
            for (const std::uint32_t corner : triangle.corners) {
                if (made[corner] == none) {
                    const Vec3 point = frame_.toPlanet(patch.positions[corner]);
                    made[corner] = addVertex(point, packed(groundNormal(triangle.face, point)));
                }
                indices_.push_back(made[corner]);
            }
        }
    }

    void addWalls(const Patch& patch, const Dig& dig) {
        for (const Patch::Triangle& triangle : patch.triangles) {
            const std::vector<Vec3>& at = dig.surface.vertices;
            const auto [a, b, c] = dig.surface.triangles[triangle.face];
            const Vec3 normal = glm::normalize(glm::cross(at[b] - at[a], at[c] - at[a]));
            for (const std::uint32_t corner : triangle.corners)
                indices_.push_back(addVertex(frame_.toPlanet(patch.positions[corner]),
                                             packed(triangle.flipped ? -normal : normal, 32767)));
        }
    }

    void moveInto(Chunk& chunk) {
        points_.exact.shrink_to_fit();
        points_.drawn.shrink_to_fit();
        indices_.shrink_to_fit();
        if (!indices_.empty())
            chunk.extent = extentOf(chunk.extent.origin, points_, indices_);
        chunk.rigid = true;
        chunk.onGrid = false;
        chunk.points = std::make_shared<const ChunkPoints>(std::move(points_));
        chunk.indices = std::make_shared<const std::vector<std::uint32_t>>(std::move(indices_));
    }

private:
    static constexpr std::uint32_t none = ~std::uint32_t{0};

    [[nodiscard]] Vec3 groundNormal(std::uint32_t face, const Vec3& point) const {
        const std::uint32_t* corners = &(*chunk_.indices)[3 * static_cast<std::size_t>(face)];
        const auto& [exact, drawn] = *chunk_.points;
        const Vec3 weights = cornerWeights({exact[corners[0]], exact[corners[1]], exact[corners[2]]}, point);
        Vec3 normal{0};
        for (int i = 0; i < 3; ++i)
            normal += Vec3(drawn[corners[i]].normal) * weights[i];
        return glm::normalize(normal);
    }

    std::uint32_t addVertex(const Vec3& point, const PackedNormal& normal) {
        ChunkVertex& vertex = points_.drawn.emplace_back(vertexAt(point, chunk_.extent.origin, radius_));
        vertex.normal = normal;
        vertex.coarseNormal = {glm::vec<3, std::int16_t>(normal), 0};
        points_.exact.push_back(point);
        return static_cast<std::uint32_t>(points_.exact.size() - 1);
    }

    const Chunk& chunk_;
    const ChunkFrame& frame_;
    double radius_;
    ChunkPoints points_;
    std::vector<std::uint32_t> indices_;
};

} // namespace

Carver::Carver(const Ground& ground) : ground_(ground) {
    const double radius = ground.recipe().radius;
    floor_ = radius + ground.heights().low;
    ceiling_ = radius + ground.heights().high;
    double widest = 0;
    for (const Dig& dig : ground.digs()) {
        const double reach = glm::length(dig.bounds.size()) / 2;
        floor_ = std::min(floor_, glm::length(dig.bounds.centre()) - reach);
        ceiling_ = std::max(ceiling_, glm::length(dig.bounds.centre()) + reach);
        widest = std::max(widest, 2 * reach);
    }
    const double clearance = std::min(radius / 16, 1000.0) + widest / 16;
    floor_ = std::max(0.0, floor_ - clearance);
    ceiling_ += clearance;
    while (ceiling_ - floor_ + widest > roomForRest * unit_)
        unit_ *= 2;
}

double Carver::widestChunk() const {
    // The flat lids of a wider one would cut into the ground.
    return std::min(roomForChunk * unit_, ground_.recipe().radius / 2);
}

void Carver::carve(Chunk& chunk, std::span<const std::uint32_t> digs) const {
    ChunkFrame frame(chunk.extent.origin, unit_);
    TriangleMesh top{chunk.points->exact};
    for (const Vec3& point : top.vertices)
        frame.remember(point);
    for (auto corner = chunk.indices->begin(); corner != chunk.indices->end(); corner += 3)
        top.triangles.push_back({corner[0], corner[1], corner[2]});
    const std::vector<RimEdge> rim = rimOf(top);

    csg::Evaluator evaluator;
    const auto add = [&](const TriangleMesh& mesh, Operation operation) {
        const csg::NodeId id = evaluator.add(csg::NodeId::Root, csg::NodeId::None, csg::Role::Brush, operation);
        evaluator.setMesh(id, frame.place(mesh));
        return id;
    };
    TriangleMesh solid = top;
    addWalls(solid, rim, floor_, WallsRun::Down);
    const csg::NodeId ground = add(solid, Operation::Add);
    std::vector<csg::NodeId> brushes;
    bool adds = false;
    for (const std::uint32_t index : digs) {
        const Dig& dig = ground_.digs()[index];
        brushes.push_back(add(dig.surface, dig.brush.adds ? Operation::Add : Operation::Subtract));
        adds = adds || dig.brush.adds;
    }
    if (adds) {
        TriangleMesh column{top.vertices};
        addWalls(column, rim, floor_, WallsRun::Down);
        addWalls(column, rim, ceiling_, WallsRun::Up);
        add(column, Operation::Intersect);
    }
    evaluator.evaluate();
    evaluator.takeEvaluated();

    CarvedMesh carved(chunk, frame, ground_.recipe().radius);
    for (const auto& patch : evaluator.patchesOf(ground))
        carved.addGround(*patch);
    for (std::size_t i = 0; i < digs.size(); ++i)
        for (const auto& patch : evaluator.patchesOf(brushes[i]))
            carved.addWalls(*patch, ground_.digs()[digs[i]]);
    carved.moveInto(chunk);
}

} // namespace mortise::planet
