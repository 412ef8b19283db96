#include "core/bsp/tree.h"

#include <algorithm>

namespace mortise::bsp {
namespace {

/// Tries a few evenly spaced polygons against a sample of the rest.
std::size_t balancedSplitter(std::span<const Polygon> polygons) {
    constexpr std::size_t candidates = 8;
    constexpr std::size_t samples = 48;
    // A split adds a polygon to both sides for good; imbalance costs only depth.
    constexpr int splitCost = 4;
    std::pair<int, std::size_t> best{std::numeric_limits<int>::max(), 0};
    for (std::size_t i = 0; i < polygons.size(); i += polygons.size() / candidates + 1) {
        std::array<int, 4> counts{};
        for (std::size_t j = 0; j < polygons.size(); j += polygons.size() / samples + 1)
            ++counts[static_cast<std::size_t>(polygons[j].lieTo(*polygons[i].plane))];
        const auto [on, behind, inFront, across] = counts;
        best = std::min(best, {splitCost * across + std::abs(behind - inFront) - on, i});
    }
    return best.second;
}

} // namespace

Tree::Tree(std::vector<Polygon> polygons, Splitters splitters, Progress* progress) {
    struct Cell {
        std::vector<Polygon> polygons;
        Link parent = Link::Root;
        bool inFront = false;
    };
    std::vector<Cell> cells;
    cells.push_back({std::move(polygons)});
    while (!cells.empty() && !(progress && progress->cancelled)) {
        Cell cell = std::move(cells.back());
        cells.pop_back();
        if (cell.polygons.empty())
            continue;
        const auto link = static_cast<Link>(nodes_.size());
        Node node{.parent = cell.parent};
        if (link != Link::Root) {
            Node& parent = nodes_[static_cast<std::size_t>(cell.parent)];
            (cell.inFront ? parent.inFront : parent.behind) = link;
            node.depth = parent.depth + 1;
        }
        if (splitters == Splitters::Balanced)
            std::swap(cell.polygons.front(), cell.polygons[balancedSplitter(cell.polygons)]);

        const ExactPlane& plane = *cell.polygons.front().plane;
        Cell behind{{}, link, false};
        Cell inFront{{}, link, true};
        for (Polygon& polygon : cell.polygons) {
            switch (polygon.lieTo(plane)) {
            case Lie::On: node.polygons.push_back(std::move(polygon)); break;
            case Lie::Behind: behind.polygons.push_back(std::move(polygon)); break;
            case Lie::InFront: inFront.polygons.push_back(std::move(polygon)); break;
            case Lie::Across:
                std::array<Polygon, 2> parts = polygon.splitBy(plane);
                behind.polygons.push_back(std::move(parts[0]));
                inFront.polygons.push_back(std::move(parts[1]));
                ++splits_;
                break;
            }
        }
        nodes_.push_back(std::move(node));
        cells.push_back(std::move(behind));
        cells.push_back(std::move(inFront));
    }
}

std::vector<Tree::Link> Tree::pathOf(const Vec3& point) const {
    std::vector<Link> path{root()};
    while (!isLeaf(path.back())) {
        const Node& node = (*this)[path.back()];
        path.push_back(glm::dot(node.plane().normal, point * stepsPerMetre) > node.plane().offset ? node.inFront
                                                                                                  : node.behind);
    }
    return path;
}

std::vector<Plane> Tree::cellOf(Link node) const {
    std::vector<Plane> planes;
    for (; node != Link::Root; node = (*this)[node].parent) {
        const Node& parent = (*this)[(*this)[node].parent];
        const Plane plane = planeInMetres(parent.plane());
        planes.push_back(parent.behind == node ? plane : plane.flipped());
    }
    return planes;
}

std::optional<Tree::Link> Tree::clearLeafOf(const Polygon& polygon) const {
    Link link = root();
    while (!isLeaf(link)) {
        const Node& node = (*this)[link];
        const int first = side(polygon.rim.front().corner, node.plane());
        const auto differs = [&](const Polygon::Step& step) { return side(step.corner, node.plane()) != first; };
        if (first == 0 || std::ranges::any_of(polygon.rim, differs))
            return std::nullopt;
        link = first > 0 ? node.inFront : node.behind;
    }
    return link;
}

csg::Category Tree::categoryOf(const Polygon& polygon) const {
    const PolygonCorner corner{&polygon.rim[0].corner, &polygon.rim[1].corner, &polygon.rim.back().corner};
    const auto solidOn = [&](int ownSide) {
        Link link = root();
        while (!isLeaf(link)) {
            const Node& node = (*this)[link];
            int found = sideNearCorner(corner, node.plane());
            if (found == 0)
                found = ownSide * signOf(glm::dot(polygon.plane->normal, node.plane().normal));
            link = found > 0 ? node.inFront : node.behind;
        }
        return link == Link::Solid;
    };
    return csg::categoryWith(solidOn(-1), solidOn(1));
}

} // namespace mortise::bsp
