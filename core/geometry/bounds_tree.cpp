#include "core/geometry/bounds_tree.h"

#include <tbb/parallel_invoke.h>

#include <algorithm>
#include <bit>
#include <utility>

namespace mortise {
namespace {

double surfaceOf(const Bounds& bounds) {
    const Vec3 size = bounds.size();
    return size.x * size.y + size.y * size.z + size.z * size.x;
}

double growthOf(Bounds bounds, const Bounds& added) {
    const double before = surfaceOf(bounds);
    bounds.include(added);
    return surfaceOf(bounds) - before;
}

/// Reorders the entries into two runs, and returns the length of the first.
std::size_t divide(std::span<BoundsTree::Entry> entries) {
    using Entry = BoundsTree::Entry;
    if (entries.size() == 2)
        return 1;
    Bounds centres;
    double largest = 0;
    for (const Entry& entry : entries) {
        centres.include(entry.bounds.centre());
        largest = std::max(largest, largestComponent(entry.bounds.size()));
    }
    const int axis = dominantAxis(centres.size());
    const auto countFirst = [&](const auto& comesFirst) {
        return static_cast<std::size_t>(std::partition(entries.begin(), entries.end(), comesFirst) - entries.begin());
    };

    // A few giants would swell the bounds of every node down to their leaves, so they get a branch of their own.
    const double giantSize = std::max(largest / 4, centres.size()[axis] / 2);
    if (largest > giantSize) {
        const std::size_t giants =
            countFirst([&](const Entry& e) { return largestComponent(e.bounds.size()) > giantSize; });
        if (giants * 4 <= entries.size())
            return giants;
    }

    const double middle = centres.low[axis] + centres.high[axis];
    const auto place = [&](const Entry& entry) { return entry.bounds.low[axis] + entry.bounds.high[axis]; };
    const std::size_t below = countFirst([&](const Entry& entry) { return place(entry) < middle; });
    if (std::min(below, entries.size() - below) * 8 >= entries.size())
        return below;
    std::ranges::nth_element(entries, entries.begin() + std::ssize(entries) / 2, {}, place);
    return entries.size() / 2;
}

} // namespace

void BoundsTree::update(std::span<const Entry> entries) {
    for (const Entry& entry : entries) {
        if (entry.item >= leafOf_.size())
            leafOf_.resize(entry.item + 1, none);
        remove(entry.item);
    }
    const auto present = [](const Entry& entry) { return !entry.bounds.empty(); };
    const std::size_t staying = root_ == none ? 0 : nodes_[root_].leaves;
    if (entries.size() * 2 > staying) {
        std::vector<Entry> added;
        added.reserve(entries.size() + staying);
        std::ranges::copy_if(entries, std::back_inserter(added), present);
        nodes_.reserve(2 * (added.size() + staying) + 64);
        rebuild(root_, std::move(added));
        return;
    }
    for (const Entry& entry : entries)
        if (present(entry))
            insert(entry);
}

void BoundsTree::insert(const Entry& entry) {
    Index sibling = root_;
    while (nodes_[sibling].left != none) {
        const Node& node = nodes_[sibling];
        const Bounds& left = nodes_[node.left].bounds;
        const Bounds& right = nodes_[node.right].bounds;
        const std::pair leftCost(growthOf(left, entry.bounds), surfaceOf(left));
        const std::pair rightCost(growthOf(right, entry.bounds), surfaceOf(right));
        // An entry that dwarfs the node stays beside it.
        if (std::min(leftCost, rightCost).first > surfaceOf(node.bounds) + growthOf(node.bounds, entry.bounds) / 2)
            break;
        sibling = leftCost < rightCost ? node.left : node.right;
    }
    const Index leaf = allocate();
    const Index branch = allocate();
    const Index parent = nodes_[sibling].parent;
    nodes_[leaf] = {entry.bounds, branch, none, entry.item};
    nodes_[branch] = {{}, parent, sibling, leaf};
    nodes_[sibling].parent = branch;
    leafOf_[entry.item] = leaf;
    replaceChild(parent, sibling, branch);
    refit(branch);
    rebalanceAbove(leaf);
}

/// Builds again the lowest subtree that has grown far deeper than its leaves call for, as a scapegoat tree does.
void BoundsTree::rebalanceAbove(Index leaf) {
    for (Index above = leaf; above != none; above = nodes_[above].parent) {
        const Node& node = nodes_[above];
        if (node.height > node.builtHeight + 2 * std::bit_width(node.leaves)) {
            rebuild(above, {});
            return;
        }
    }
}

void BoundsTree::remove(Item item) {
    const Index leaf = std::exchange(leafOf_[item], none);
    if (leaf == none)
        return;
    free_.push_back(leaf);
    const Index branch = nodes_[leaf].parent;
    if (branch == none) {
        root_ = none;
        return;
    }
    free_.push_back(branch);
    const Node& gone = nodes_[branch];
    const Index sibling = gone.left == leaf ? gone.right : gone.left;
    nodes_[sibling].parent = gone.parent;
    replaceChild(gone.parent, branch, sibling);
    refit(gone.parent);
}

void BoundsTree::rebuild(Index top, std::vector<Entry> entries) {
    const Index parent = top == none ? none : nodes_[top].parent;
    if (top != none)
        release(top, entries);
    if (entries.empty())
        return;
    std::vector<Index> places(2 * entries.size() - 1);
    std::ranges::generate(places, [&] { return allocate(); });
    build(entries, places, parent);
    replaceChild(parent, top, places.front());
    refit(parent);
}

void BoundsTree::build(std::span<Entry> entries, std::span<const Index> places, Index parent) {
    const Index index = places.front();
    if (entries.size() == 1) {
        nodes_[index] = {entries.front().bounds, parent, none, entries.front().item};
        leafOf_[entries.front().item] = index;
        return;
    }
    const std::size_t first = divide(entries);
    const auto buildLeft = [&] { build(entries.first(first), places.subspan(1, 2 * first - 1), index); };
    const auto buildRight = [&] { build(entries.subspan(first), places.subspan(2 * first), index); };
    constexpr std::size_t worthATask = 512;
    if (entries.size() > worthATask) {
        tbb::parallel_invoke(buildLeft, buildRight);
    } else {
        buildLeft();
        buildRight();
    }
    nodes_[index] = {{}, parent, places[1], places[2 * first]};
    sumChildren(nodes_[index]);
    nodes_[index].builtHeight = nodes_[index].height;
}

void BoundsTree::release(Index index, std::vector<Entry>& entries) {
    const Node& node = nodes_[index];
    free_.push_back(index);
    if (node.left == none) {
        entries.push_back({node.right, node.bounds});
    } else {
        release(node.left, entries);
        release(node.right, entries);
    }
}

void BoundsTree::replaceChild(Index parent, Index before, Index after) {
    if (parent == none)
        root_ = after;
    else
        (nodes_[parent].left == before ? nodes_[parent].left : nodes_[parent].right) = after;
}

void BoundsTree::sumChildren(Node& node) const {
    const Node& left = nodes_[node.left];
    const Node& right = nodes_[node.right];
    node.bounds = left.bounds;
    node.bounds.include(right.bounds);
    node.leaves = left.leaves + right.leaves;
    node.height = std::max(left.height, right.height) + 1;
}

void BoundsTree::refit(Index index) {
    for (; index != none; index = nodes_[index].parent)
        sumChildren(nodes_[index]);
}

BoundsTree::Index BoundsTree::allocate() {
    if (free_.empty()) {
        nodes_.emplace_back();
        return static_cast<Index>(nodes_.size() - 1);
    }
    const Index index = free_.back();
    free_.pop_back();
    return index;
}

} // namespace mortise
