#pragma once

#include "core/document/node.h"

#include <map>

namespace mortise {

/// Running counts of the top list and of each prefab, so that the limits are checked without walking any tree.
class Census {
public:
    /// Whether swapping one for the other changes no count.
    [[nodiscard]] static bool countsAlike(const Node& a, const Node& b);

    /// Counts a node in (+1) or out (-1), or as many times as arrays repeat it. `top` is the root or a prefab, and its
    /// children have depth 0.
    void count(NodeKey top, std::size_t depth, const Node& node, std::int64_t sign);

    /// Throws `Error` if a prefab is missing or contains itself, or the scene passes a limit once it is expanded.
    void check(const std::map<std::string, NodeKey>& prefabs) const;

private:
    struct Counts {
        std::int64_t brushes = 0;
        std::int64_t nodes = 0;
        /// Groups, models and instances by depth.
        std::map<std::size_t, std::int64_t> containers;
        /// By prefab and depth.
        std::map<std::pair<std::string, std::size_t>, std::int64_t> instances;
    };

    [[nodiscard]] const Counts& countsOf(NodeKey top) const;
    /// The root and the prefabs, each after those that it places.
    [[nodiscard]] std::vector<NodeKey> innermostFirst(const std::map<std::string, NodeKey>& prefabs) const;

    std::map<NodeKey, Counts> counts_;
};

} // namespace mortise
