#pragma once

#include "core/document/node.h"

#include <span>
#include <unordered_map>

namespace mortise {

/// Small and dense. The id of a part that is gone may be given to a new one.
enum class PartId : std::uint32_t { None = ~std::uint32_t{0} };

/// Lists parts under keys, each part under one at most. Nearly every key has a single part, which costs no allocation.
class PartIndex {
public:
    /// In no order. Good until the next change.
    [[nodiscard]] std::span<const PartId> of(NodeKey key) const;
    void add(NodeKey key, PartId part);
    void remove(NodeKey key, PartId part);

private:
    /// By key. None for a key that has no part, or is in `several_`.
    std::vector<PartId> single_;
    std::unordered_map<NodeKey, std::vector<PartId>> several_;
    /// For the parts in `several_`, where each stands in its list.
    std::unordered_map<PartId, std::uint32_t> places_;
};

} // namespace mortise
