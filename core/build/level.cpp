#include "core/build/level.h"

#include "core/shapes/generator.h"

#include <algorithm>

namespace mortise {

const Piece* Part::piece() const {
    const Generator* generator = ordinal ? generatorOf(*node) : nullptr;
    return generator && !generator->repeats() ? &generator->pieces()[*ordinal] : nullptr;
}

bool isBrush(const Part& part) {
    return part.node && (isBrush(*part.node) || part.piece());
}

bool hasShape(const Part& part) {
    return part.node && (hasShape(*part.node) || part.piece());
}

std::vector<Plane> planesOf(const Part& part) {
    const Piece* piece = part.piece();
    if (!piece)
        return planesOf(*part.node);
    std::vector<Plane> planes(piece->faces.size());
    std::ranges::transform(piece->faces, planes.begin(), &Piece::Face::plane);
    return planes;
}

std::uint32_t nodeFaceOf(const Part& part, std::uint32_t plane) {
    const Piece* piece = part.piece();
    return piece ? static_cast<std::uint32_t>(piece->faces[plane].surface) : plane;
}

void Level::put(PartId id, std::unique_ptr<Part> part) {
    static const Part unused;
    std::unique_ptr<Part>& slot = parts_[static_cast<std::size_t>(id)];
    const Part& old = slot ? *slot : unused;
    if (old.key != part->key) {
        if (old.node)
            partsByKey_.remove(old.key, id);
        if (part->node)
            partsByKey_.add(part->key, id);
    }
    const auto counts = [](const Part& each) {
        return hasShape(each) && !std::holds_alternative<CurvedSurface>(each.node->content);
    };
    brushCount_ -= counts(old) ? 1 : 0;
    brushCount_ += counts(*part) ? 1 : 0;
    if (old.fault.has_value() != part->fault.has_value()) {
        const auto place = std::ranges::lower_bound(faulty_, id);
        if (part->fault)
            faulty_.insert(place, id);
        else
            faulty_.erase(place);
    }
    if (slot) {
        part->patches = std::move(slot->patches);
        *slot = std::move(*part);
    } else {
        slot = std::move(part);
    }
}

void Level::setPatches(PartId id, std::vector<std::shared_ptr<const Patch>>&& patches) {
    Part& part = *parts_[static_cast<std::size_t>(id)];
    for (const auto& patch : part.patches)
        triangleCount_ -= patch->triangles.size();
    part.patches = std::move(patches);
    for (const auto& patch : part.patches)
        triangleCount_ += patch->triangles.size();
}

} // namespace mortise
