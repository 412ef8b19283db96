#include "ui/render/batch_tree.h"

#include <algorithm>
#include <utility>

namespace mortise::ui {
namespace {

// Qt3D spends about 20 µs a frame on each entity, and a batch this large is copied in about 100 µs.
constexpr std::size_t verticesPerBatch = 12'000;

} // namespace

BatchTree::BatchTree() : cells_(1) {}

BatchTree::DrawingId BatchTree::add(Drawing drawing) {
    const Vec3 centre = drawing.bounds.centre();
    Batch batch = 0;
    while (cells_[batch].lowerHalf != 0) {
        const Cell& cell = cells_[batch];
        batch = cell.lowerHalf + (centre[cell.axis] < cell.split ? 0 : 1);
    }
    if (free_.empty()) {
        free_.push_back(static_cast<DrawingId>(slots_.size()));
        slots_.emplace_back();
    }
    const DrawingId id = free_.back();
    free_.pop_back();
    slots_[static_cast<std::size_t>(id)].drawing = std::move(drawing);
    put(id, batch);
    return id;
}

void BatchTree::remove(DrawingId id) {
    Slot& slot = slots_[static_cast<std::size_t>(id)];
    std::vector<DrawingId>& drawings = cells_[slot.batch].drawings;
    drawings[slot.place] = drawings.back();
    slots_[static_cast<std::size_t>(drawings.back())].place = slot.place;
    drawings.pop_back();
    markChanged(slot.batch);
    slot.drawing = {};
    free_.push_back(id);
}

std::vector<BatchTree::Batch> BatchTree::takeChanged() {
    // A split appends its halves, which may need splitting in turn.
    std::size_t next = 0;
    while (next < changed_.size()) {
        const Batch batch = changed_[next++];
        if (tooLarge(batch))
            split(batch);
    }
    for (const Batch batch : changed_)
        cells_[batch].changed = false;
    return std::exchange(changed_, {});
}

void BatchTree::put(DrawingId id, Batch batch) {
    Slot& slot = slots_[static_cast<std::size_t>(id)];
    slot.batch = batch;
    slot.place = cells_[batch].drawings.size();
    cells_[batch].drawings.push_back(id);
    markChanged(batch);
}

void BatchTree::markChanged(Batch batch) {
    if (!std::exchange(cells_[batch].changed, true))
        changed_.push_back(batch);
}

bool BatchTree::tooLarge(Batch batch) const {
    std::size_t vertices = 0;
    for (const DrawingId id : drawingsOf(batch)) {
        for (const Piece& piece : drawing(id).pieces)
            vertices += piece.mesh.vertices.size();
        if (vertices > verticesPerBatch)
            return drawingsOf(batch).size() > 1;
    }
    return false;
}

void BatchTree::split(Batch batch) {
    std::vector<DrawingId> drawings = std::exchange(cells_[batch].drawings, {});
    Bounds centres;
    for (const DrawingId id : drawings)
        centres.include(drawing(id).bounds.centre());
    const int axis = dominantAxis(centres.size());
    const auto coordinate = [&](DrawingId id) { return drawing(id).bounds.centre()[axis]; };
    const auto median = drawings.begin() + std::ssize(drawings) / 2;
    std::ranges::nth_element(drawings, median, {}, coordinate);

    const auto lowerHalf = static_cast<Batch>(cells_.size());
    cells_.resize(cells_.size() + 2);
    cells_[batch].lowerHalf = lowerHalf;
    cells_[batch].axis = axis;
    cells_[batch].split = coordinate(*median);
    for (auto id = drawings.begin(); id != drawings.end(); ++id)
        put(*id, id < median ? lowerHalf : lowerHalf + 1);
}

} // namespace mortise::ui
