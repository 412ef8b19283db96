#include "core/volume/operations/automaton.h"

#include <algorithm>
#include <bitset>

namespace mortise::volume {
namespace {

using MatterSet = std::bitset<256>;

constexpr std::array<Int3, 6> neighbourOffsets{{{0, -1, 0}, {0, 1, 0}, {-1, 0, 0}, {1, 0, 0}, {0, 0, -1}, {0, 0, 1}}};

/// Holds if a neighbour at one of the offsets is of a wanted material.
struct Condition {
    std::span<const Int3> offsets;
    MatterSet wanted;
};

struct NumberedRule {
    MatterSet from;
    Matter to = air;
    std::vector<Condition> conditions;

    /// Whether it can turn air into solid or back where there is nothing but air, or nothing but solid.
    [[nodiscard]] bool breaksUp(bool solid) const {
        const MatterSet present = solid ? ~MatterSet(1) : MatterSet(1);
        const auto possible = [&](const Condition& condition) { return (condition.wanted & present).any(); };
        return (to == air) == solid && (from & present).any() && std::ranges::all_of(conditions, possible);
    }
};

MatterSet matterNamed(const std::string& name, Palette& palette) {
    if (name == "solid")
        return ~MatterSet(1);
    return MatterSet().set(name == "air" ? air : palette.numberOf(name));
}

NumberedRule numbered(const Rule& rule, Palette& palette) {
    const std::span<const Int3> all = neighbourOffsets;
    const std::array sides{all.first(1), all.subspan(1, 1), all.last(4), all};
    NumberedRule result{matterNamed(rule.from, palette), rule.to == "air" ? air : palette.numberOf(rule.to)};
    for (std::size_t side = 0; side < sides.size(); ++side)
        if (!rule.neighbours[side].empty())
            result.conditions.push_back({sides[side], matterNamed(rule.neighbours[side], palette)});
    return result;
}

class Automaton final : public Stage {
public:
    Automaton(std::span<const Rule> rules, Palette& palette) {
        for (const Rule& rule : rules)
            rules_.push_back(numbered(rule, palette));
        footprint_ = {.reach = 1, .cost = 10.0 * static_cast<double>(rules.size())};
    }

    void apply(Block& block) const override {
        const Lattice& lattice = block.lattice();
        if (block.uniform()) {
            std::ranges::fill(block.matter(), nextAt(block, Int3(1)));
            return;
        }
        Block next(lattice);
        std::ranges::copy(block.matter(), next.matter().begin());
        forEachPoint(Int3(1), lattice.count - 1,
                     [&](const Int3& point) { next.matter()[lattice.indexOf(point)] = nextAt(block, point); });
        next.forEachEdge([&](const Edge& edge) { next.setCrossing(edge, crossingAfter(block, edge)); });
        block = std::move(next);
    }

    [[nodiscard]] Occupancy after(Occupancy before, const Bounds&) const override {
        const auto breaksUp = [&](const NumberedRule& rule) { return rule.breaksUp(before == Occupancy::Solid); };
        return std::ranges::any_of(rules_, breaksUp) ? Occupancy::Mixed : before;
    }

private:
    [[nodiscard]] Matter nextAt(const Block& block, const Int3& point) const {
        const Matter matter = block.at(point);
        const auto holds = [&](const Condition& condition) {
            return std::ranges::any_of(condition.offsets,
                                       [&](const Int3& offset) { return condition.wanted[block.at(point + offset)]; });
        };
        for (const NumberedRule& rule : rules_)
            if (rule.from[matter] && std::ranges::all_of(rule.conditions, holds))
                return rule.to;
        return matter;
    }

    /// The crossing that the old block has at an offset from a new edge, if it faces the same way.
    static std::optional<Edge> edgeLike(const Block& old, const Edge& edge, const Int3& offset) {
        const Int3 point = edge.point + offset;
        if (!old.lattice().holds(point) || !old.lattice().holds(point + unitAlong(edge.axis)))
            return std::nullopt;
        const Edge other = old.edge(point, edge.axis);
        const bool alike = (other.lower == air) == (edge.lower == air) && (other.upper == air) == (edge.upper == air);
        return alike ? std::optional(other) : std::nullopt;
    }

    [[nodiscard]] Crossing crossingAfter(const Block& old, const Edge& edge) const {
        const Edge before = old.edge(edge.point, edge.axis);
        const Crossing halfway = Crossing::of(0.5, edge.outward(), edge.outward());
        if (!edge.onSurface())
            return before.lower != before.upper ? old.crossing(before) : halfway;
        std::optional<Crossing> best;
        if (edgeLike(old, edge, Int3(0)))
            best = old.crossing(before);
        for (const NumberedRule& rule : rules_)
            moveCrossing(old, edge, rule, best);
        return best.value_or(halfway);
    }

    /// Growth is a union with the old surface moved away from the neighbour that feeds it; wear is an intersection.
    static void moveCrossing(const Block& old, const Edge& edge, const NumberedRule& rule,
                             std::optional<Crossing>& best) {
        const bool grows = rule.to != air;
        if (rule.from[air] != grows)
            return;
        for (const Condition& condition : rule.conditions) {
            for (const Int3& offset : condition.offsets) {
                const std::optional<Edge> source = edgeLike(old, edge, offset);
                const Matter solid = source ? source->lower | source->upper : air;
                if (!source || !(grows ? condition.wanted[solid] : condition.wanted[air] && rule.from[solid]))
                    continue;
                if (!best || edge.fuller(old.crossing(*source), *best) == grows)
                    best = old.crossing(*source);
            }
        }
    }

    std::vector<NumberedRule> rules_;
};

} // namespace

SharedStage automatonStage(std::span<const Rule> rules, Palette& palette) {
    return std::make_shared<Automaton>(rules, palette);
}

} // namespace mortise::volume
