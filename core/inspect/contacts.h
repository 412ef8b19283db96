#pragma once

#include "core/build/builder.h"

namespace mortise::inspect {

/// Which brushes the evaluator takes to touch. It errs towards touching: two brushes are apart only if their bounds,
/// or a face of one of them, keep them more than some 6 µm apart.
struct ContactGraph {
    /// In the order of the tree.
    std::vector<PartId> brushes;
    /// Indices into `brushes`, the lower first, sorted.
    std::vector<std::pair<std::size_t, std::size_t>> contacts;
    /// Indices into `brushes` for each connected piece, the largest piece first.
    std::vector<std::vector<std::size_t>> pieces;
};

enum class Among : std::uint8_t {
    AllBrushes,
    /// Those of the world solid that do not carve.
    WorldAdditions
};

[[nodiscard]] ContactGraph contactsOf(const Builder& builder, Among among = Among::AllBrushes);

} // namespace mortise::inspect
