#include "core/csg/mesh_surface.h"

#include "core/csg/cell_tools.h"
#include "core/csg/in_parallel.h"
#include "core/geometry/disjoint_sets.h"

namespace mortise::csg {
namespace {

using Index = ExactMesh::Index;

/// Calls `work(Cluster&, neighbours)` on all threads for the clusters that reach into the region.
template <typename Work>
void forClustersIn(const Operands& operands, const Operand& operand, const Bounds& region, const Work& work) {
    std::vector<std::size_t> due;
    operand.mesh->forEachIn(region, [&](std::size_t cluster) { due.push_back(cluster); });
    inParallel(due.size(), nullptr, 0, [&](std::size_t i) {
        MeshOperand::Cluster& cluster = operand.mesh->clusters[due[i]];
        work(cluster, thoseNear(operands, operand.contacts, cluster.node->bounds));
    });
}

bool surfaceMayReach(const Operand& operand, const Bounds& box) {
    if (operand.shape)
        return operand.shape->surfaceMayReach(box, 1);
    bool found = false;
    operand.mesh->shape->search([&](const Bounds& bounds) { return !found && box.overlaps(bounds); },
                                [&](Index) { found = true; });
    return found;
}

bool surfaceMayTouch(const Operand& operand, const TriangleCorners& triangle) {
    const Bounds box = boundsOf(triangle);
    if (operand.shape)
        return operand.bounds.overlaps(box) && operand.shape->surfaceMayReach(box, 1);
    const ExactMesh& mesh = *operand.mesh->shape;
    bool found = false;
    mesh.search([&](const Bounds& bounds) { return !found && box.overlaps(bounds); },
                [&](Index other) { found = mayTouch(triangle, mesh.corners(other)); });
    return found;
}

/// Cuts one cluster. One is kept for each thread, so that its buffers are too.
class ClusterCutter {
public:
    void cut(const ExactMesh& mesh, MeshOperand::Cluster& cluster, std::span<const Operand* const> crossing) {
        mesh_ = &mesh;
        tools_.pool.beginCell(nullptr);
        tools_.tracer.beginCell();
        untouched_.clear();
        for (Index triangle = cluster.node->first; triangle < cluster.node->first + cluster.node->count; ++triangle) {
            if (mesh.standing(triangle) == Standing::Idle)
                continue;
            const auto touches = [&](const Operand* other) { return surfaceMayTouch(*other, mesh.corners(triangle)); };
            if (mesh.standing(triangle) == Standing::Tangled || std::ranges::any_of(crossing, touches))
                tools_.tracer.addFace(mesh.source(triangle), tools_.cutter.cut(mesh, triangle));
            else
                untouched_.push_back({triangle});
        }
        numberVertices();
        findStretches(crossing.empty());
        renew(cluster.whole, wholeTriangles());
        cluster.cut.outlines = tools_.tracer.finishCell();
    }

private:
    static constexpr std::uint32_t none = ~std::uint32_t{0};

    struct Untouched {
        Index triangle = 0;
        /// Indices into `vertices_`.
        TriangleMesh::Triangle corners{};
    };

    void numberVertices() {
        if (numberOf_.size() < mesh_->vertices().size())
            numberOf_.resize(mesh_->vertices().size(), none);
        vertices_.clear();
        for (auto& [triangle, corners] : untouched_) {
            for (std::size_t i = 0; i < 3; ++i) {
                const std::uint32_t vertex = mesh_->triangles()[triangle][i];
                if (numberOf_[vertex] == none) {
                    numberOf_[vertex] = static_cast<std::uint32_t>(vertices_.size());
                    vertices_.push_back(vertex);
                }
                corners[i] = numberOf_[vertex];
            }
        }
        for (const std::uint32_t vertex : vertices_)
            numberOf_[vertex] = none;
    }

    /// Triangles that share a vertex, with no surface touching them, are on the same side of every operand.
    void findStretches(bool allAlike) {
        stretches_.reset(vertices_.size());
        for (const auto& [triangle, corners] : untouched_)
            for (const std::uint32_t corner : corners)
                stretches_.join(allAlike ? 0 : corners[0], corner);
    }

    const Patch& wholeTriangles() {
        patch_.positions.clear();
        patch_.triangles.clear();
        fates_.assign(vertices_.size(), std::nullopt);
        positionOf_.assign(vertices_.size(), none);
        for (auto [triangle, corners] : untouched_) {
            std::optional<Row>& fate = fates_[stretches_.setOf(corners[0])];
            if (!fate) {
                const std::span<const Piece> pieces = tools_.cutter.cut(*mesh_, triangle);
                fate = pieces.empty() ? Row::Removed : pieces.front().row;
            }
            if (fate == Row::Removed)
                continue;
            for (std::uint32_t& corner : corners) {
                if (positionOf_[corner] == none) {
                    positionOf_[corner] = static_cast<std::uint32_t>(patch_.positions.size());
                    patch_.positions.push_back(inMetres(mesh_->vertices()[vertices_[corner]]));
                }
                corner = positionOf_[corner];
            }
            patch_.add(corners, mesh_->source(triangle), fate == Row::Flipped, mesh_->creases(triangle));
        }
        return patch_;
    }

    CellTools& tools_ = CellTools::ofThisThread();
    const ExactMesh* mesh_ = nullptr;
    std::vector<Untouched> untouched_;
    /// The mesh's vertices that the untouched triangles use, and the way back from the mesh's numbers.
    std::vector<std::uint32_t> vertices_;
    std::vector<std::uint32_t> numberOf_;
    DisjointSets stretches_;
    std::vector<std::optional<Row>> fates_;
    std::vector<std::uint32_t> positionOf_;
    Patch patch_;
};

} // namespace

void cutMesh(const Tree& tree, Operands& operands, NodeId id, const Bounds& region) {
    const Operand& operand = operands[indexOf(id)];
    forClustersIn(operands, operand, region, [&](MeshOperand::Cluster& cluster, std::span<const NodeId> neighbours) {
        if (!CellTools::ofThisThread().beginCutting(tree, operands, id, neighbours)) {
            cluster = {cluster.node};
            return;
        }
        std::vector<const Operand*> crossing;
        for (const NodeId neighbour : neighbours)
            if (surfaceMayReach(operands[indexOf(neighbour)], cluster.node->bounds))
                crossing.push_back(&operands[indexOf(neighbour)]);
        thread_local ClusterCutter cutter;
        cutter.cut(*operand.mesh->shape, cluster, crossing);
    });
}

void stitchMesh(Operands& operands, NodeId id, const Bounds& region) {
    const Operand& operand = operands[indexOf(id)];
    forClustersIn(operands, operand, region, [&](MeshOperand::Cluster& cluster, std::span<const NodeId> neighbours) {
        CellTools::ofThisThread().stitch(operands, operand, cluster.cut, neighbours);
    });
}

} // namespace mortise::csg
