#include "core/shapes/ear_clipping.h"

#include <algorithm>

namespace mortise {
namespace {

/// A face seen along its normal, as a ring from which corners are cut off.
class EarRing {
public:
    using Index = PolygonMesh::Index;

    EarRing(const PolygonMesh& mesh, const PolygonMesh::Face& face) {
        const Vec3 normal = mesh.areaVector(face);
        const int axis = dominantAxis(normal);
        for (Index i = 0; i < face.size; ++i) {
            const Vec3& point = mesh.vertices[mesh.corners[face.firstCorner + i]];
            const Vec2 seen{point[(axis + 1) % 3], normal[axis] < 0 ? -point[(axis + 2) % 3] : point[(axis + 2) % 3]};
            links_.push_back({seen, (i + face.size - 1) % face.size, (i + 1) % face.size});
        }
        for (Index i = 0; i < face.size; ++i)
            if (!isConvex(i))
                blockers_.push_back(i);
    }

    [[nodiscard]] Index next(Index corner) const { return links_[corner].next; }

    [[nodiscard]] bool isEar(Index corner) const {
        const Vec2& a = links_[links_[corner].previous].point;
        const Vec2& b = links_[corner].point;
        const Vec2& c = links_[links_[corner].next].point;
        const auto blocks = [&](Index other) {
            const Vec2& p = links_[other].point;
            return !links_[other].cut && p != a && p != b && p != c && bend(a, b, p) >= 0 && bend(b, c, p) >= 0 &&
                   bend(c, a, p) >= 0;
        };
        return isConvex(corner) && std::ranges::none_of(blockers_, blocks);
    }

    TriangleMesh::Triangle cut(Index corner) {
        Link& link = links_[corner];
        link.cut = true;
        links_[link.previous].next = link.next;
        links_[link.next].previous = link.previous;
        return {link.previous, corner, link.next};
    }

private:
    struct Link {
        Vec2 point;
        Index previous;
        Index next;
        bool cut = false;
    };

    [[nodiscard]] static double bend(const Vec2& a, const Vec2& b, const Vec2& c) {
        return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
    }

    [[nodiscard]] bool isConvex(Index corner) const {
        const Link& link = links_[corner];
        return bend(links_[link.previous].point, link.point, links_[link.next].point) > 0;
    }

    std::vector<Link> links_;
    /// Only a corner that is not convex can lie within an ear.
    std::vector<Index> blockers_;
};

} // namespace

void triangulate(const PolygonMesh& mesh, const PolygonMesh::Face& face, std::vector<TriangleMesh::Triangle>& out) {
    const PolygonMesh::Index first = face.firstCorner;
    if (face.size == 3) {
        out.push_back({first, first + 1, first + 2});
        return;
    }
    EarRing ring(mesh, face);
    PolygonMesh::Index corner = 1;
    // Once a whole round finds no ear, the rest is a fan. Overlaps in it cancel by winding number.
    bool hasEars = true;
    for (PolygonMesh::Index left = face.size; left >= 3; --left) {
        for (PolygonMesh::Index tried = 0; hasEars && left > 3 && !ring.isEar(corner); corner = ring.next(corner))
            hasEars = ++tried < left;
        const auto [a, b, c] = ring.cut(corner);
        out.push_back({first + a, first + b, first + c});
        corner = c;
    }
}

} // namespace mortise
