#pragma once

#include "core/csg/outlines.h"
#include "core/csg/patch.h"
#include "core/csg/tree.h"
#include "core/geometry/exact_mesh.h"
#include "core/geometry/polyhedron.h"

#include <algorithm>

namespace mortise::csg {

/// How far around itself an operand must know its neighbours, in steps: as far as welding reaches, and some for
/// rounding.
inline constexpr double contactMargin = weldDistance + 4;

/// A part of an operand, and the unit of work. Most brushes are one cell. One with many neighbours is halved again and
/// again, so that a floor under a thousand pillars costs no more than a thousand small floors, and moving one pillar
/// redoes one cell.
struct Cell {
    struct Halves;

    /// If there are halves, they hold everything.
    std::unique_ptr<Halves> halves;
    Outlines outlines;
    /// Null if it has no triangles.
    std::shared_ptr<const Patch> patch;

    /// Calls `visit(const Cell&)` for each undivided cell that the box may reach.
    template <typename Visit>
    void forEachIn(const Bounds& box, const Visit& visit) const;
};

struct Cell::Halves {
    ExactPlane wall;
    Cell below;
    Cell above;

    [[nodiscard]] Bounds half(Bounds box, bool upper) const {
        (upper ? box.low : box.high)[wall.axis()] = wall.offset;
        return box;
    }
};

template <typename Visit>
void Cell::forEachIn(const Bounds& box, const Visit& visit) const {
    if (!halves) {
        visit(*this);
        return;
    }
    const int axis = halves->wall.axis();
    if (box.low[axis] <= halves->wall.offset)
        halves->below.forEachIn(box, visit);
    if (box.high[axis] >= halves->wall.offset)
        halves->above.forEachIn(box, visit);
}

/// A mesh is divided by its own tree, into clusters of triangles.
struct MeshOperand {
    struct Cluster {
        const TriangleTree::Node* node = nullptr;
        /// The triangles that something touches.
        Cell cut;
        /// The others that are kept. Null if there are none.
        std::shared_ptr<const Patch> whole;
    };
    static constexpr TriangleTree::Index clusterSize = 512;

    std::shared_ptr<const ExactMesh> shape;
    /// In the order of their triangles.
    std::vector<Cluster> clusters;

    explicit MeshOperand(std::shared_ptr<const ExactMesh> mesh) : shape(std::move(mesh)) {
        shape->tree().search([](const Bounds&) { return true; }, clusterSize,
                             [&](const TriangleTree::Node& node) { clusters.push_back({&node}); });
    }

    /// Calls `visit(std::size_t)` with the index of each cluster that the box reaches.
    template <typename Visit>
    void forEachIn(const Bounds& box, const Visit& visit) const {
        shape->tree().search([&](const Bounds& bounds) { return box.overlaps(bounds); }, clusterSize,
                             [&](const TriangleTree::Node& node) {
                                 visit(static_cast<std::size_t>(
                                     std::ranges::lower_bound(clusters, &node, {}, &Cluster::node) - clusters.begin()));
                             });
    }
};

/// All that is kept for a leaf of the tree between evaluations, in steps. With no shape and no mesh it is empty space.
struct Operand {
    /// Whole numbers.
    Bounds bounds;
    std::shared_ptr<const Polyhedron> shape;
    std::unique_ptr<MeshOperand> mesh;
    /// The operands of the same solid that may come within `contactMargin`, in no order.
    std::vector<NodeId> contacts;
    /// Of the shape.
    Cell cell;

    template <typename Visit>
    void forEachCellIn(const Bounds& box, const Visit& visit) const {
        if (mesh)
            mesh->forEachIn(box, [&](std::size_t cluster) { visit(mesh->clusters[cluster].cut); });
        else
            cell.forEachIn(box, visit);
    }
};

/// By node id. Different threads may work on different operands at once, as long as all cut or all stitch.
using Operands = std::vector<Operand>;

/// Those of the candidates whose bounds come within `contactMargin` of the box.
[[nodiscard]] inline std::vector<NodeId> thoseNear(const Operands& operands, std::span<const NodeId> candidates,
                                                   const Bounds& box) {
    std::vector<NodeId> near;
    near.reserve(candidates.size());
    const Bounds reach = box.grown(contactMargin);
    std::ranges::copy_if(candidates, std::back_inserter(near),
                         [&](NodeId id) { return reach.overlaps(operands[indexOf(id)].bounds); });
    return near;
}

} // namespace mortise::csg
