#pragma once

#include "core/document/error.h"
#include "core/document/scene.h"
#include "core/geometry/convex_shape.h"

namespace mortise {

/// How messages name a node: its type, and its id or name.
[[nodiscard]] QString describe(const Node& node);
/// For a node that is still being read.
[[nodiscard]] QString describeAs(std::string_view type, const Node& node);

/// The same, with a mesh's file.
[[nodiscard]] QString describeWithFile(const Node& node);

/// These throw `Error` for values that no document may hold.
void checkNode(const Node& node);
void checkMaterials(const Materials& materials);

/// Says why a brush or a mesh is left out. For one that passes a limit, throws `Error`.
[[nodiscard]] QString faultWarning(const Node& brush, ShapeFault fault);

/// The error for nodes that lie deeper than `limits::nesting`.
[[nodiscard]] Error nestingError();

} // namespace mortise
