#include "core/editing/shapes/drawn_shapes.h"

#include "core/document/error.h"
#include "core/document/tidy_number.h"
#include "core/editing/shapes/placed_brush.h"

#include <algorithm>

namespace mortise {
namespace {

Node boxFilling(const Bounds& bounds) {
    return {.content = Box{tidy(bounds.size())}, .placement = {.position = tidy(bounds.centre())}};
}

/// The unit axis along which stairs and ramps rise.
Vec3 runOf(const DrawnBox& box) {
    const Vec3 level = 1.0 - glm::abs(box.up);
    const int axis = dominantAxis(box.bounds.size() * level);
    Vec3 run{0};
    run[axis] = box.stroke[axis] < 0 ? -1 : 1;
    return run;
}

std::vector<NodeTree> stepsFilling(const DrawnBox& box, double grid) {
    const Vec3 size = box.bounds.size();
    const Vec3 run = runOf(box) * size;
    const Vec3 rise = box.up * size;
    const double riser = grid >= 0.125 && grid <= 0.25 ? grid : 0.25;
    const int count = static_cast<int>(std::clamp(std::round(glm::length(rise) / riser), 1.0, 256.0));
    const Vec3 width = size - glm::abs(run) - glm::abs(rise);
    const Vec3 foot = -0.5 * (run + rise + width);

    std::vector<NodeTree> steps;
    for (int step = 0; step < count; ++step) {
        Bounds bounds;
        bounds.include(foot + run * (static_cast<double>(step) / count));
        bounds.include(foot + (run + rise) * ((step + 1.0) / count) + width);
        steps.push_back(treeOf(boxFilling(bounds)));
    }
    return steps;
}

Hull rampFilling(const DrawnBox& box) {
    const Vec3 half = tidy(box.bounds.size() * 0.5);
    Hull hull;
    for (const Vec3& corner : cornersOf(Bounds{-half, half}))
        if (glm::dot(corner, box.up) < 0 || glm::dot(corner, runOf(box)) > 0)
            hull.points.push_back(corner);
    return hull;
}

Hull cylinderFilling(const DrawnBox& box) {
    constexpr int sides = 16;
    const Vec3 half = box.bounds.size() * 0.5;
    Hull hull;
    for (const double end : {-1.0, 1.0}) {
        for (int side = 0; side < sides; ++side) {
            const Vec3 spoke = Placement{.rotation = {0, 0, 360.0 * side / sides}}.transform().linear[0];
            Vec3 point{end};
            point[(box.pulled + 1) % 3] = spoke.x;
            point[(box.pulled + 2) % 3] = spoke.y;
            // Tenths of a millimetre keep the file short.
            for (int axis = 0; axis < 3; ++axis)
                point[axis] = std::abs(point[axis]) == 1 ? point[axis] * half[axis]
                                                         : std::round(point[axis] * half[axis] * 1e4) / 1e4;
            hull.points.push_back(tidy(point));
        }
    }
    return hull;
}

} // namespace

NodeTree drawnShape(DrawnShape shape, const DrawnBox& box, double grid) {
    Node node = boxFilling(box.bounds);
    const auto become = [&](const QString& name, Content content) {
        node.name = name.toStdString();
        node.content = std::move(content);
    };
    switch (shape) {
    case DrawnShape::Box: break;
    case DrawnShape::Ramp: become(Error::tr("Ramp"), rampFilling(box)); break;
    case DrawnShape::Cylinder: become(Error::tr("Cylinder"), cylinderFilling(box)); break;
    case DrawnShape::Stairs:
        become(Error::tr("Stairs"), Group{});
        return treeOf(std::move(node), stepsFilling(box, grid));
    }
    return treeOf(std::move(node));
}

} // namespace mortise
