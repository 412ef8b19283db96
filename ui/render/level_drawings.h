#pragma once

#include "ui/render/batch_tree.h"
#include "ui/render/part_drawing.h"

#include <QDeadlineTimer>

#include <map>
#include <unordered_set>

namespace mortise {
class Document;
}

namespace mortise::ui {

/// What is shown as selected. A node stands for all under it.
struct Highlight {
    std::unordered_set<NodeKey> nodes;
    std::map<NodeKey, std::vector<std::uint32_t>> faces;
};

/// Keeps a drawing of each patch and guide of a level, at the cost of what changes.
class LevelDrawings {
public:
    LevelDrawings(const Document& document, const Level& level);

    void partsChanged(std::span<const PartId> parts);
    void materialsChanged();
    void setHighlight(Highlight highlight);

    /// Draws the parts that have changed until the deadline. True if none is left.
    bool catchUp(QDeadlineTimer deadline);
    /// Around all that has come or gone since the last call.
    [[nodiscard]] Bounds takeChangedBounds();
    [[nodiscard]] BatchTree& batches() { return batches_; }

private:
    struct DrawnPatch {
        std::shared_ptr<const Patch> patch;
        std::optional<BatchTree::DrawingId> drawing;
    };
    /// With the patch, all that a patch's drawing depends on.
    struct Style {
        SharedNode node;
        std::string material;
        PartLook look;
        unsigned materialsVersion = 0;

        bool operator==(const Style&) const = default;
    };
    struct DrawnPart {
        Style style;
        std::vector<DrawnPatch> patches;
        std::optional<BatchTree::DrawingId> guides;
        bool queued = false;
    };

    void queue(PartId id);
    void queuePartsUnder(NodeKey key, std::unordered_set<NodeKey>& seen);
    void draw(PartId id);
    [[nodiscard]] PartLook lookOf(PartId id) const;
    [[nodiscard]] std::optional<BatchTree::DrawingId> add(Drawing drawing);
    void remove(std::optional<BatchTree::DrawingId> id);

    const Document& document_;
    const Level& level_;
    Highlight highlight_;
    unsigned materialsVersion_ = 0;
    BatchTree batches_;
    std::vector<DrawnPart> parts_;
    std::vector<PartId> queue_;
    Bounds changedBounds_;
};

} // namespace mortise::ui
