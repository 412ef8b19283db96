#include "ui/render/entity_drawing.h"

#include "core/assets/light.h"
#include "core/editing/picker.h"
#include "core/editing/shapes/placed_brush.h"
#include "core/editing/shapes/placing.h"
#include "ui/render/colours.h"
#include "ui/render/mesh_making.h"

#include <numbers>

namespace mortise::ui {
namespace {

constexpr double markerReach = entityMarkerSize / 2;

/// Lines of one colour, in the space of an entity that faces +X.
class EntityLines {
public:
    EntityLines(const Transform& toWorld, const QColor& colour) : toWorld_(toWorld), colour_(packed(colour)) {}

    void line(const Vec3& from, const Vec3& to) {
        for (const Vec3& end : {from, to}) {
            mesh.indices.push_back(static_cast<std::uint32_t>(mesh.vertices.size()));
            mesh.vertices.push_back({.position = toWorld_.point(end), .colour = colour_});
        }
    }

    void circle(const Vec3& centre, int axis, double radius, int sides) {
        for (int side = 0; side < sides; ++side)
            line(centre + onCircle(axis, radius, side, sides), centre + onCircle(axis, radius, side + 1, sides));
    }

    void box(const Bounds& bounds) {
        const std::array<Vec3, 8> corners = cornersOf(bounds);
        for (std::size_t corner = 0; corner < corners.size(); ++corner)
            for (const std::size_t bit : {1, 2, 4})
                if ((corner & bit) == 0)
                    line(corners[corner], corners[corner | bit]);
    }

    void arrow() {
        const Vec3 tip{3 * markerReach, 0, 0};
        line({markerReach, 0, 0}, tip);
        for (const double side : {-1, 1})
            line(tip, tip + Vec3(-0.6, 0, 0.4 * side) * markerReach);
    }

    void reach(const Light& light) {
        if (light.kind == Light::Kind::Point)
            for (int axis = 0; axis < 3; ++axis)
                circle(Vec3(0), axis, light.range, 64);
        if (light.kind != Light::Kind::Spot)
            return;
        const double half = light.cone * std::numbers::pi / 360;
        const Vec3 centre{light.range * std::cos(half), 0, 0};
        circle(centre, 0, light.range * std::sin(half), 48);
        for (int side = 0; side < 4; ++side)
            line(Vec3(0), centre + onCircle(0, light.range * std::sin(half), side, 4));
    }

    Mesh mesh;

private:
    static Vec3 onCircle(int axis, double radius, int step, int steps) {
        Vec3 point{0};
        point[(axis + 1) % 3] = radius * std::cos(2 * std::numbers::pi * step / steps);
        point[(axis + 2) % 3] = radius * std::sin(2 * std::numbers::pi * step / steps);
        return point;
    }

    Transform toWorld_;
    Rgba colour_;
};

Mesh octahedron(const Vec3& centre, double reach, const QColor& colour) {
    Mesh mesh;
    for (const Vec3& signs : cornersOf({Vec3(-1), Vec3(1)})) {
        const bool mirrored = signs.x * signs.y * signs.z < 0;
        for (const int axis : {0, mirrored ? 2 : 1, mirrored ? 1 : 2}) {
            Vec3 corner = centre;
            corner[axis] += signs[axis] * reach;
            mesh.indices.push_back(static_cast<std::uint32_t>(mesh.vertices.size()));
            mesh.vertices.push_back({corner, packedNormal(signs), packed(colour)});
        }
    }
    return mesh;
}

/// A light's own colour, warm where that is white, or else the class's.
QColor markerColour(const std::optional<Light>& light, const EntityClass* known) {
    const auto qColour = [](const glm::vec3& rgb) { return QColor::fromRgbF(rgb.r, rgb.g, rgb.b); };
    if (light)
        return qColour(light->colour == Vec3(1) ? Vec3(1, 0.91, 0.62) : light->colour);
    return known && known->colour ? qColour(*known->colour) : colours::entity;
}

glm::dmat3 axesFacing(const Vec3& direction) {
    const Vec3 side =
        glm::normalize(glm::cross(direction, std::abs(direction.y) < 0.99 ? Vec3(0, 1, 0) : Vec3(1, 0, 0)));
    return {direction, glm::cross(side, direction), side};
}

} // namespace

Drawing drawEntity(const Part& part, bool selected, const EntityClasses& classes) {
    const auto found = classes.find(std::get<Entity>(part.node->content).className);
    const EntityClass* known = found == classes.end() ? nullptr : &found->second;
    const std::optional<Light> light = lightOf(*part.node, part.toWorld);
    const QColor colour = markerColour(light, known);
    const Vec3& place = part.toWorld.translation;
    // Levels have many lights, and they hang in plain view.
    const double reach = light && !selected ? markerReach / 2 : markerReach;

    EntityLines edges({.translation = place}, selected ? colours::accent : colour);
    for (int axis = 0; axis < 3; ++axis)
        edges.circle(Vec3(0), axis, reach, 4);
    EntityLines guides({light ? axesFacing(light->direction) : uprightAxes(part.toWorld.linear), place},
                       selected ? colours::accent : colour);
    if (!light || light->kind != Light::Kind::Point)
        guides.arrow();
    if (known && !light && !known->bounds.empty())
        guides.box(known->bounds);
    if (light && selected)
        guides.reach(*light);

    Drawing drawing;
    addPiece(drawing, Layer::Surfaces, octahedron(place, reach, colour));
    addPiece(drawing, selected ? Layer::Selection : Layer::Edges, std::move(edges.mesh));
    addPiece(drawing, Layer::Outlines, std::move(guides.mesh));
    return drawing;
}

} // namespace mortise::ui
