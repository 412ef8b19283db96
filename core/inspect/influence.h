#pragma once

#include "core/csg/evaluator.h"

namespace mortise::inspect {

/// Whether the solid would differ without a brush that adds or subtracts. Having no face in the result does not tell:
/// a brick in the middle of a wall has none. So its neighbourhood is evaluated with it and without it.
[[nodiscard]] bool changesItsSolid(const csg::Evaluator& evaluator, csg::NodeId brush);

} // namespace mortise::inspect
