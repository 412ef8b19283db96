#include "core/planet/lod_tree.h"

#include <tbb/parallel_for_each.h>

#include <algorithm>
#include <utility>

namespace mortise::planet {
namespace {

/// Children go when their parent's error is this far within the setting, so that a camera at rest changes nothing.
constexpr double mergeBelow = 0.8;
constexpr double strainStep = 1.15;

} // namespace

LodTree::LodTree(std::shared_ptr<const Ground> ground, const LodSettings& settings) : settings_(settings) {
    setGround(std::move(ground));
}

void LodTree::setGround(std::shared_ptr<const Ground> ground) {
    const bool sameTree = ground_ && ground_->recipe() == ground->recipe();
    ground_ = std::move(ground);
    if (!sameTree) {
        nodes_.clear();
        cache_.trim(0);
        core_.reset();
        strain_ = 1;
        for (const ChunkKey& root : ground_->roots())
            nodes_[root];
    }
    missing_.clear();
    for (const auto& [key, node] : nodes_)
        missing_.push_back(key);
    std::ranges::sort(missing_, {}, &ChunkKey::level);
}

Cut LodTree::advance(const Sight& sight, double now, std::size_t mostSplits) {
    buildMissing();
    Round round{sight, now};
    chooseSplits(round);
    moveMorphs(round);
    const std::size_t asked = round.asked.size();
    keepToBudget(round, mostSplits);
    split(round);
    buildMissing();
    fitLeaves();

    const std::size_t bytes = treeBytes();
    cache_.trim(settings_.budgetBytes - std::min(bytes, settings_.budgetBytes));
    Cut result = cut();
    core_ = std::min(core_.value_or(result.core), result.core);
    result.queued = (asked - round.splits.size()) * ground_->childCount();
    result.bytes = bytes + cache_.bytes();
    result.settled = asked == 0 && !round.moving;
    return result;
}

Cut LodTree::settle(const Sight& sight) {
    const double morphSeconds = std::exchange(settings_.morphSeconds, 0);
    Cut result;
    while (!result.settled)
        result = advance(sight, std::numeric_limits<double>::max(), 256);
    settings_.morphSeconds = morphSeconds;
    return result;
}

LodTree::Wish LodTree::wishOf(const Node& node, const Sight& sight) const {
    const Chunk& chunk = *node.plain;
    const bool empty = chunk.indices->empty();
    const bool hidden = empty || visibilityOf(chunk.extent, sight, core_.value_or(0)) != Visibility::Drawn;
    double error = chunk.error;
    if (settings_.forDrawing && hidden) {
        error /= 3;
    } else if (settings_.forDrawing) {
        const double vastness = chunk.cellSide / ground_->recipe().radius;
        error = std::max(error, chunk.cellSide * glm::clamp(vastness * 150, 1.0 / 24, 0.4));
    }
    const double distance = std::max(chunk.extent.distanceTo(sight.viewer.position), chunk.cellSide * 1e-3);
    const double urgency = error * sight.viewer.distancePerError() / (distance * strain_);
    return {hidden, distance, chunk.key, chunk.key.level < ground_->greatestDepth() ? urgency : 0};
}

double LodTree::secondsFor(const Wish& wish) const {
    return wish.hidden ? 0 : settings_.morphSeconds / std::max(1.0, wish.urgency * wish.urgency / 2);
}

const LodTree::Node* LodTree::find(const std::optional<ChunkKey>& key) const {
    const auto found = key ? nodes_.find(*key) : nodes_.end();
    return found == nodes_.end() ? nullptr : &found->second;
}

Morph LodTree::morphOf(const ChunkKey& key) const {
    return key.level == 0 ? Morph{} : nodes_.at(key.parent()).morph;
}

void LodTree::chooseSplits(Round& round) const {
    std::vector<Wish> wishes;
    for (const auto& [key, node] : nodes_)
        if (!node.split)
            if (const Wish wish = wishOf(node, round.sight); wish.urgency > 1)
                wishes.push_back(wish);
    std::ranges::sort(wishes, {}, [](const Wish& wish) { return std::tie(wish.hidden, wish.distance, wish.key); });
    for (const Wish& wish : wishes)
        askToSplit(wish, round);
}

/// A chunk splits once it and all its neighbours are there at its level, and have their own shapes. So a morph never
/// moves a vertex that a finer chunk shares.
void LodTree::askToSplit(const Wish& wish, Round& round) const {
    if (!round.asked.insert(wish.key).second)
        return;
    bool ready = true;
    for (int side = -1; side < ground_->sideCount() && wish.key.level > 0; ++side) {
        const std::optional<ChunkKey> next = side < 0 ? wish.key : ground_->beside(wish.key, side);
        if (!next)
            continue;
        round.needed.insert(next->parent());
        const Node& above = nodes_.at(next->parent());
        if (!above.split)
            askToSplit({wishOf(above, round.sight).hidden, wish.distance, next->parent(), wish.urgency}, round);
        ready = ready && above.split && above.morph.rate == 0;
    }
    if (ready)
        round.splits.push_back(wish);
}

bool LodTree::canMerge(const ChunkKey& key) const {
    for (int index = 0; index < ground_->childCount(); ++index) {
        // A child's neighbours include its siblings.
        for (int side = 0; side < ground_->sideCount(); ++side)
            if (const Node* next = find(ground_->beside(key.child(index), side)); next && next->split)
                return false;
    }
    return true;
}

void LodTree::moveMorphs(Round& round) {
    std::vector<ChunkKey> merging;
    for (auto& [key, node] : nodes_) {
        if (!node.split)
            continue;
        const Wish wish = wishOf(node, round.sight);
        const bool wanted = wish.urgency >= mergeBelow || round.needed.contains(key) || !canMerge(key);
        if (wanted && node.morph.rate == 0)
            continue;
        round.moving = true;
        const double reached = node.morph.at(round.now);
        const double seconds = secondsFor(wish);
        if (wanted && (reached == 1 || seconds == 0)) {
            node.morph = {};
        } else if (!wanted && (reached == 0 || seconds == 0)) {
            merging.push_back(key);
        } else if (wanted != (node.morph.rate > 0) || node.morph.rate == 0) {
            const double rate = (wanted ? 1 : -1) / seconds;
            node.morph = {round.now - reached / rate, rate};
        }
    }
    for (const ChunkKey& key : merging) {
        nodes_[key].split = false;
        nodes_[key].morph = {};
        for (int index = 0; index < ground_->childCount(); ++index)
            if (const auto child = nodes_.extract(key.child(index)); child.mapped().digs.empty())
                cache_.put(child.mapped().plain);
    }
}

/// When the budget is spent, the setting is eased everywhere, so that far chunks give way to near ones.
void LodTree::keepToBudget(Round& round, std::size_t mostSplits) {
    const std::size_t bytes = treeBytes();
    const std::size_t usable = settings_.budgetBytes / 16 * 15;
    std::size_t room = usable - std::min(usable, bytes);
    std::size_t count = 0;
    for (; count < std::min(round.splits.size(), mostSplits); ++count) {
        // Its children may be rougher than it, and they and its neighbours get second meshes for their seams.
        constexpr std::size_t leastChunk = 100'000;
        const std::size_t cost = 10 * std::max(nodes_[round.splits[count].key].plain->bytes(), leastChunk);
        if (cost > room)
            break;
        room -= cost;
    }
    if (count == 0 && !round.splits.empty() && !round.moving) {
        strain_ *= strainStep;
    } else if (strain_ > 1 && round.asked.empty() && !round.moving && bytes < usable / 2 && room > 4'000'000) {
        strain_ = std::max(1.0, strain_ / strainStep);
        round.moving = true;
    }
    round.splits.resize(count);
}

void LodTree::split(const Round& round) {
    for (const Wish& wish : round.splits) {
        const double seconds = secondsFor(wish);
        Node& node = nodes_[wish.key];
        node = {node.plain, node.digs, nullptr, {}, true, seconds > 0 ? Morph{round.now, 1 / seconds} : Morph{}};
        for (int index = 0; index < ground_->childCount(); ++index) {
            nodes_[wish.key.child(index)].plain = cache_.take(wish.key.child(index));
            missing_.push_back(wish.key.child(index));
        }
    }
    std::ranges::sort(missing_, {}, &ChunkKey::level);
}

/// Level by level, since a chunk is built with its parent at hand.
void LodTree::buildMissing() {
    const auto renew = [&](const ChunkKey& key) {
        Node& node = nodes_.at(key);
        const Node* parent = key.level > 0 ? &nodes_.at(key.parent()) : nullptr;
        const bool wasDug = !std::exchange(node.digs, {}).empty();
        const std::size_t candidates = parent ? parent->digs.size() : ground_->digs().size();
        for (std::uint32_t i = 0; i < candidates; ++i)
            if (const std::uint32_t dig = parent ? parent->digs[i] : i; ground_->touches(ground_->digs()[dig], key))
                node.digs.push_back(dig);
        if (node.plain && !wasDug && node.digs.empty())
            return;
        node.plain = ground_->build(key, node.digs, parent ? parent->plain.get() : nullptr);
        node.fitted = nullptr;
    };
    for (auto first = missing_.begin(); first != missing_.end();) {
        const auto last = std::ranges::upper_bound(missing_, first->level, {}, &ChunkKey::level);
        tbb::parallel_for_each(std::exchange(first, last), last, renew);
    }
    missing_.clear();
}

void LodTree::fitLeaves() {
    // A dig shows everywhere or nowhere.
    std::vector<bool> shown(ground_->digs().size(), true);
    for (const auto& [key, node] : nodes_)
        if (!node.split && !ground_->showsDigs(key))
            for (const std::uint32_t dig : node.digs)
                shown[dig] = false;

    std::vector<Node*> stale;
    for (auto& [key, node] : nodes_) {
        if (node.split)
            continue;
        Fit fit;
        for (int side = 0; side < ground_->sideCount(); ++side) {
            const std::optional<ChunkKey> next = ground_->beside(key, side);
            const Node* neighbour = find(next);
            fit.coarser |= next && !neighbour ? 1 << side : 0;
            fit.finer |= neighbour && neighbour->split ? 1 << side : 0;
        }
        std::ranges::copy_if(node.digs, std::back_inserter(fit.digs), [&](std::uint32_t dig) { return shown[dig]; });
        fit = ground_->whatMatters(std::move(fit));
        if (!node.fitted || fit != node.fit)
            stale.push_back(&node);
        node.fit = std::move(fit);
    }
    tbb::parallel_for_each(stale, [&](Node* node) {
        const ChunkKey& key = node->plain->key;
        node->fitted =
            ground_->fitted(node->plain, node->fit, key.level > 0 ? nodes_.at(key.parent()).plain.get() : nullptr);
    });
}

std::size_t LodTree::treeBytes() const {
    std::size_t bytes = 0;
    for (const auto& [key, node] : nodes_)
        bytes +=
            node.plain->bytes() + (node.fitted && node.fitted != node.plain ? node.fitted->bytes(node.plain.get()) : 0);
    return bytes;
}

Cut LodTree::cut() const {
    Cut result{.ground = ground_, .core = std::numeric_limits<double>::infinity(), .strain = strain_};
    for (const auto& [key, node] : nodes_) {
        if (node.split || node.fitted->indices->empty())
            continue;
        result.core = std::min(result.core, node.fitted->extent.lowest);
        Cut::Leaf& leaf = result.leaves.emplace_back(node.fitted, node.fitted->rigid ? Morph{} : morphOf(key));
        leaf.extent = leaf.chunk->extent;
        leaf.triangles = leaf.chunk->triangleCount();
        for (int side = 0; side < std::ssize(leaf.sides) && !node.fitted->rigid; ++side) {
            const std::optional<ChunkKey> next = ground_->beside(key, side);
            const Node* neighbour = find(next);
            if (!neighbour || neighbour->split)
                leaf.sides[side] = {leaf.morph, leaf.morph};
            else if (!neighbour->fitted->rigid)
                leaf.sides[side] = {leaf.morph, morphOf(*next)};
        }
    }
    std::ranges::sort(result.leaves, {}, [](const Cut::Leaf& leaf) { return leaf.chunk->key; });
    return result;
}

} // namespace mortise::planet
