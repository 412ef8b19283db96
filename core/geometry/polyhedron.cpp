#include "core/geometry/polyhedron.h"

#include "core/geometry/limits.h"

#include <algorithm>

namespace mortise {
namespace {

/// The walls of a box a little larger than the world, in the order -X, +X, -Y, +Y, -Z, +Z.
const std::array<ExactPlane, 6>& worldWalls() {
    constexpr double reach = (limits::coordinate + 1024) * stepsPerMetre;
    static const std::array<ExactPlane, 6> walls{{{{-1, 0, 0}, reach},
                                                  {{1, 0, 0}, reach},
                                                  {{0, -1, 0}, reach},
                                                  {{0, 1, 0}, reach},
                                                  {{0, 0, -1}, reach},
                                                  {{0, 0, 1}, reach}}};
    return walls;
}

/// For each wall of a box, its corners (bit 0: high X) and the walls that bound its edges.
constexpr std::array<std::array<Polyhedron::Step, 4>, 6> boxRims{{{{{0, 2}, {4, 5}, {6, 3}, {2, 4}}},
                                                                  {{{1, 4}, {3, 3}, {7, 5}, {5, 2}}},
                                                                  {{{0, 4}, {1, 1}, {5, 5}, {4, 0}}},
                                                                  {{{2, 0}, {6, 5}, {7, 1}, {3, 4}}},
                                                                  {{{0, 0}, {2, 3}, {3, 1}, {1, 2}}},
                                                                  {{{4, 2}, {5, 1}, {7, 3}, {6, 0}}}}};

bool isUsable(const Plane& plane) {
    const double largest = largestComponent(magnitudes(plane.normal));
    return largest > 0 && std::isfinite(plane.normal.x + plane.normal.y + plane.normal.z) && !std::isnan(plane.offset);
}

} // namespace

/// Starts from a box and cuts each plane off it. One is kept for each thread, so that its buffers are too.
class Polyhedron::Carver {
public:
    enum class Outcome : std::uint8_t { Bounded, Empty, ReachesWorldWalls };

    Outcome carve(std::span<const ExactPlane> planes) {
        planes_ = planes;
        if (!startFromAxialPlanes())
            return Outcome::Empty;
        for (std::size_t i = 0; i < planes.size(); ++i)
            if (!planes[i].isAxial() && !cutOff(static_cast<Index>(i)))
                return Outcome::Empty;
        const bool open = std::ranges::any_of(faces_, [&](const Face& face) { return face.plane >= planes.size(); });
        return open ? Outcome::ReachesWorldWalls : Outcome::Bounded;
    }

    /// The same, for planes in metres that are changed first.
    template <typename Change>
    Outcome carveChanged(std::span<const Plane> planes, const Change& change) {
        std::vector<ExactPlane> changed;
        for (const Plane& plane : planes)
            changed.push_back(ExactPlane::nearest(change(plane.normalised())));
        return carve(changed);
    }

    /// Why planes that carved nothing, or reached the walls of the world, did so.
    ShapeFault diagnose(std::span<const Plane> planes, Outcome outcome) {
        if (outcome == Outcome::Empty) {
            const auto shrunk = [](const Plane& plane) { return Plane{plane.normal, plane.offset / 1024}; };
            const auto distant = [](const Plane& plane) { return plane.normalised().offset < -limits::coordinate; };
            const bool elsewhere = std::ranges::any_of(planes, distant) || carveChanged(planes, shrunk) != outcome;
            return elsewhere ? ShapeFault::OutOfRange : ShapeFault::Empty;
        }
        const auto drawnIn = [](const Plane& plane) { return Plane{plane.normal, 0.001}; };
        return carveChanged(planes, drawnIn) == Outcome::Bounded ? ShapeFault::OutOfRange : ShapeFault::Unbounded;
    }

    void copyTo(Polyhedron& shape) const {
        shape.faces_ = faces_;
        shape.steps_ = steps_;
        shape.corners_.reserve(corners_.size());
        for (const ExactPoint& corner : corners_) {
            const auto index = [&](std::size_t i) { return static_cast<Index>(corner.planes[i] - planes_.data()); };
            shape.corners_.push_back({corner.at, {index(0), index(1), index(2)}});
            shape.bounds_.include(corner.reach());
        }
        shape.bounds_ = {glm::floor(shape.bounds_.low), glm::ceil(shape.bounds_.high)};
        shape.axialFaces_ =
            std::ranges::count_if(faces_, [&](const Face& face) { return plane(face.plane).isAxial(); });
    }

private:
    using Index = std::uint16_t;
    struct Crossing {
        Index face;
        Index neighbour;
        Index corner;
    };

    [[nodiscard]] const ExactPlane& plane(Index index) const {
        return index < planes_.size() ? planes_[index] : worldWalls()[index - planes_.size()];
    }

    bool startFromAxialPlanes() {
        std::array<Index, 6> walls{};
        for (std::size_t wall = 0; wall < 6; ++wall)
            walls[wall] = static_cast<Index>(planes_.size() + wall);
        for (std::size_t i = 0; i < planes_.size(); ++i) {
            const ExactPlane& given = planes_[i];
            if (!given.isAxial())
                continue;
            Index& wall = walls[2 * given.axis() + (given.normal[given.axis()] > 0 ? 1 : 0)];
            if (given.offset < plane(wall).offset)
                wall = static_cast<Index>(i);
        }
        for (std::size_t wall = 0; wall < 6; wall += 2)
            if (plane(walls[wall]).offset + plane(walls[wall + 1]).offset <= 0)
                return false;

        corners_.clear();
        faces_.clear();
        steps_.clear();
        for (int i = 0; i < 8; ++i)
            corners_.push_back(
                ExactPoint::meet(plane(walls[i & 1]), plane(walls[2 + (i >> 1 & 1)]), plane(walls[4 + (i >> 2)])));
        for (std::size_t wall = 0; wall < 6; ++wall) {
            faces_.push_back({walls[wall], static_cast<Index>(steps_.size()), 4});
            for (const Step& step : boxRims[wall])
                steps_.push_back({step.corner, walls[step.edge]});
        }
        return true;
    }

    /// False if nothing is left.
    bool cutOff(Index cut) {
        sides_.resize(corners_.size());
        int least = 1;
        int most = -1;
        for (std::size_t i = 0; i < corners_.size(); ++i) {
            sides_[i] = side(corners_[i], planes_[cut]);
            least = std::min(least, sides_[i]);
            most = std::max(most, sides_[i]);
        }
        if (least >= 0 || most <= 0)
            return least < 0;

        crossings_.clear();
        nextSteps_.clear();
        capSteps_.resize(corners_.size() + faces_.size());
        std::size_t kept = 0;
        for (const Face face : faces_) {
            const auto first = static_cast<Index>(nextSteps_.size());
            clipFace(face, cut);
            if (nextSteps_.size() > first)
                faces_[kept++] = {face.plane, first, static_cast<Index>(nextSteps_.size() - first)};
        }
        faces_.resize(kept);
        addCap(cut);
        steps_.swap(nextSteps_);
        dropCornersInFront();
        return true;
    }

    void clipFace(const Face& face, Index cut) {
        const std::span<const Step> rim = std::span(steps_).subspan(face.firstStep, face.stepCount);
        if (std::ranges::none_of(rim, [&](const Step& step) { return sides_[step.corner] < 0; }))
            return;
        const std::size_t first = nextSteps_.size();
        clipRim(
            rim, cut, [&](std::size_t i) { return sides_[rim[i].corner]; },
            [&](std::size_t i) { return crossing(face.plane, rim[i].edge, cut); },
            [&](const Step& step) { nextSteps_.push_back(step); });
        // The cap runs along each new edge the other way.
        for (std::size_t i = first; i < nextSteps_.size(); ++i) {
            if (nextSteps_[i].edge == cut) {
                capStart_ = nextSteps_[i + 1 < nextSteps_.size() ? i + 1 : first].corner;
                capSteps_[capStart_] = {nextSteps_[i].corner, face.plane};
            }
        }
    }

    Index crossing(Index face, Index neighbour, Index cut) {
        for (const Crossing& made : crossings_)
            if (made.face == neighbour && made.neighbour == face)
                return made.corner;
        crossings_.push_back({face, neighbour, static_cast<Index>(corners_.size())});
        corners_.push_back(ExactPoint::meet(plane(face), plane(neighbour), plane(cut)));
        return crossings_.back().corner;
    }

    void addCap(Index cut) {
        const auto first = static_cast<Index>(nextSteps_.size());
        Index corner = capStart_;
        do {
            nextSteps_.push_back({corner, capSteps_[corner].edge});
            corner = capSteps_[corner].corner;
        } while (corner != capStart_);
        faces_.push_back({cut, first, static_cast<Index>(nextSteps_.size() - first)});
    }

    void dropCornersInFront() {
        renumbered_.resize(corners_.size());
        Index kept = 0;
        for (std::size_t i = 0; i < corners_.size(); ++i) {
            renumbered_[i] = kept;
            if (i >= sides_.size() || sides_[i] <= 0)
                corners_[kept++] = corners_[i];
        }
        corners_.resize(kept);
        for (Step& step : steps_)
            step.corner = renumbered_[step.corner];
    }

    std::span<const ExactPlane> planes_;
    std::vector<ExactPoint> corners_;
    std::vector<Face> faces_;
    std::vector<Step> steps_;
    std::vector<Step> nextSteps_;
    std::vector<int> sides_;
    std::vector<Crossing> crossings_;
    /// By corner: the corner that follows it round the cap, and the face beside that edge.
    std::vector<Step> capSteps_;
    Index capStart_ = 0;
    std::vector<Index> renumbered_;
};

Polyhedron::Result Polyhedron::boundedBy(std::span<const Plane> planes) {
    if (planes.size() > limits::planesPerBrush)
        return {nullptr, ShapeFault::TooManyPlanes};
    if (planes.empty() || !std::ranges::all_of(planes, isUsable))
        return {nullptr, ShapeFault::Empty};

    auto shape = std::make_shared<Polyhedron>();
    shape->planes_.reserve(planes.size());
    for (const Plane& plane : planes)
        shape->planes_.push_back(ExactPlane::nearest(plane));

    thread_local Carver carver;
    if (const auto outcome = carver.carve(shape->planes_); outcome != Carver::Outcome::Bounded)
        return {nullptr, carver.diagnose(planes, outcome)};
    carver.copyTo(*shape);
    if (!withinLimits(shape->bounds_))
        return {nullptr, ShapeFault::OutOfRange};
    return {std::move(shape), std::nullopt};
}

bool Polyhedron::keepsOut(const Polyhedron& other, double margin) const {
    if (fillsBounds())
        return false;
    const Vec3 centre = other.bounds_.centre();
    const Vec3 half = other.bounds_.size() * 0.5;
    return std::ranges::any_of(faces().subspan(axialFaces_), [&](const Face& face) {
        const ExactPlane& plane = planes_[face.plane];
        const double clear = plane.offset + margin * plane.weight;
        // The bounds mostly settle it, and spare fetching the corners.
        const double height = glm::dot(plane.normal, centre) - clear;
        const double spread = glm::dot(magnitudes(plane.normal), half);
        if (other.fillsBounds() || std::abs(height) > spread)
            return height > spread;
        return std::ranges::all_of(other.corners_,
                                   [&](const Corner& corner) { return glm::dot(plane.normal, corner.at) > clear; });
    });
}

bool Polyhedron::surfaceMayReach(const Bounds& box, double margin) const {
    const Vec3 centre = box.centre();
    const Vec3 half = box.size() * 0.5 + margin;
    bool inside = true;
    for (const Face& face : faces_) {
        const ExactPlane& plane = planes_[face.plane];
        const double height = glm::dot(plane.normal, centre) - plane.offset;
        const double spread = glm::dot(magnitudes(plane.normal), half);
        if (height > spread)
            return false;
        inside = inside && height < -spread;
    }
    return !inside;
}

} // namespace mortise
