#pragma once

#include "ui/render/mesh.h"

#include <span>

namespace mortise::ui {

/// Sorts drawings into batches that are compact in space and bounded in size, so that a batch can be culled, and
/// replacing a drawing costs the same in any level. The batches are the leaves of a k-d tree.
class BatchTree {
public:
    enum class DrawingId : std::uint32_t {};
    /// Small and dense.
    using Batch = std::uint32_t;

    BatchTree();

    [[nodiscard]] DrawingId add(Drawing drawing);
    void remove(DrawingId id);
    [[nodiscard]] const Drawing& drawing(DrawingId id) const { return slots_[static_cast<std::size_t>(id)].drawing; }

    /// Splits the batches that have grown too large, and returns all that differ since the last call.
    [[nodiscard]] std::vector<Batch> takeChanged();
    [[nodiscard]] std::span<const DrawingId> drawingsOf(Batch batch) const { return cells_[batch].drawings; }

private:
    struct Cell {
        /// Zero in a leaf. The upper half follows the lower.
        Batch lowerHalf = 0;
        int axis = 0;
        double split = 0;
        std::vector<DrawingId> drawings;
        bool changed = false;
    };
    struct Slot {
        Drawing drawing;
        Batch batch = 0;
        std::size_t place = 0;
    };

    void put(DrawingId id, Batch batch);
    void markChanged(Batch batch);
    [[nodiscard]] bool tooLarge(Batch batch) const;
    void split(Batch batch);

    std::vector<Cell> cells_;
    std::vector<Slot> slots_;
    std::vector<DrawingId> free_;
    std::vector<Batch> changed_;
};

} // namespace mortise::ui
