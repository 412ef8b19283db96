#include "core/editing/tools/sketch.h"

#include "core/document/error.h"
#include "core/editing/shapes/placed_brush.h"

#include <QLocale>

namespace mortise {

void Sketch::line(Vec3 from, Vec3 to, Role role, double width, bool dashed) {
    if (!view_.clip(from, to))
        return;
    // Painters are slow with dashes that run far out of the window.
    const Bounds window = Bounds{Vec3(0), Vec3(view_.size, 0)}.grown(16);
    const Vec3 start(view_.project(from).value_or(Vec2(0)), 0);
    const Vec3 end(view_.project(to).value_or(Vec2(0)), 0);
    const double length = glm::distance(start, end);
    if (length == 0)
        return;
    const Ray forth{start, (end - start) / length};
    const Ray back{end, -forth.direction};
    const double head = forth.distanceTo(window).value_or(length);
    const double tail = back.distanceTo(window).value_or(length);
    if (head + tail < length)
        overlay_.lines.push_back({Vec2(forth.at(head)), Vec2(back.at(tail)), role, width, dashed});
}

void Sketch::arrow(const Vec3& from, const Vec3& to, Role role, double width) {
    const auto start = view_.project(from);
    const auto tip = view_.project(to);
    if (!start || !tip || glm::distance(*start, *tip) < 1)
        return;
    const Vec2 along = glm::normalize(*tip - *start);
    const Vec2 across = Vec2(-along.y, along.x) * (3.5 + width);
    const Vec2 neck = *tip - along * 14.0;
    overlay_.lines.push_back({*start, neck, role, width});
    overlay_.polygons.push_back({{*tip + along * 2.0, neck + across, neck - across}, role});
}

void Sketch::dot(const Vec3& point, Role role, double radius, bool square) {
    if (const auto pixel = view_.project(point))
        overlay_.dots.push_back({*pixel, role, radius, square});
}

void Sketch::label(const Vec3& point, const QString& text, Role role) {
    if (const auto pixel = view_.project(point))
        overlay_.labels.push_back({*pixel, text, role});
}

void Sketch::face(std::span<const Vec3> corners, Role role, double opacity) {
    Overlay::Polygon polygon{.role = role, .opacity = opacity};
    for (std::size_t i = 0; i < corners.size(); ++i) {
        Vec3 from = corners[i];
        Vec3 to = corners[(i + 1) % corners.size()];
        if (!view_.clip(from, to))
            continue;
        line(from, to, role);
        polygon.corners.push_back(view_.project(from).value_or(Vec2(0)));
        if (to != corners[(i + 1) % corners.size()])
            polygon.corners.push_back(view_.project(to).value_or(Vec2(0)));
    }
    if (polygon.corners.size() >= 3)
        overlay_.polygons.push_back(std::move(polygon));
}

void Sketch::outline(const PlacedBrush& brush, Role role, bool dashed) {
    for (const PlacedBrush::Edge& edge : brush.edges())
        line(edge.ends[0], edge.ends[1], role, dashed ? 1 : 1.5, dashed);
}

void Sketch::box(const Bounds& bounds, const Transform& toWorld, Role role, bool dashed) {
    const std::array<Vec3, 8> corners = cornersOf(bounds);
    for (std::size_t i = 0; i < 8; ++i)
        for (const std::size_t bit : {1, 2, 4})
            if ((i & bit) == 0)
                line(toWorld.point(corners[i]), toWorld.point(corners[i | bit]), role, dashed ? 1 : 1.5, dashed);
}

void Sketch::guide(const Vec3& point, const Vec3& direction, Role role) {
    const Vec3 reach = direction * view_.pixelSize(point) * 4000.0;
    line(point - reach, point + reach, role, 1, true);
}

Role axisRole(int axis) {
    return std::array{Role::AxisX, Role::AxisY, Role::AxisZ}[axis];
}

Role operationRole(Operation operation) {
    return std::array{Role::Add, Role::Subtract, Role::Intersect}[static_cast<std::size_t>(operation)];
}

QString numberText(double value) {
    return QLocale().toString(std::round(value * 1e4) / 1e4 + 0.0, 'f', QLocale::FloatingPointShortest);
}

QString lengthText(double metres) {
    return sizeText({metres});
}

QString sizeText(std::initializer_list<double> metres) {
    QStringList numbers;
    for (const double length : metres)
        numbers << numberText(length);
    return Error::tr("%1 m").arg(numbers.join(u" × "));
}

} // namespace mortise
