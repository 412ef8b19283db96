#include "core/document/child_list.h"

namespace mortise {

void ChildList::insert(std::size_t index, NodeKey key, Places& places) {
    if (gapSize_ == 0) {
        gapStart_ = keys_.size();
        gapSize_ = keys_.size() / 2 + 1;
        keys_.resize(gapStart_ + gapSize_);
    }
    moveGap(index, places);
    put(gapStart_++, key, places);
    --gapSize_;
}

void ChildList::erase(std::size_t index, Places& places) {
    moveGap(index, places);
    ++gapSize_;
}

std::span<const NodeKey> ChildList::contiguous(Places& places) {
    moveGap(size(), places);
    return {keys_.data(), size()};
}

void ChildList::moveGap(std::size_t index, Places& places) {
    for (; gapStart_ > index; --gapStart_)
        put(gapStart_ - 1 + gapSize_, keys_[gapStart_ - 1], places);
    for (; gapStart_ < index; ++gapStart_)
        put(gapStart_, keys_[gapStart_ + gapSize_], places);
}

void ChildList::put(std::size_t place, NodeKey key, Places& places) {
    keys_[place] = key;
    places[static_cast<std::size_t>(key)] = place;
}

} // namespace mortise
