#pragma once

#include "core/assets/entity_classes.h"
#include "core/assets/light.h"
#include "core/build/smooth_corners.h"
#include "ui/render/batch_tree.h"
#include "ui/render/part_drawing.h"
#include "ui/render/surface_palette.h"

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
    /// Reads all images again.
    void reloadTextures();
    void setEntityClasses(EntityClasses classes);
    void setHighlight(Highlight highlight);

    /// Draws the parts that have changed until the deadline. True if none is left.
    bool catchUp(QDeadlineTimer deadline);
    /// Around all that has come or gone since the last call.
    [[nodiscard]] Bounds takeChangedBounds();
    [[nodiscard]] BatchTree& batches() { return batches_; }
    [[nodiscard]] const EntityClasses& entityClasses() const { return classes_; }
    /// Of the parts that are drawn.
    [[nodiscard]] const std::map<PartId, Light>& lights() const { return lights_; }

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
        double smoothAngle = 0;
        std::optional<Transform> textureMotion;

        bool operator==(const Style&) const = default;
    };
    struct DrawnPart {
        Style style;
        std::vector<DrawnPatch> patches;
        std::optional<BatchTree::DrawingId> guides;
        bool queued = false;
        /// Whether its patches look different, although they and its style may be the same.
        bool outdated = false;
    };

    void queue(PartId id);
    void outdate(PartId id);
    void outdateAll();
    void noteLight(PartId id);
    void queuePartsUnder(NodeKey key, std::unordered_set<NodeKey>& seen);
    void draw(PartId id);
    [[nodiscard]] PartLook lookOf(PartId id) const;
    [[nodiscard]] std::optional<BatchTree::DrawingId> add(Drawing drawing);
    void remove(std::optional<BatchTree::DrawingId> id);

    const Document& document_;
    const Level& level_;
    Highlight highlight_;
    SurfacePalette palette_;
    SmoothCorners smoothCorners_;
    EntityClasses classes_;
    std::map<PartId, Light> lights_;
    BatchTree batches_;
    std::vector<DrawnPart> parts_;
    std::vector<PartId> queue_;
    Bounds changedBounds_;
};

} // namespace mortise::ui
