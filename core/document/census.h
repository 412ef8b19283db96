#pragma once

#include "core/document/node.h"

#include <array>
#include <map>

namespace mortise {

/// Running counts of the top list and of each prefab, so that the limits are checked without walking any tree.
class Census {
public:
    using Prefabs = std::map<std::string, NodeKey>;

    /// Whether swapping one for the other changes no count.
    [[nodiscard]] static bool countsAlike(const Node& a, const Node& b);

    /// Counts a node in (+1) or out (-1), or as many times as arrays repeat it. `top` is the root or a prefab, and its
    /// children have depth 0.
    void count(NodeKey top, std::size_t depth, const Node& node, std::int64_t sign);

    /// Throws `Error` if a prefab is missing or contains itself, or the scene passes a limit once it is expanded.
    /// While the prefabs stay as they are, only the first call has to go through them.
    void check(const Prefabs& prefabs);
    /// The same for other prefabs than the scene has now.
    void checkWith(const Prefabs& prefabs) const;
    /// Call it when a prefab is added or removed.
    void forgetPrefabs() { expanded_.reset(); }

private:
    struct Totals {
        /// Of each thing that has a limit.
        std::array<std::int64_t, 5> amounts{};
        /// Groups, models and instances by depth.
        std::map<std::size_t, std::int64_t> containers;

        [[nodiscard]] std::size_t nesting() const { return containers.empty() ? 0 : containers.rbegin()->first + 1; }
        void add(const Node& node, std::size_t depth, std::int64_t times);
        void addContents(const Totals& prefab, std::size_t depth, std::int64_t times);
        void check() const;
    };
    struct Counts {
        Totals own;
        /// By prefab and depth.
        std::map<std::pair<std::string, std::size_t>, std::int64_t> instances;
    };
    /// With what their instances place.
    struct Expanded {
        Totals root;
        std::map<std::string, Totals> prefabs;
    };

    [[nodiscard]] const Counts& countsOf(NodeKey top) const;
    /// Each after those that it places.
    [[nodiscard]] std::vector<Prefabs::const_pointer> innermostFirst(const Prefabs& prefabs) const;
    [[nodiscard]] Expanded expand(const Prefabs& prefabs) const;

    std::map<NodeKey, Counts> counts_;
    std::optional<Expanded> expanded_;
};

} // namespace mortise
