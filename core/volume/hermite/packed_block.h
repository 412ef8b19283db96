#pragma once

#include "core/volume/hermite/block.h"

namespace mortise::volume {

/// Hermite data in store: runs of materials, and only the crossings that exist. A uniform block holds no arrays.
class PackedBlock {
public:
    /// At most 256 points along each side.
    explicit PackedBlock(const Block& block);

    [[nodiscard]] const Lattice& lattice() const { return lattice_; }
    /// Besides the object itself.
    [[nodiscard]] std::size_t bytes() const;

    /// As `Block::paste`.
    void pasteInto(Block& target) const;

private:
    struct Run {
        Matter matter = air;
        std::uint8_t length = 0;
    };
    struct PlacedCrossing {
        glm::vec<3, std::uint8_t> point;
        std::uint8_t axis;
        Crossing crossing;
    };

    Lattice lattice_;
    /// Of all points, if there are no runs.
    Matter fill_ = air;
    std::vector<Run> runs_;
    std::vector<PlacedCrossing> crossings_;
};

} // namespace mortise::volume
