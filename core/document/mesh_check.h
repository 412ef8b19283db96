#pragma once

#include "core/document/error.h"
#include "core/document/node.h"
#include "core/geometry/convex_shape.h"

namespace mortise {

/// For readers, as soon as they know how much is to come. These throw `Error`.
void checkTriangleCount(std::size_t triangles);
void checkClaim(std::uint64_t claimedBytes, std::size_t fileBytes);

/// These throw `Error` for numbers that are not finite, vertices that are not there and limits that are passed.
void checkPolygons(const PolygonMesh& mesh);
void checkMesh(const MeshContent& mesh);

/// Says why a mesh node is no part of the solid. If its file cannot be read or it passes a limit, throws `Error`.
[[nodiscard]] QString meshFaultWarning(const Node& node, ShapeFault fault);

/// What was done to make a solid of it, such as "holes filled: 2". Empty if nothing was.
[[nodiscard]] QString describeRepairs(const MeshShape& shape);

} // namespace mortise
