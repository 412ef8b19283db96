#pragma once

#include "core/csg/patch.h"
#include "core/document/scene.h"
#include "core/geometry/bounds.h"
#include "core/geometry/progress.h"

namespace mortise::ui {

/// One boolean, done by routing tables and by the three BSP methods, in this order.
struct MethodComparison {
    struct Result {
        std::vector<Patch> patches;
        std::size_t triangles = 0;
        /// Routing tables split no polygon of a tree, and so have no such count.
        std::optional<std::size_t> splits;
        double milliseconds = 0;
    };

    std::array<Result, 4> results;
    Bounds bounds;
};

/// Each scene holds one node. It may run on any thread.
[[nodiscard]] MethodComparison compareMethods(const Scene& first, const Scene& second, Operation operation,
                                              Progress& progress);

} // namespace mortise::ui
