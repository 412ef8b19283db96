#include "core/editing/picker.h"

#include "core/build/part_shading.h"
#include "core/document/document.h"
#include "core/document/texture_projection.h"
#include "core/editing/shapes/placed_brush.h"
#include "core/shapes/mesh_shape.h"

#include <algorithm>

namespace mortise {
namespace {

constexpr double noDistance = std::numeric_limits<double>::infinity();
constexpr double triangleSlack = 1e-9;

bool isEntity(const Part& part) {
    return std::holds_alternative<Entity>(part.node->content);
}

Bounds pickBounds(const Part& part) {
    if (!part.node || (part.fault && !part.prop))
        return {};
    if (isEntity(part))
        return Bounds{part.toWorld.translation, part.toWorld.translation}.grown(entityMarkerSize / 2);
    return hasShape(part) ? part.bounds.grown(1e-6) : Bounds{};
}

std::optional<double> distanceToVolume(const Ray& ray, const Part& part) {
    if (!isBrush(part))
        return ray.distanceTo(pickBounds(part));
    double enter = 0;
    double leave = noDistance;
    for (const Plane& own : planesOf(part)) {
        const Plane plane = part.toWorld.plane(own);
        const double approach = glm::dot(plane.normal, ray.direction);
        const double height = plane.heightOf(ray.origin);
        if (approach < 0)
            enter = std::max(enter, -height / approach);
        else if (approach > 0)
            leave = std::min(leave, -height / approach);
        else if (height > 0)
            return std::nullopt;
    }
    return enter <= leave ? std::optional(enter > 0 ? enter : leave) : std::nullopt;
}

/// A mesh is outlined by the box around it.
PlacedBrush outlineOf(const Part& part) {
    if (!part.mesh)
        return placeBrush(part).value_or(PlacedBrush{});
    const auto box = std::make_shared<const Node>(Node{.content = Box{part.mesh->bounds.size()}});
    return *placeBrush(part.key, box, part.toWorld * Transform{.translation = part.mesh->bounds.centre()});
}

} // namespace

Picker::Picker(const Document& document, const Level& level) : document_(document), level_(level) {
    std::vector<PartId> all(level.idLimit());
    for (std::size_t i = 0; i < all.size(); ++i)
        all[i] = static_cast<PartId>(i);
    update(all);
}

void Picker::update(std::span<const PartId> changed) {
    std::vector<BoundsTree::Entry> entries;
    indexed_.resize(level_.idLimit());
    for (const PartId id : changed) {
        const auto item = static_cast<BoundsTree::Item>(id);
        // Most parts in an update have only been cut anew by a neighbour.
        if (const Bounds bounds = pickBounds(part(id)); std::exchange(indexed_[item], bounds) != bounds)
            entries.push_back({item, bounds});
    }
    tree_.update(entries);
}

bool Picker::passes(const Part& part, const Filter& filter) const {
    return part.node && !part.hidden && document_.contains(part.key) && document_.contains(part.owner) &&
           (!filter || filter(part));
}

std::vector<PartId> Picker::search(const std::function<bool(const Bounds&)>& test, const Filter& filter) const {
    std::vector<PartId> found;
    tree_.search(test, [&](BoundsTree::Item item) {
        if (passes(part(static_cast<PartId>(item)), filter))
            found.push_back(static_cast<PartId>(item));
    });
    return found;
}

std::optional<Hit> Picker::surface(const Ray& ray, const Filter& filter) const {
    Hit best{.distance = noDistance};
    const Patch* bestPatch = nullptr;
    Patch::Triangle bestTriangle;
    const auto nearer = [&](const Bounds& bounds) {
        return ray.distanceTo(bounds).value_or(noDistance) < best.distance;
    };
    tree_.search(nearer, [&](BoundsTree::Item item) {
        const Part& candidate = part(static_cast<PartId>(item));
        if (!passes(candidate, filter))
            return;
        for (const auto& patch : candidate.patches) {
            for (const Patch::Triangle& triangle : patch->triangles) {
                const auto [a, b, c] = triangle.corners;
                const double distance =
                    ray.distanceToFront(patch->positions[a], patch->positions[b], patch->positions[c], triangleSlack)
                        .value_or(noDistance);
                if (distance < best.distance && styleOf(*candidate.node, nodeFaceOf(candidate, triangle)).drawn) {
                    best = {static_cast<PartId>(item), ray.at(distance), distance, nodeFaceOf(candidate, triangle),
                            triangle.face};
                    bestPatch = patch.get();
                    bestTriangle = triangle;
                }
            }
        }
    });
    if (!best.face)
        return std::nullopt;
    const Part& found = part(best.part);
    if (found.mesh) {
        best.plane = Plane::through(best.point, PartShading(found).lookOf(*bestPatch, bestTriangle).normal);
    } else {
        const Plane plane = found.toWorld.plane(planesOf(found)[bestTriangle.face]).normalised();
        best.plane = bestTriangle.flipped ? plane.flipped() : plane;
    }
    return best;
}

std::vector<PartId> Picker::around(const View& view, const Vec2& pixel, double reach, const Filter& filter) const {
    const Ray ray = view.ray(pixel);
    const auto reached = [&](const Bounds& bounds) {
        const Vec3 farthest = bounds.centre() + glm::sign(view.forward) * bounds.size() * 0.5;
        return ray.distanceTo(bounds.grown(reach * view.pixelSize(farthest))).has_value();
    };
    return search(reached, [&](const Part& each) { return !isEntity(each) && (!filter || filter(each)); });
}

bool Picker::canSee(const View& view, const Vec3& point) const {
    const std::optional<Vec2> pixel = view.project(point);
    if (!pixel || view.seeThrough)
        return pixel.has_value();
    const Ray ray = view.ray(*pixel);
    const std::optional<Hit> hit = surface(ray);
    return !hit || hit->distance > glm::distance(ray.origin, point) - 2 * view.pixelSize(point);
}

std::optional<Hit> Picker::outline(const View& view, const Vec2& pixel, const Filter& filter) const {
    const auto outlined = [&](const Part& each) {
        const bool shown =
            view.seeThrough || (each.owner == each.key && (each.carves || each.node->operation != Operation::Add));
        return shown && (!filter || filter(each));
    };
    std::vector<std::pair<double, Hit>> candidates;
    const Vec3 origin = view.ray(pixel).origin;
    for (const PartId id : around(view, pixel, pickReach, outlined)) {
        for (const PlacedBrush::Edge& edge : outlineOf(part(id)).edges()) {
            const View::Nearest nearest = view.nearestOn(edge.ends[0], edge.ends[1], pixel);
            if (nearest.pixels <= pickReach)
                candidates.emplace_back(nearest.pixels, Hit{id, nearest.point, glm::distance(origin, nearest.point)});
        }
    }
    // Of lines that fall on the same pixel, the nearest.
    std::ranges::sort(candidates, {},
                      [](const auto& each) { return std::pair(std::round(each.first), each.second.distance); });
    for (const auto& [pixels, hit] : candidates)
        if (canSee(view, hit.point))
            return hit;
    return std::nullopt;
}

std::optional<Vec3> Picker::corner(const View& view, const Vec2& pixel, const Filter& filter) const {
    std::optional<Vec3> best;
    double fewest = 3 * pickReach;
    for (const PartId id : around(view, pixel, fewest, filter)) {
        const PlacedBrush brush = placeBrush(part(id)).value_or(PlacedBrush{});
        for (const Vec3& point : brush.shape.corners) {
            const double pixels = view.pixelsTo(point, pixel);
            const bool inFront = best && pixels < fewest + 0.5 && glm::dot(point - *best, view.forward) < 0;
            if (pixels < fewest - 0.5 || inFront) {
                fewest = pixels;
                best = point;
            }
        }
    }
    return best;
}

std::vector<Hit> Picker::volumes(const Ray& ray, const Filter& filter) const {
    std::vector<Hit> hits;
    for (const PartId id : search([&](const Bounds& bounds) { return ray.distanceTo(bounds).has_value(); }, filter))
        if (const auto distance = distanceToVolume(ray, part(id)))
            hits.push_back({id, ray.at(*distance), *distance});
    std::ranges::sort(hits, {}, [&](const Hit& hit) { return std::pair(hit.distance, part(hit.part).key); });
    return hits;
}

std::optional<Hit> Picker::pick(const View& view, const Vec2& pixel) const {
    const auto unlocked = [](const Part& each) { return !each.locked; };
    const Ray ray = view.ray(pixel);
    const std::optional<Hit> solid = surface(ray, unlocked);
    const std::vector<Hit> entities = volumes(ray, [](const Part& each) { return isEntity(each) && !each.locked; });
    if (!entities.empty() && (!solid || view.seeThrough || entities.front().distance < solid->distance))
        return entities.front();
    const std::optional<Hit> edge = outline(view, pixel, unlocked);
    return edge ? edge : solid;
}

} // namespace mortise
