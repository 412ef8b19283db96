#pragma once

#include "core/build/level.h"
#include "core/geometry/progress.h"
#include "core/volume/viewer.h"

namespace mortise {

class ExactMesh;
class Polyhedron;

/// An operand in the world, as the evaluator takes it. With neither, it is empty space.
struct PlacedShape {
    std::shared_ptr<const Polyhedron> brush;
    std::shared_ptr<const ExactMesh> mesh;
};

/// Also notes in the part its bounds, its fault, its mesh and whether it is a prop. Volumes take the viewer and the
/// progress.
[[nodiscard]] PlacedShape placeShape(Part& part, const std::optional<Viewer>& viewer, Progress* progress);

/// All triangles of a part's mesh, uncut.
[[nodiscard]] std::shared_ptr<const Patch> wholePatchOf(const Part& part);

} // namespace mortise
