#pragma once

#include "core/build/level.h"
#include "core/csg/routing_table.h"

#include <QString>

namespace mortise {
class Builder;
}

/// What the evaluator did, as plain values in metres. Ask only while no update is under way.
namespace mortise::inspect {

using csg::Category;
using csg::Row;
using csg::Stage;

/// What one touching brush said of a piece.
struct RouteStep {
    Stage stage = 0;
    /// Nothing if the answer could not matter, so that the evaluator did not seek it.
    std::optional<Category> seen;
    Row before = Row::Removed;
    Row after = Row::Removed;
};

enum class EdgeKind : std::uint8_t {
    /// Of the brush's own face.
    Original,
    /// Along a plane of a brush that touches it.
    Cut,
    /// Between two cells, or two triangles of a smooth mesh.
    Seam
};

struct RoutedPiece {
    /// The brush's plane or the mesh's triangle.
    std::uint32_t face = 0;
    /// Convex, and anticlockwise from outside the brush.
    std::vector<Vec3> corners;
    /// From each corner to the next.
    std::vector<EdgeKind> edges;
    /// In the order of the stages, without the brush's own, and only until the piece is removed. A face that one brush
    /// removes whatever the others say has that brush's step alone.
    std::vector<RouteStep> route;
    Row fate = Row::Removed;
};

/// A brush with many neighbours is divided into cells, each with a table of its own. Most brushes are one cell.
struct RoutedCell {
    /// The brush and those that touch it, in the order of the tree.
    std::vector<PartId> stages;
    Stage self = 0;
    /// The least table, which `route` refers to. Its first three rows are the fates.
    std::vector<csg::RoutingTable::Entry> table;
    Row start = Row::Removed;
    /// The table before its rows were merged. It starts at its fourth row, if it has one.
    std::vector<csg::RoutingTable::Entry> unmerged;
    std::vector<RoutedPiece> pieces;
};

/// Nothing for a part that is no brush or mesh, or is broken.
[[nodiscard]] std::vector<RoutedCell> routingOf(const Builder& builder, PartId part);

/// One sentence on why the piece was kept, flipped or removed.
[[nodiscard]] QString reasonFor(const Level& level, const RoutedCell& cell, const RoutedPiece& piece);

} // namespace mortise::inspect
