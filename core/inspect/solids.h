#pragma once

#include "core/bsp/boolean.h"
#include "core/build/builder.h"
#include "core/document/scene.h"
#include "core/geometry/progress.h"

namespace mortise::inspect {

/// The world solid's exact skin. It shares nothing with the builder, so it may go to another thread.
[[nodiscard]] std::shared_ptr<const bsp::Surface> worldSurfaceOf(const Builder& builder);

/// A scene of one node alone, where it stands in the world, as an addition. A model counts as a group.
[[nodiscard]] Scene sceneOf(const Document& document, NodeKey key);

/// Evaluates the scene, on any thread. Null if that is cancelled. Throws `Error` if the scene is not valid.
[[nodiscard]] std::shared_ptr<const bsp::Surface> worldSurfaceOf(Scene scene, Progress* progress = nullptr);

/// For nodes that join a scene in which their ids may be taken.
[[nodiscard]] NodeTree withoutIds(NodeTree tree);

struct TreeFigures {
    std::size_t nodes = 0;
    std::size_t solidLeaves = 0;
    std::size_t emptyLeaves = 0;
    /// The most planes between the root and a leaf.
    std::size_t depth = 0;
    std::size_t polygons = 0;
    std::size_t splits = 0;
};

[[nodiscard]] TreeFigures figuresOf(const bsp::Tree& tree);

} // namespace mortise::inspect
