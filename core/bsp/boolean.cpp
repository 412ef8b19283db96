#include "core/bsp/boolean.h"

#include "core/csg/outline_tracer.h"
#include "core/csg/stitcher.h"

namespace mortise::bsp {
namespace {

using csg::Category;
using Polygons = std::vector<Polygon>;

/// Merges polygons into a tree. Both they and the tree's own come out as fragments that the other side does not cut.
class Merge {
public:
    Merge(const Tree& tree, bool onlyTouching) : tree_(tree), onlyTouching_(onlyTouching), splits_(tree.splits()) {
        for (const Tree::Node& node : tree.nodes())
            residents_.push_back(node.polygons);
    }

    void insert(const Polygon& polygon, Polygons& fragments) {
        std::vector<Falling> falling{{polygon, tree_.root()}};
        while (!falling.empty()) {
            auto [part, link, later] = std::move(falling.back());
            falling.pop_back();
            if (Tree::isLeaf(link) && later.empty()) {
                fragments.push_back(std::move(part));
                continue;
            }
            if (Tree::isLeaf(link)) {
                falling.push_back({std::move(part), later.back(), {later.begin(), later.end() - 1}});
                continue;
            }
            const Tree::Node& node = tree_[link];
            const Lie lie = part.lieTo(node.plane());
            if (lie == Lie::Across || (lie != Lie::On && part.cornersOn(node.plane()) == 2))
                splitResidents(residents_[static_cast<std::size_t>(link)], part);
            if (lie == Lie::Across) {
                auto [behind, inFront] = part.splitBy(node.plane());
                ++splits_;
                falling.push_back({std::move(behind), node.behind, later});
                falling.push_back({std::move(inFront), node.inFront, later});
                continue;
            }
            if (lie == Lie::On)
                later.push_back(node.inFront);
            falling.push_back({std::move(part), lie == Lie::InFront ? node.inFront : node.behind, std::move(later)});
        }
    }

    void takeResidents(Polygons& fragments) {
        for (Polygons& polygons : residents_)
            std::ranges::move(polygons, std::back_inserter(fragments));
    }

    [[nodiscard]] std::size_t splits() const { return splits_; }

private:
    struct Falling {
        Polygon part;
        Tree::Link link;
        /// A part in a node's plane borders on both of its sides, so it falls through one and then the other.
        std::vector<Tree::Link> later;
    };

    void splitResidents(Polygons& residents, const Polygon& intruder) {
        for (std::size_t i = 0, count = residents.size(); i < count; ++i) {
            if (onlyTouching_ ? intruder.cutsInto(residents[i]) : residents[i].lieTo(*intruder.plane) == Lie::Across) {
                auto [behind, inFront] = residents[i].splitBy(*intruder.plane);
                residents[i] = std::move(behind);
                residents.push_back(std::move(inFront));
                ++splits_;
            }
        }
    }

    const Tree& tree_;
    bool onlyTouching_;
    /// By node.
    std::vector<Polygons> residents_;
    std::size_t splits_;
};

/// Moves to `settled` the polygons that the other solid's surface surely does not touch, and returns the rest.
Polygons sortOut(const Surface& own, const Surface& other, const Tree& otherTree, Method method, Polygons& settled) {
    Polygons doubtful;
    for (const Polygon& polygon : own.polygons()) {
        const bool clear =
            method != Method::Plain && (!polygon.bounds().overlaps(other.bounds()) || otherTree.clearLeafOf(polygon));
        (clear ? settled : doubtful).push_back(polygon);
    }
    return doubtful;
}

/// Each fragment stays a face of its own, so that the splits can be seen.
class FragmentStitcher {
public:
    void add(const Polygon& fragment, Category inResult, std::size_t face) {
        if (!csg::coincides(inResult))
            return;
        pool_.beginFace(*fragment.plane);
        for (const auto& [corner, edge] : fragment.rim)
            pool_.addStep(pool_.addCorners({&corner, 1}), *edge);
        csg::Piece piece = pool_.wholeFace();
        piece.row = inResult == Category::Aligned ? csg::Row::Kept : csg::Row::Flipped;
        tracer_.addFace(static_cast<std::uint32_t>(face), {&piece, 1});
    }

    [[nodiscard]] Patch finish() {
        const csg::Outlines outlines = tracer_.finishCell();
        return outlines.faces.empty() ? Patch{} : csg::Stitcher().stitch(outlines, {});
    }

private:
    csg::PiecePool pool_;
    csg::OutlineTracer tracer_{pool_};
};

} // namespace

BooleanResult combine(const Surface& first, const Surface& second, Operation operation, Method method,
                      Progress* progress) {
    const auto treeOf = [&](std::span<const Polygon> polygons) {
        return Tree({polygons.begin(), polygons.end()}, Splitters::Balanced, progress);
    };
    const auto cancelled = [&] { return progress && progress->cancelled; };
    const Tree firstTree = treeOf(first.polygons());
    const Tree secondTree = treeOf(second.polygons());

    Polygons firstFragments;
    Polygons secondFragments;
    const Polygons residents = sortOut(first, second, secondTree, method, firstFragments);
    const Polygons intruders = sortOut(second, first, firstTree, method, secondFragments);
    const std::optional<Tree> smallerTree = method == Method::Plain ? std::nullopt : std::optional(treeOf(residents));
    Merge merge(smallerTree ? *smallerTree : firstTree, method == Method::Touching);
    for (const Polygon& polygon : intruders)
        if (!cancelled())
            merge.insert(polygon, secondFragments);
    merge.takeResidents(firstFragments);
    if (cancelled())
        return {};

    const auto seenBy = [](const Surface& surface, const Tree& tree, const Polygon& fragment) {
        return fragment.bounds().overlaps(surface.bounds()) ? tree.categoryOf(fragment) : Category::Outside;
    };
    FragmentStitcher stitcher;
    for (const Polygon& fragment : firstFragments)
        if (const Category seen = seenBy(second, secondTree, fragment); !csg::coincides(seen))
            stitcher.add(fragment, csg::combine(operation, Category::Aligned, seen), fragment.origin);
    for (const Polygon& fragment : secondFragments)
        stitcher.add(fragment, csg::combine(operation, seenBy(first, firstTree, fragment), Category::Aligned),
                     first.polygons().size() + fragment.origin);
    return {stitcher.finish(), merge.splits()};
}

} // namespace mortise::bsp
