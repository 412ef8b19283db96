#pragma once

#include "core/document/node.h"

#include <span>

namespace mortise {

/// The children of one node, as a gap buffer, so that a run of edits along a long list costs one pass over it.
class ChildList {
public:
    /// Where each key lies in the buffer of its list. All lists of a document share one.
    using Places = std::vector<std::uint32_t>;

    [[nodiscard]] std::size_t size() const { return keys_.size() - gapSize_; }
    [[nodiscard]] NodeKey at(std::size_t index) const { return keys_[index < gapStart_ ? index : index + gapSize_]; }
    [[nodiscard]] std::size_t indexAt(std::size_t place) const { return place < gapStart_ ? place : place - gapSize_; }

    void insert(std::size_t index, NodeKey key, Places& places);
    void erase(std::size_t index, Places& places);
    /// Moves the gap to the end. It writes nothing if the gap is there already.
    std::span<const NodeKey> contiguous(Places& places);

private:
    void moveGap(std::size_t index, Places& places);
    void put(std::size_t place, NodeKey key, Places& places);

    std::vector<NodeKey> keys_;
    std::uint32_t gapStart_ = 0;
    std::uint32_t gapSize_ = 0;
};

} // namespace mortise
