#include "core/build/part_index.h"

#include <utility>

namespace mortise {

std::span<const PartId> PartIndex::of(NodeKey key) const {
    const auto index = static_cast<std::size_t>(key);
    if (index < single_.size() && single_[index] != PartId::None)
        return {&single_[index], 1};
    const auto list = several_.find(key);
    return list == several_.end() ? std::span<const PartId>() : list->second;
}

void PartIndex::add(NodeKey key, PartId part) {
    const auto index = static_cast<std::size_t>(key);
    if (index >= single_.size())
        single_.resize(index + 1, PartId::None);
    if (of(key).empty()) {
        single_[index] = part;
        return;
    }
    std::vector<PartId>& list = several_[key];
    for (const PartId joining : {std::exchange(single_[index], PartId::None), part}) {
        if (joining != PartId::None) {
            places_[joining] = static_cast<std::uint32_t>(list.size());
            list.push_back(joining);
        }
    }
}

void PartIndex::remove(NodeKey key, PartId part) {
    if (std::exchange(single_[static_cast<std::size_t>(key)], PartId::None) == part)
        return;
    std::vector<PartId>& list = several_.at(key);
    const std::uint32_t place = places_.at(part);
    list[place] = list.back();
    places_[list.back()] = place;
    places_.erase(part);
    list.pop_back();
    if (list.empty())
        several_.erase(key);
}

} // namespace mortise
