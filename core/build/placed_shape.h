#pragma once

#include "core/build/level.h"

namespace mortise {

class ExactMesh;
class Polyhedron;

/// An operand in the world, as the evaluator takes it. With neither, it is empty space.
struct PlacedShape {
    std::shared_ptr<const Polyhedron> brush;
    std::shared_ptr<const ExactMesh> mesh;
};

/// Also notes in the part its bounds, its fault, its mesh and whether it is a prop.
[[nodiscard]] PlacedShape placeShape(Part& part);

/// All triangles of a part's mesh, uncut.
[[nodiscard]] std::shared_ptr<const Patch> wholePatchOf(const Part& part);

} // namespace mortise
