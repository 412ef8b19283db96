#include "ui/viewport/first_view.h"

#include <algorithm>

namespace mortise::ui {
namespace {

constexpr double eyeAboveStart = 0.7;

template <typename Visit>
void forEachShownPart(const Level& level, const Visit& visit) {
    for (std::size_t id = 0; id < level.idLimit(); ++id)
        if (const Part& part = level.part(static_cast<PartId>(id)); part.node && !part.hidden)
            visit(part);
}

const Part* playerStart(const Level& level) {
    const Part* best = nullptr;
    int bestRank = 0;
    forEachShownPart(level, [&](const Part& part) {
        const auto* entity = std::get_if<Entity>(&part.node->content);
        if (!entity)
            return;
        const std::string& name = entity->className;
        const int rank = name == "info_player_start"       ? 3
                         : name.starts_with("info_player") ? 2
                         : name.ends_with("spawn")         ? 1
                                                           : 0;
        if (rank > bestRank) {
            best = &part;
            bestRank = rank;
        }
    });
    return best;
}

} // namespace

std::vector<Bounds> shownBounds(const Level& level) {
    std::vector<Bounds> boxes;
    forEachShownPart(level, [&](const Part& part) {
        if (std::holds_alternative<Entity>(part.node->content))
            boxes.push_back({part.toWorld.translation, part.toWorld.translation});
        else if (!part.carves && !part.patches.empty())
            boxes.push_back(part.bounds);
    });
    if (boxes.empty())
        boxes.push_back({{-6, 0, -6}, {6, 4, 6}});
    return boxes;
}

NodeKey mostCutBrush(const Level& level) {
    NodeKey best = NodeKey::None;
    double most = 0;
    forEachShownPart(level, [&](const Part& part) {
        if (part.key != part.owner || part.patches.size() != 1 || part.patches[0]->triangles.empty() ||
            !isBrush(*part.node))
            return;
        const std::vector<Patch::Triangle>& triangles = part.patches[0]->triangles;
        const auto faces = std::max<std::size_t>(6, triangles.back().face + 1);
        if (const double share = static_cast<double>(triangles.size()) / static_cast<double>(faces); share > most) {
            most = share;
            best = part.key;
        }
    });
    return best;
}

std::optional<Standpoint> indoorStart(const Level& level) {
    const Part* start = playerStart(level);
    if (!start)
        return std::nullopt;
    const Vec3 eye = start->toWorld.translation + Vec3(0, eyeAboveStart, 0);
    const Bounds overhead{eye, {eye.x, std::numeric_limits<double>::max(), eye.z}};
    bool roofed = false;
    forEachShownPart(
        level, [&](const Part& part) { roofed = roofed || (!part.patches.empty() && part.bounds.overlaps(overhead)); });
    return roofed ? std::optional(Standpoint{eye, start->toWorld.direction({1, 0, 0})}) : std::nullopt;
}

} // namespace mortise::ui
