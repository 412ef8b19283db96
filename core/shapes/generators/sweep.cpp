#include "core/shapes/generators/common.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace mortise::generators {
namespace {

/// The path with no repeated point. A closed one does not repeat its first at the end either.
Path distinctPointsOf(const Parameters& parameters) {
    const auto same = [](const Vec3& a, const Vec3& b) { return glm::distance(a, b) < 1e-6; };
    Path path = parameters.path("path");
    path.erase(std::unique(path.begin(), path.end(), same), path.end());
    if (parameters.flag("closed") && path.size() > 1 && same(path.front(), path.back()))
        path.pop_back();
    if (path.size() < (parameters.flag("closed") ? 3U : 2U))
        throw SenselessParameter("path", shapeText("needs two points, or three if it is closed"));
    return path;
}

/// Cuts each corner with edges that touch an arc, so the straight stretches stay where they are.
Path roundedPathOf(const Parameters& parameters) {
    const Path path = distinctPointsOf(parameters);
    const std::size_t count = path.size();
    Path rounded;
    for (std::size_t i = 0; i < count; ++i) {
        const Vec3 before = path[i] - path[(i + count - 1) % count];
        const Vec3 after = path[(i + 1) % count] - path[i];
        const Vec3 in = glm::normalize(before);
        const Vec3 out = glm::normalize(after);
        const double bend = std::acos(std::clamp(glm::dot(in, out), -1.0, 1.0));
        const bool isEnd = !parameters.flag("closed") && (i == 0 || i + 1 == count);
        if (!isEnd && bend > 3.1)
            throw SenselessParameter("path", shapeText("turns back on itself"));
        const int facets =
            static_cast<int>(std::ceil(bend * parameters.count("sides") / (2 * std::numbers::pi) - 1e-9));
        if (isEnd || facets < 2 || parameters.number("rounding") == 0) {
            rounded.push_back(path[i]);
            continue;
        }
        const double room = std::min(glm::length(before), glm::length(after)) / 2;
        const double radius = std::min(parameters.number("rounding"), room / std::tan(bend / 2));
        const Vec3 inward = glm::normalize(out - in * glm::dot(in, out));
        const Vec3 centre = path[i] - in * (radius * std::tan(bend / 2)) + inward * radius;
        const double step = bend / facets;
        for (int facet = 0; facet < facets; ++facet) {
            const double angle = step * (facet + 0.5);
            rounded.push_back(centre +
                              (in * std::sin(angle) - inward * std::cos(angle)) * (radius / std::cos(step / 2)));
        }
        if (rounded.size() > mostOutlinePoints)
            throw SenselessParameter("path", shapeText("has more points than the limit of 2,048"));
    }
    return rounded;
}

/// Z runs along the path, X is level, and Y is as upright as it can be.
Transform frameAlong(const Vec3& from, const Vec3& to) {
    const Vec3 along = glm::normalize(to - from);
    const Vec3 level = glm::cross(Vec3(0, 1, 0), along);
    const Vec3 across = glm::length(level) < 1e-9 ? Vec3(1, 0, 0) : glm::normalize(level);
    return {{across, glm::cross(along, across), along}, from};
}

/// Sliding each section on to the next mitre keeps every face flat and the profile true, with no twist.
void appendSwept(const Profile& profile, const Path& path, bool closed, std::vector<Piece>& pieces) {
    const std::size_t count = path.size();
    const std::size_t stretches = closed ? count : count - 1;
    const auto direction = [&](std::size_t i) { return glm::normalize(path[(i + 1) % count] - path[i % count]); };
    const auto mitre = [&](std::size_t i) {
        const Vec3 in = direction(closed || i > 0 ? i + count - 1 : 0);
        return Plane::through(path[i % count], in + (closed || i < stretches ? direction(i) : in));
    };
    const auto slid = [](Section section, const Vec3& along, const Plane& onto) {
        for (Vec3& corner : section)
            corner -= along * (onto.heightOf(corner) / glm::dot(onto.normal, along));
        return section;
    };
    Section start = slid(profile.placedIn(frameAlong(path[0], path[1])), direction(0), mitre(0));
    for (std::size_t i = 0; i < stretches; ++i) {
        Section end = slid(start, direction(i), mitre(i + 1));
        for (std::size_t corner = 0; corner < end.size(); ++corner)
            if (glm::dot(end[corner] - start[corner], direction(i)) < 1e-4)
                throw SenselessParameter("path", shapeText("bends too tightly for the profile"));
        pieces.push_back(lofted(start, end,
                                {!closed && i == 0 ? Surface::Start : Surface::Joint,
                                 !closed && i + 1 == stretches ? Surface::End : Surface::Joint, profile.edges}));
        start = std::move(end);
    }
}

std::vector<Piece> sweepPieces(const Parameters& parameters) {
    const Path path = roundedPathOf(parameters);
    std::vector<Piece> pieces;
    std::size_t faces = 0;
    for (const OutlinePart& part : convexPartsOf(parameters, "profile", parameters.count("sides"))) {
        checkFacesOfShape(faces += part.corners.size() * path.size(), "path");
        appendSwept(Profile::of(part), path, parameters.flag("closed"), pieces);
    }
    return pieces;
}

Transform sweepStart(const Parameters& parameters) {
    const Path path = distinctPointsOf(parameters);
    return frameAlong(path[0], path[1]);
}

void fitSweep(Parameters& parameters, const Vec3& size, bool) {
    const Vec3 half = size * 0.5;
    const double width = std::min({size.y, size.x / 4, size.z / 4}) / 2;
    parameters.set("profile",
                   Outline{{{{-width, -half.y}}, {{width, -half.y}}, {{width, half.y}}, {{-width, half.y}}}});
    parameters.set("path",
                   Path{{width - half.x, 0, half.z}, {width - half.x, 0, width - half.z}, {half.x, 0, width - half.z}});
    parameters.set("rounding", 3 * width);
}

} // namespace

GeneratorKind sweep() {
    const Parameter profile{"profile", shapeText("Profile"), Parameter::Type::Outline,
                            Outline{{{{-0.25, 0}, 180}, {{0.25, 0}, 180}}}};
    const Parameter path{"path", shapeText("Path"), Parameter::Type::Path, Path{{-1, 0, 1}, {-1, 0, -1}, {1, 0, -1}}};
    return {.name = "sweep",
            .label = shapeText("Sweep"),
            .parameters = {profile.draggedIn(sweepStart), path.draggedIn(ownSpace),
                           Parameter::length("rounding", shapeText("Rounding"), 0, 0),
                           Parameter::flag("closed", shapeText("Closed")), sidesParameter()},
            .pieces = sweepPieces,
            .fit = fitSweep};
}

} // namespace mortise::generators
