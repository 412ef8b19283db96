#include "core/build/level.h"

#include <algorithm>

namespace mortise {

void Level::put(PartId id, Part&& part) {
    Part& slot = parts_[static_cast<std::size_t>(id)];
    if (slot.key != part.key) {
        if (slot.node)
            partsByKey_.remove(slot.key, id);
        if (part.node)
            partsByKey_.add(part.key, id);
    }
    brushCount_ -= slot.node && hasShape(*slot.node) ? 1 : 0;
    brushCount_ += part.node && hasShape(*part.node) ? 1 : 0;
    if (slot.fault.has_value() != part.fault.has_value()) {
        const auto place = std::ranges::lower_bound(faulty_, id);
        if (part.fault)
            faulty_.insert(place, id);
        else
            faulty_.erase(place);
    }
    part.patches = std::move(slot.patches);
    slot = std::move(part);
}

void Level::setPatches(PartId id, std::vector<std::shared_ptr<const Patch>>&& patches) {
    Part& part = parts_[static_cast<std::size_t>(id)];
    for (const auto& patch : part.patches)
        triangleCount_ -= patch->triangles.size();
    part.patches = std::move(patches);
    for (const auto& patch : part.patches)
        triangleCount_ += patch->triangles.size();
}

} // namespace mortise
