#include "core/geometry/winding.h"

#include <algorithm>

namespace mortise {
namespace {

/// A ray that leaves the front of a piece, along the axis that is nearest its normal.
class WindingRay {
public:
    WindingRay(const ExactMesh& mesh, const PolygonCorner& corners, const ExactPlane& plane)
        : mesh_(mesh), corners_(corners), axis_(dominantAxis(plane.normal)), way_(signOf(plane.normal[axis_])),
          projection_(Projection::facing(plane.normal)) {}

    /// From the middle of the piece, in doubles. Nothing if that comes too near an edge to be sure.
    std::optional<Winding> fromMiddle() {
        const Vec3 middle = (corners_[0]->at + corners_[1]->at + corners_[2]->at) / 3.0;
        const double slack = corners_[0]->slack + corners_[1]->slack + corners_[2]->slack;
        bool sure = true;
        cast(Bounds{middle, middle}.grown(slack),
             [&](ExactMesh::Index triangle) { sure = sure && estimate(triangle, middle, slack); });
        return sure ? std::optional(winding_) : std::nullopt;
    }

    /// From next to the corner, exactly.
    Winding fromCorner() {
        cast(corners_[0]->reach(), [&](ExactMesh::Index triangle) {
            const TriangleCorners at = mesh_.corners(triangle);
            const WidePlane plane = WidePlane::through(at[0], at[1], at[2]);
            const int up = signOf(plane.normal[axis_]);
            const auto inside = [&](int i) {
                return sideNearCorner(corners_, WidePlane::along(at[i], at[(i + 1) % 3], axis_)) == -up;
            };
            if (up != 0 && inside(0) && inside(1) && inside(2))
                count(triangle, up * way_, -sideNearCorner(corners_, plane) * up * way_);
        });
        return winding_;
    }

private:
    template <typename Visit>
    void cast(Bounds column, const Visit& visit) {
        winding_ = {};
        (way_ > 0 ? column.high : column.low)[axis_] = way_ * std::numeric_limits<double>::infinity();
        mesh_.search([&](const Bounds& bounds) { return column.overlaps(bounds); }, visit);
    }

    /// `facing`: 1 if the ray leaves the solid there. `ahead`: 1 on the ray, 0 in the piece, -1 behind it.
    void count(ExactMesh::Index triangle, int facing, int ahead) {
        winding_.behind += ahead >= 0 ? facing : 0;
        winding_.inFront += ahead > 0 ? facing : 0;
        if (ahead == 0 && facing > 0)
            winding_.lastAligned = std::max(winding_.lastAligned.value_or(0), triangle);
    }

    /// False if it cannot tell.
    bool estimate(ExactMesh::Index triangle, const Vec3& from, double slack) {
        const TriangleCorners at = mesh_.corners(triangle);
        Vec3 shares{0};
        Vec3 doubts{0};
        Vec3 depths{0};
        for (int i = 0; i < 3; ++i) {
            const Vec2 p = projection_(at[(i + 1) % 3] - from);
            const Vec2 q = projection_(at[(i + 2) % 3] - from);
            const double pSize = std::abs(p.x) + std::abs(p.y);
            const double qSize = std::abs(q.x) + std::abs(q.y);
            shares[i] = p.x * q.y - p.y * q.x;
            doubts[i] = 2 * slack * (pSize + qSize + slack) + 0x1p-48 * pSize * qSize;
            depths[i] = (at[i][axis_] - from[axis_]) * way_;
        }
        if (largestComponent(shares - doubts) > 0 && largestComponent(-shares - doubts) > 0)
            return true;
        if (largestComponent(doubts - magnitudes(shares)) >= 0)
            return false;

        const int facing = signOf(shares.x);
        const double depth = glm::dot(shares, depths) * facing;
        if (std::abs(depth) >
            2 * glm::dot(doubts, magnitudes(depths) + slack) + 2 * slack * glm::dot(magnitudes(shares), Vec3(1))) {
            count(triangle, facing, signOf(depth));
            return true;
        }
        if (sideNearCorner(corners_, WidePlane::through(at[0], at[1], at[2])) != 0)
            return false;
        count(triangle, facing, 0);
        return true;
    }

    const ExactMesh& mesh_;
    PolygonCorner corners_;
    int axis_;
    int way_;
    Projection projection_;
    Winding winding_;
};

} // namespace

Winding windingAt(const ExactMesh& mesh, const PolygonCorner& corners, const ExactPlane& plane) {
    WindingRay ray(mesh, corners, plane);
    const std::optional<Winding> winding = ray.fromMiddle();
    return winding ? *winding : ray.fromCorner();
}

} // namespace mortise
