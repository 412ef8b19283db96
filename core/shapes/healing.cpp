#include "core/shapes/healing.h"

#include "core/geometry/bounds_tree.h"
#include "core/geometry/exact_plane.h"

#include <algorithm>
#include <utility>

namespace mortise {
namespace {

struct HealingFace {
    std::uint32_t brush = 0;
    const ConvexShape::Face* face = nullptr;
    /// Any one of its corners.
    Vec3 corner{0};
    /// With a unit normal.
    Plane plane;
    Bounds bounds;
    /// Faces with more of it give their planes to others.
    double standing = 0;
    bool settled = false;
};

class Healer {
public:
    explicit Healer(std::span<const HealingBrush> brushes) : brushes_(brushes), touching_(brushes.size()) {
        std::vector<BoundsTree::Entry> entries;
        for (std::uint32_t brush = 0; brush < brushes.size(); ++brush) {
            firstFace_.push_back(faces_.size());
            Bounds whole;
            for (const ConvexShape::Face& face : brushes[brush].shape->faces)
                whole.include(faces_.emplace_back(describe(brush, face)).bounds);
            entries.push_back({static_cast<BoundsTree::Item>(brush), whole});
            bounds_.push_back(whole);
        }
        firstFace_.push_back(faces_.size());
        tree_.update(entries);
    }

    std::size_t heal() {
        settleLoneUprights();
        std::vector<HealingFace*> leaders;
        for (HealingFace& face : faces_)
            if (!face.settled)
                leaders.push_back(&face);
        std::ranges::stable_sort(leaders, std::greater(), &HealingFace::standing);
        for (HealingFace* leader : leaders)
            if (!std::exchange(leader->settled, true))
                spread(*leader);
        return moved_;
    }

private:
    [[nodiscard]] Plane& planeOf(const HealingFace& face) const {
        return (*brushes_[face.brush].planes)[face.face->plane];
    }

    [[nodiscard]] HealingFace describe(std::uint32_t brush, const ConvexShape::Face& face) const {
        HealingFace described{brush, &face, brushes_[brush].shape->corners[face.corners.front()]};
        described.plane = planeOf(described).normalised();
        for (const std::uint32_t corner : face.corners)
            described.bounds.include(brushes_[brush].shape->corners[corner]);
        const bool upright = largestComponent(glm::abs(described.plane.normal)) == 1;
        described.standing = glm::length(described.bounds.size()) + (upright ? 1e6 : 0);
        return described;
    }

    [[nodiscard]] bool liesIn(const HealingFace& face, const Plane& plane) const {
        return std::abs(glm::dot(face.plane.normal, plane.normal)) > 0.9999 &&
               std::ranges::all_of(face.face->corners, [&](std::uint32_t corner) {
                   return std::abs(plane.heightOf(brushes_[face.brush].shape->corners[corner])) <= healingReach;
               });
    }

    /// Most faces are upright, with no other plane near theirs anywhere in the level, and so need no search.
    void settleLoneUprights() {
        for (int axis = 0; axis < 3; ++axis) {
            std::vector<double> heights;
            for (const HealingFace& face : faces_)
                if (face.bounds.size()[axis] <= 2 * healingReach)
                    heights.insert(heights.end(), {face.bounds.low[axis], face.bounds.high[axis]});
            std::ranges::sort(heights);
            for (HealingFace& face : faces_) {
                if (std::abs(face.plane.normal[axis]) != 1 || face.bounds.size()[axis] > 0)
                    continue;
                const double height = face.bounds.low[axis];
                face.settled = *std::ranges::lower_bound(heights, height - healingReach) ==
                               *(std::ranges::upper_bound(heights, height + healingReach) - 1);
            }
        }
    }

    /// From face to touching face. Each is measured against the leader, so small steps cannot add up.
    void spread(const HealingFace& leader) {
        for (reached_ = {&leader}; !reached_.empty();) {
            const Bounds reach = reached_.back()->bounds.grown(healingReach);
            const std::span<const std::uint32_t> near = touching(reached_.back()->brush);
            reached_.pop_back();
            for (const std::uint32_t brush : near) {
                if (!reach.overlaps(bounds_[brush]))
                    continue;
                for (std::size_t i = firstFace_[brush]; i < firstFace_[brush + 1]; ++i) {
                    HealingFace& face = faces_[i];
                    // This test comes first because it nearly always fails.
                    if (std::abs(leader.plane.heightOf(face.corner)) <= healingReach && !face.settled &&
                        reach.overlaps(face.bounds) && liesIn(face, leader.plane) && follow(face, leader))
                        reached_.push_back(&face);
                }
            }
        }
    }

    /// The brush itself too. One search serves all its faces.
    std::span<const std::uint32_t> touching(std::uint32_t brush) {
        std::vector<std::uint32_t>& found = touching_[brush];
        if (found.empty())
            tree_.overlapping(bounds_[brush].grown(healingReach),
                              [&](BoundsTree::Item other) { found.push_back(other); });
        return found;
    }

    /// False if its brush would be the worse for it.
    bool follow(HealingFace& face, const HealingFace& leader) {
        const bool opposite = glm::dot(face.plane.normal, leader.plane.normal) < 0;
        const Plane wanted = opposite ? planeOf(leader).flipped() : planeOf(leader);
        const auto roundAlike = [](const Plane& a, const Plane& b) {
            const ExactPlane first = ExactPlane::nearest(a);
            const ExactPlane second = ExactPlane::nearest(b);
            return first.normal == second.normal && first.offset == second.offset;
        };
        if (face.plane != (opposite ? leader.plane.flipped() : leader.plane) && !roundAlike(planeOf(face), wanted)) {
            const Plane before = std::exchange(planeOf(face), wanted);
            if (faultOf(*brushes_[face.brush].planes)) {
                planeOf(face) = before;
                return false;
            }
            ++moved_;
        }
        return face.settled = true;
    }

    std::span<const HealingBrush> brushes_;
    std::vector<HealingFace> faces_;
    /// By brush, and one more for the end.
    std::vector<std::size_t> firstFace_;
    std::vector<Bounds> bounds_;
    std::vector<std::vector<std::uint32_t>> touching_;
    BoundsTree tree_;
    std::vector<const HealingFace*> reached_;
    std::size_t moved_ = 0;
};

} // namespace

std::size_t healGaps(std::span<const HealingBrush> brushes) {
    return Healer(brushes).heal();
}

} // namespace mortise
