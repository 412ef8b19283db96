#include "tests/build/exact_oracle.h"

#include <CGAL/Exact_rational.h>
#include <CGAL/Nef_polyhedron_3.h>
#include <CGAL/Polyhedron_3.h>
#include <CGAL/Simple_cartesian.h>
#include <CGAL/convex_hull_3.h>

namespace mortise::test {
namespace {

using Kernel = CGAL::Simple_cartesian<CGAL::Exact_rational>;
using Nef = CGAL::Nef_polyhedron_3<Kernel>;
using Map = Kernel::Aff_transformation_3;

Map exactly(const Transform& t) {
    const glm::dmat3& m = t.linear;
    return {m[0].x, m[1].x,          m[2].x, t.translation.x, m[0].y, m[1].y,
            m[2].y, t.translation.y, m[0].z, m[1].z,          m[2].z, t.translation.z};
}

Nef brushOf(const Node& node, const Map& toWorld) {
    std::vector<Vec3> corners;
    if (const auto* box = std::get_if<Box>(&node.content))
        for (int i = 0; i < 8; ++i)
            corners.push_back((Vec3(i & 1, i >> 1 & 1, i >> 2) - 0.5) * box->size);
    else
        corners = std::get<Hull>(node.content).points;
    std::vector<Kernel::Point_3> points;
    points.reserve(corners.size());
    for (const Vec3& corner : corners)
        points.push_back(toWorld(Kernel::Point_3(corner.x, corner.y, corner.z)));
    CGAL::Polyhedron_3<Kernel> hull;
    CGAL::convex_hull_3(points.begin(), points.end(), hull);
    return Nef(hull);
}

Nef fold(const Scene& scene, const std::vector<NodeTree>& list, const Map& above, Nef solid) {
    for (const NodeTree& tree : list) {
        const Map toWorld = above * exactly(tree.node->placement.transform());
        const auto* instance = std::get_if<Instance>(&tree.node->content);
        const NodeTree& body = instance ? scene.prefabs.at(instance->prefab) : tree;
        const auto* group = std::get_if<Group>(&body.node->content);
        if (group && group->passThrough) {
            solid = fold(scene, body.children, toWorld, solid);
            continue;
        }
        const Nef operand = group ? fold(scene, body.children, toWorld, Nef()) : brushOf(*tree.node, toWorld);
        switch (tree.node->operation) {
        case Operation::Add: solid += operand; break;
        case Operation::Subtract: solid -= operand; break;
        case Operation::Intersect: solid *= operand; break;
        }
    }
    return solid;
}

Vec3 approximately(const Kernel::Point_3& point) {
    return {CGAL::to_double(point.x()), CGAL::to_double(point.y()), CGAL::to_double(point.z())};
}

} // namespace

TrueMeasures measureExactly(const Scene& scene) {
    const Nef solid = fold(scene, scene.nodes, Map(CGAL::IDENTITY), Nef());
    TrueMeasures measures;
    for (auto facet = solid.halffacets_begin(); facet != solid.halffacets_end(); ++facet) {
        // Faces and lines that a subtraction leaves on their own have the same on both sides.
        if (!facet->incident_volume()->mark() || facet->twin()->incident_volume()->mark())
            continue;
        Vec3 areaVector{0};
        Vec3 corner{0};
        for (auto cycle = facet->facet_cycles_begin(); cycle != facet->facet_cycles_end(); ++cycle) {
            if (!cycle.is_shalfedge())
                continue;
            const Nef::SHalfedge_const_handle first(cycle);
            Nef::SHalfedge_const_handle edge = first;
            do {
                corner = approximately(edge->source()->source()->point());
                edge = edge->next();
                areaVector += glm::cross(corner, approximately(edge->source()->source()->point())) / 2.0;
            } while (edge != first);
        }
        measures.area += glm::length(areaVector);
        measures.volume += glm::dot(areaVector, corner) / 3;
    }
    measures.volume = std::abs(measures.volume);
    return measures;
}

} // namespace mortise::test
