#include "core/editing/shapes/shape_handles.h"

#include "core/document/generator_fields.h"
#include "core/document/tidy_number.h"
#include "core/shapes/outline.h"

#include <glm/trigonometric.hpp>

namespace mortise {
namespace {

using HandleKind = ShapeHandle::Kind;

/// To the right of the way from one point to the other, and half as long.
Vec2 besideEdge(const Vec2& from, const Vec2& to) {
    return Vec2(to.y - from.y, from.x - to.x) * 0.5;
}

void appendOutlineHandles(const Outline& outline, ShapeHandle handle, std::vector<ShapeHandle>& handles) {
    for (handle.ring = 0; handle.ring < outline.size(); ++handle.ring) {
        const auto& ring = outline[handle.ring];
        for (handle.index = 0; handle.index < ring.size(); ++handle.index) {
            const auto& [from, arc] = ring[handle.index];
            const Vec2& to = ring[(handle.index + 1) % ring.size()].at;
            handle.kind = HandleKind::Corner;
            handle.at = {from, 0};
            handles.push_back(handle);
            handle.kind = HandleKind::Middle;
            handle.at = {(from + to) * 0.5 + besideEdge(from, to) * std::tan(glm::radians(arc) / 4), 0};
            handles.push_back(handle);
        }
    }
}

void appendPathHandles(const Path& path, ShapeHandle handle, std::vector<ShapeHandle>& handles) {
    for (handle.index = 0; handle.index < path.size(); ++handle.index) {
        handle.kind = HandleKind::Corner;
        handle.at = path[handle.index];
        handles.push_back(handle);
        if (handle.index + 1 == path.size())
            break;
        handle.kind = HandleKind::Middle;
        handle.at = (path[handle.index] + path[handle.index + 1]) * 0.5;
        handles.push_back(handle);
    }
}

void appendHandles(const Parameter& parameter, const Parameters& parameters, std::vector<ShapeHandle>& handles) {
    const ParameterValue& value = parameters[parameter.name];
    if (parameter.type == Parameter::Type::Size) {
        for (int side = 0; side < 6; ++side) {
            const Vec3 way = glm::dmat3(side % 2 == 0 ? -1 : 1)[side / 2];
            handles.push_back({HandleKind::Side, &parameter, {}, way * std::get<Vec3>(value) * 0.5, way});
        }
    }
    if (!parameter.handle)
        return;
    const Transform space = parameter.handle(parameters);
    if (const auto* number = std::get_if<double>(&value))
        handles.push_back({HandleKind::Number, &parameter, space, {*number, 0, 0}, {1, 0, 0}});
    else if (const auto* offset = std::get_if<Vec3>(&value))
        handles.push_back({HandleKind::Offset, &parameter, space, *offset});
    else if (const auto* outline = std::get_if<Outline>(&value))
        appendOutlineHandles(*outline, {.parameter = &parameter, .space = space}, handles);
    else
        appendPathHandles(std::get<Path>(value), {.parameter = &parameter, .space = space}, handles);
}

Node withSideAt(const Node& node, const ShapeHandle& handle, const Vec3& point) {
    const double growth = glm::dot(point - handle.at, handle.way);
    const Vec3 size = generatorOf(node)->parameters().vector(handle.parameter->name);
    Node resized = withParameter(node, handle.parameter->name, tidy(size + glm::abs(handle.way) * growth));
    resized.placement.position = tidy(node.placement.transform().point(handle.way * (growth / 2)));
    return resized;
}

Outline withCornerAt(Outline outline, const ShapeHandle& handle, const Vec2& point) {
    auto& ring = outline[handle.ring];
    auto corner = ring.begin() + static_cast<std::ptrdiff_t>(handle.index);
    if (handle.kind == HandleKind::Middle) {
        corner->arc /= 2;
        corner = ring.insert(corner + 1, *corner);
    }
    corner->at = point;
    if (std::ranges::count(ring, point, &OutlinePoint::at) > 1)
        ring.erase(corner);
    return outline;
}

Path withCornerAt(Path path, const ShapeHandle& handle, const Vec3& point) {
    auto corner = path.begin() + static_cast<std::ptrdiff_t>(handle.index);
    if (handle.kind == HandleKind::Middle)
        corner = path.insert(corner + 1, point);
    *corner = point;
    path.erase(std::unique(path.begin(), path.end()), path.end());
    return path;
}

} // namespace

std::vector<ShapeHandle> handlesOf(const Generator& generator) {
    std::vector<ShapeHandle> handles;
    for (const Parameter& parameter : generator.parameters().described())
        appendHandles(parameter, generator.parameters(), handles);
    if (generator.repeats())
        handles.push_back({HandleKind::Pivot});
    return handles;
}

std::vector<std::vector<Vec3>> wiresOf(const Generator& generator) {
    constexpr int smoothSides = 48;
    const Parameters& parameters = generator.parameters();
    std::vector<std::vector<Vec3>> wires;
    for (const Parameter& parameter : parameters.described()) {
        if (!parameter.handle)
            continue;
        const std::size_t first = wires.size();
        const ParameterValue& value = parameters[parameter.name];
        if (const auto* outline = std::get_if<Outline>(&value)) {
            for (const auto& ring : *outline) {
                std::vector<Vec3>& wire = wires.emplace_back();
                for (const Vec2& point : flattened(ring, smoothSides))
                    wire.emplace_back(point, 0);
                wire.push_back(wire.front());
            }
        } else if (const auto* path = std::get_if<Path>(&value)) {
            wires.push_back(*path);
        } else if (const auto* offset = std::get_if<Vec3>(&value)) {
            wires.push_back({Vec3(0), *offset});
        }
        const Transform space = parameter.handle(parameters);
        for (std::vector<Vec3>& wire : std::span(wires).subspan(first))
            for (Vec3& point : wire)
                point = space.point(point);
    }
    return wires;
}

Node withHandleAt(const Node& node, const ShapeHandle& handle, const Vec3& point) {
    const Vec3 at = tidy(point);
    if (handle.kind == HandleKind::Pivot) {
        Node moved = node;
        moved.placement.position = tidy(node.placement.transform().point(point));
        return moved;
    }
    const Parameter& parameter = *handle.parameter;
    const Parameters& parameters = generatorOf(node)->parameters();
    if (handle.kind == HandleKind::Side)
        return withSideAt(node, handle, point);
    if (handle.kind == HandleKind::Number)
        return withParameter(node, parameter.name, std::clamp(at.x, parameter.least, parameter.most));
    if (handle.kind == HandleKind::Offset)
        return withParameter(node, parameter.name, at);
    if (handle.isOnOutline())
        return withParameter(node, parameter.name, withCornerAt(parameters.outline(parameter.name), handle, Vec2(at)));
    return withParameter(node, parameter.name, withCornerAt(parameters.path(parameter.name), handle, at));
}

Node withEdgeBent(const Node& node, const ShapeHandle& middle, const Vec3& point, double angleStep) {
    Outline outline = generatorOf(node)->parameters().outline(middle.parameter->name);
    auto& ring = outline[middle.ring];
    auto& [from, arc] = ring[middle.index];
    const Vec2 beside = besideEdge(from, ring[(middle.index + 1) % ring.size()].at);
    const double bulge = glm::dot(Vec2(point) - from, beside) / glm::dot(beside, beside);
    arc = std::round(glm::degrees(4 * std::atan(bulge)) / angleStep) * angleStep;
    return withParameter(node, middle.parameter->name, std::move(outline));
}

} // namespace mortise
