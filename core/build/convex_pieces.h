#pragma once

#include "core/build/builder.h"

#include <functional>

namespace mortise {

/// A convex solid in world space. Each plane has a face, and remembers the brush face that it lies in.
struct ConvexPiece {
    struct Source {
        PartId brush = PartId::None;
        std::uint32_t face = 0;
    };

    std::vector<Plane> planes;
    std::vector<Source> sources;
};

/// What is left of a brush in its solid. The pieces of all brushes together are the solid, and may overlap.
/// A brush that nothing takes from is one piece, with its planes in order; one that is not simply added has none.
/// Meshes count as empty space.
[[nodiscard]] std::vector<ConvexPiece> convexPiecesOf(const Builder& builder, PartId brush);

/// The same, less what a larger brush has too, so that the pieces of all brushes do not overlap. A brush that fails
/// `hasPieces` takes nothing from the others.
[[nodiscard]] std::vector<ConvexPiece> disjointPiecesOf(const Builder& builder, PartId brush,
                                                        const std::function<bool(PartId)>& hasPieces);

/// Whether it and all above it in its solid add. A solid lies within such brushes, so theirs are the only pieces
/// needed.
[[nodiscard]] bool isSimplyAdded(const Builder& builder, PartId brush);

} // namespace mortise
