#include "ui/render/level_drawings.h"

#include "core/build/part_shading.h"
#include "core/document/document.h"
#include "ui/render/entity_drawing.h"
#include "ui/render/lighting.h"

#include <algorithm>

namespace mortise::ui {
namespace {

/// Doors and lifts are solid to the eye. Triggers, and the water and clip brushes of a map, are not.
bool isVolume(const Model& model) {
    const std::string& name = model.className;
    return name.starts_with("trigger") || name.ends_with("water") || name.ends_with("volume");
}

} // namespace

LevelDrawings::LevelDrawings(const Document& document, const Level& level)
    : document_(document), level_(level), palette_(document), smoothCorners_(level) {
    outdateAll();
}

void LevelDrawings::partsChanged(std::span<const PartId> parts) {
    for (const PartId id : parts) {
        queue(id);
        const Part& part = level_.part(id);
        for (const PartId neighbour : smoothCorners_.update(id, part))
            outdate(neighbour);
        // A model's class decides how its brushes look.
        if (part.node && std::holds_alternative<Model>(part.node->content)) {
            std::unordered_set<NodeKey> seen;
            queuePartsUnder(part.key, seen);
        }
    }
}

void LevelDrawings::materialsChanged() {
    if (palette_.refresh())
        outdateAll();
}

void LevelDrawings::reloadTextures() {
    palette_.clear();
    outdateAll();
}

void LevelDrawings::setEntityClasses(EntityClasses classes) {
    if (std::exchange(classes_, std::move(classes)) != classes_)
        outdateAll();
}

void LevelDrawings::setHighlight(Highlight highlight) {
    std::unordered_set<NodeKey> seen;
    const auto queueDifferences = [&](const Highlight& one, const Highlight& other) {
        for (const NodeKey key : one.nodes)
            if (!other.nodes.contains(key))
                queuePartsUnder(key, seen);
        for (const auto& [key, faces] : one.faces)
            if (const auto found = other.faces.find(key); found == other.faces.end() || found->second != faces)
                queuePartsUnder(key, seen);
    };
    queueDifferences(highlight, highlight_);
    queueDifferences(highlight_, highlight);
    highlight_ = std::move(highlight);
}

bool LevelDrawings::catchUp(QDeadlineTimer deadline) {
    while (!queue_.empty() && !deadline.hasExpired()) {
        draw(queue_.back());
        queue_.pop_back();
    }
    return queue_.empty();
}

Bounds LevelDrawings::takeChangedBounds() {
    return std::exchange(changedBounds_, {});
}

void LevelDrawings::queue(PartId id) {
    const auto index = static_cast<std::size_t>(id);
    if (index >= parts_.size())
        parts_.resize(level_.idLimit());
    if (!std::exchange(parts_[index].queued, true))
        queue_.push_back(id);
}

void LevelDrawings::outdate(PartId id) {
    queue(id);
    parts_[static_cast<std::size_t>(id)].outdated = true;
}

void LevelDrawings::outdateAll() {
    for (std::size_t id = 0; id < level_.idLimit(); ++id)
        outdate(static_cast<PartId>(id));
}

void LevelDrawings::noteLight(PartId id) {
    if (const auto old = lights_.extract(id))
        changedBounds_.include(reachOf(old.mapped()));
    const Part& part = level_.part(id);
    if (const auto light = part.node && !part.hidden ? lightOf(*part.node, part.toWorld) : std::nullopt) {
        lights_.emplace(id, *light);
        changedBounds_.include(reachOf(*light));
    }
}

void LevelDrawings::queuePartsUnder(NodeKey key, std::unordered_set<NodeKey>& seen) {
    if (!document_.contains(key) || !seen.insert(key).second)
        return;
    for (const PartId id : level_.partsOf(key))
        queue(id);
    if (const auto* instance = std::get_if<Instance>(&document_.node(key).content))
        queuePartsUnder(document_.prefab(instance->prefab), seen);
    for (const NodeKey child : document_.children(key))
        queuePartsUnder(child, seen);
}

void LevelDrawings::draw(PartId id) {
    const Part& part = level_.part(id);
    DrawnPart before = std::exchange(parts_[static_cast<std::size_t>(id)], {});
    DrawnPart& drawn = parts_[static_cast<std::size_t>(id)];

    if (part.node && !part.hidden) {
        drawn.style = {part.node, part.material, lookOf(id), part.smoothAngle, part.textureMotion};
        const bool sameStyle = drawn.style == before.style && !before.outdated;
        PartShading shading(part, smoothCorners_, id);
        for (const auto& patch : part.patches) {
            const auto kept = std::ranges::find(before.patches, patch, &DrawnPatch::patch);
            if (sameStyle && kept != before.patches.end())
                drawn.patches.push_back(std::exchange(*kept, {}));
            else
                drawn.patches.push_back({patch, add(drawPatch(*patch, part, drawn.style.look, shading, palette_))});
        }
        const bool entity = std::holds_alternative<Entity>(part.node->content);
        drawn.guides =
            add(entity ? drawEntity(part, drawn.style.look.selected, classes_) : drawGuides(part, drawn.style.look));
    }
    noteLight(id);
    for (const DrawnPatch& patch : before.patches)
        remove(patch.drawing);
    remove(before.guides);
}

PartLook LevelDrawings::lookOf(PartId id) const {
    const Part& part = level_.part(id);
    PartLook look;
    for (PartId above = id; above != PartId::None && !look.selected; above = level_.part(above).parent)
        look.selected = highlight_.nodes.contains(level_.part(above).key);
    if (const auto found = highlight_.faces.find(part.key); found != highlight_.faces.end())
        look.selectedFaces = found->second;
    if (part.model != PartId::None)
        look.translucent = isVolume(std::get<Model>(level_.part(part.model).node->content));
    return look;
}

std::optional<BatchTree::DrawingId> LevelDrawings::add(Drawing drawing) {
    if (drawing.pieces.empty())
        return std::nullopt;
    changedBounds_.include(drawing.bounds);
    return batches_.add(std::move(drawing));
}

void LevelDrawings::remove(std::optional<BatchTree::DrawingId> id) {
    if (!id)
        return;
    changedBounds_.include(batches_.drawing(*id).bounds);
    batches_.remove(*id);
}

} // namespace mortise::ui
