#include "core/csg/routing_table.h"

#include <boost/container_hash/hash.hpp>

#include <algorithm>
#include <bit>
#include <memory_resource>
#include <numeric>
#include <unordered_map>

namespace mortise::csg {
namespace {

/// A piece is two points, one just behind it and one just in front, each on its own way through the local tree.
struct Ways {
    Stage behind = 0;
    Stage inFront = 0;

    [[nodiscard]] Stage stage() const { return std::min(behind, inFront); }
    [[nodiscard]] bool ended() const { return stage() >= LocalTree::air; }

    [[nodiscard]] Row fate() const {
        if (behind == inFront)
            return Row::Removed;
        return behind == LocalTree::solid ? Row::Kept : Row::Flipped;
    }

    [[nodiscard]] Ways after(const LocalTree& tree, Category seen) const {
        const Stage asked = stage();
        const auto follow = [&](Stage way, bool inside) {
            if (way != asked)
                return way;
            return inside ? tree.jumps[asked].ifInside : tree.jumps[asked].ifOutside;
        };
        return {follow(behind, solidBehind(seen)), follow(inFront, solidInFront(seen))};
    }
};

/// Every pair of ways that some piece can be on: the table before it is made least.
struct ReachableWays {
    struct State {
        Ways ways;
        std::array<std::uint32_t, 4> next{};
    };
    std::pmr::vector<State> states;

    ReachableWays(const LocalTree& tree, std::pmr::memory_resource& memory) : states(&memory) {
        std::pmr::unordered_map<std::uint64_t, std::uint32_t> known(4 * tree.jumps.size(), &memory);
        const auto stateOf = [&](Ways ways) {
            // A brush's faces are aligned with the brush itself, so its own stage needs no row.
            if (ways.stage() == tree.self)
                ways = ways.after(tree, Category::Aligned);
            const auto [entry, added] = known.try_emplace(std::uint64_t{ways.behind} << 32 | ways.inFront,
                                                          static_cast<std::uint32_t>(states.size()));
            if (added)
                states.push_back({ways});
            return entry->second;
        };
        stateOf({tree.start, tree.start});
        for (std::size_t i = 0; i < states.size(); ++i) { // NOLINT(modernize-loop-convert): it grows
            const Ways ways = states[i].ways;
            for (const Category seen : categories) {
                const bool yields = ways.stage() > tree.self && coincides(seen);
                const std::uint32_t next = ways.ended() || yields ? stateOf({LocalTree::air, LocalTree::air})
                                                                  : stateOf(ways.after(tree, seen));
                states[i].next[static_cast<std::size_t>(seen)] = next;
            }
        }
    }
};

struct LocalTreeHash {
    std::size_t operator()(const LocalTree& tree) const {
        std::uint64_t hash = std::uint64_t{tree.self} << 32 | tree.start;
        for (const LocalTree::Jump& jump : tree.jumps)
            hash = (hash ^ (std::uint64_t{jump.ifOutside} << 32 | jump.ifInside) ^ hash >> 29) * 0x9E3779B97F4A7C15;
        return hash;
    }
};

} // namespace

RoutingTable::RoutingTable(const LocalTree& tree) : self_(tree.self) {
    std::array<std::byte, 32768> buffer;
    std::pmr::monotonic_buffer_resource memory(buffer.data(), buffer.size());
    const auto states = ReachableWays(tree, memory).states;

    // From the last stage back, so that rows act alike exactly when they hold the same numbers.
    std::pmr::vector<std::uint32_t> order(states.size(), &memory);
    std::iota(order.begin(), order.end(), 0);
    std::ranges::sort(order, std::greater(), [&](std::uint32_t state) { return states[state].ways.stage(); });

    const auto hashOf = [](const Entry& entry) {
        return boost::hash_range(entry.next.begin(), entry.next.end()) + entry.stage;
    };
    std::pmr::unordered_map<Entry, Row, decltype(hashOf)> known(states.size(), &memory);
    const auto rowLike = [&](const Entry& entry) {
        const Row outside = entry.next.front();
        const auto changesNothing = [&](Category seen) {
            return yieldsTo(entry.stage, seen) || entry.next[static_cast<std::size_t>(seen)] == outside;
        };
        if (std::ranges::all_of(categories, changesNothing))
            return outside;
        const auto [found, added] = known.try_emplace(entry, static_cast<Row>(rows_.size()));
        if (added)
            rows_.push_back(entry);
        return found->second;
    };

    std::pmr::vector<Row> rowOf(states.size(), &memory);
    for (const std::uint32_t index : order) {
        const auto& [ways, next] = states[index];
        rowOf[index] = ways.ended()
                           ? ways.fate()
                           : rowLike({ways.stage(), {rowOf[next[0]], rowOf[next[1]], rowOf[next[2]], rowOf[next[3]]}});
    }
    start_ = rowOf.front();
    findSurvivable(tree.jumps.size());
}

std::vector<RoutingTable::Entry> RoutingTable::unmerged(const LocalTree& tree) {
    const auto states = ReachableWays(tree, *std::pmr::get_default_resource()).states;
    std::vector<Entry> rows(3);
    std::vector<Row> rowOf;
    for (const auto& [ways, next] : states) {
        rowOf.push_back(ways.ended() ? ways.fate() : static_cast<Row>(rows.size()));
        if (!ways.ended())
            rows.push_back({ways.stage(), std::bit_cast<std::array<Row, 4>>(next)});
    }
    for (Entry& entry : std::span(rows).subspan(3))
        for (Row& next : entry.next)
            next = rowOf[static_cast<std::size_t>(next)];
    return rows;
}

void RoutingTable::findSurvivable(std::size_t stages) {
    // From any row but `Removed` some way leads to being kept, or the table would not be the least.
    survivable_.assign(stages, 0);
    std::vector<Stage> skipsUntil(stages + 1, 0);
    const auto noteSkip = [&](Stage from, Row to) {
        if (to != Row::Removed)
            skipsUntil[from] = std::max(skipsUntil[from], at(to).stage);
    };
    noteSkip(0, start_);
    for (const Entry& entry : std::span(rows_).subspan(3)) {
        for (std::size_t seen = 0; seen < 4; ++seen) {
            noteSkip(entry.stage + 1, entry.next[seen]);
            if (entry.next[seen] != Row::Removed)
                survivable_[entry.stage] |= 1U << seen;
        }
    }
    Stage skipping = 0;
    for (Stage stage = 0; stage < stages; ++stage) {
        skipping = std::max(skipping, skipsUntil[stage]);
        for (const Category seen : categories)
            if (stage < skipping && !yieldsTo(stage, seen))
                survivable_[stage] |= 1U << static_cast<unsigned>(seen);
    }
}

const RoutingTable& RoutingTable::cached(const LocalTree& tree) {
    // Some 8 MB a thread.
    constexpr std::size_t mostRows = 1 << 18;
    thread_local std::unordered_map<LocalTree, RoutingTable, LocalTreeHash> tables;
    thread_local std::size_t rows = 0;
    if (rows > mostRows) {
        tables.clear();
        rows = 0;
    }
    const auto [entry, added] = tables.try_emplace(tree, tree);
    if (added)
        rows += entry->second.rows().size() + tree.jumps.size();
    return entry->second;
}

} // namespace mortise::csg
