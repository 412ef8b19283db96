#include "core/editing/shapes/placing.h"

#include "core/document/document.h"
#include "core/document/node_check.h"
#include "core/document/tidy_number.h"
#include "core/editing/shapes/reshaping.h"
#include "core/editing/surfaces/texture_lock.h"

#include <glm/matrix.hpp>
#include <glm/trigonometric.hpp>

namespace mortise {
namespace {

glm::dmat3 tidyMatrix(const glm::dmat3& m) {
    return {tidy(m[0]), tidy(m[1]), tidy(m[2])};
}

/// Above -180, and up to 180.
double principalAngle(double degrees) {
    const double angle = tidy(std::remainder(degrees, 360));
    return angle == -180 ? 180 : angle;
}

/// Level designers turn about Y, so a turn about the other axes counts for more.
double awkwardness(const Vec3& angles) {
    return std::abs(angles.x) + std::abs(angles.z) + 0.25 * std::abs(angles.y);
}

Vec3 anglesOf(const glm::dmat3& turn) {
    const double level = std::hypot(turn[0].x, turn[0].y);
    const double y = std::atan2(-turn[0].z, level);
    // At a quarter-turn about Y, the other two axes are the same one.
    const double z = level < 1e-12 ? 0 : std::atan2(turn[0].y, turn[0].x);
    const Vec3 side{-std::sin(z), std::cos(z), 0};
    const double x = std::atan2(-glm::dot(turn[2], side), glm::dot(turn[1], side));

    const Vec3 found = glm::degrees(Vec3(x, y, z));
    const Vec3 first{principalAngle(found.x), principalAngle(found.y), principalAngle(found.z)};
    const Vec3 second{principalAngle(found.x + 180), principalAngle(180 - found.y), principalAngle(found.z + 180)};
    return awkwardness(second) < awkwardness(first) - 1e-9 ? second : first;
}

Placement placementWithSigns(const Transform& transform, const Vec3& signs) {
    Placement placement{.position = tidy(transform.translation)};
    glm::dmat3 turn = transform.linear;
    for (int axis = 0; axis < 3; ++axis) {
        placement.scale[axis] = tidy(glm::length(turn[axis])) * signs[axis];
        turn[axis] = glm::normalize(turn[axis]) * signs[axis];
    }
    placement.rotation = anglesOf(turn);
    return placement;
}

Node transformedBrush(const Node& brush, const Transform& wanted) {
    const glm::dmat3 map = tidyMatrix(glm::inverse(brush.placement.transform().linear) * wanted.linear);
    const std::optional<Placement> placement = placementOf(wanted, brush.placement);
    if (!keepsAxes(map) && placement) {
        Node turned = brush;
        turned.placement = *placement;
        return turned;
    }
    Node mapped = withShapeMapped(brush, map);
    mapped.placement.position = tidy(wanted.translation);
    return mapped;
}

} // namespace

glm::dmat3 uprightAxes(const glm::dmat3& linear) {
    const Vec3 y = glm::normalize(linear[1]);
    const Vec3 x = glm::normalize(linear[0] - y * glm::dot(linear[0], y));
    return tidyMatrix({x, y, glm::cross(x, y)});
}

std::optional<Placement> placementOf(const Transform& transform, const Placement& before) {
    for (int axis = 0; axis < 3; ++axis) {
        const double skew =
            glm::dot(glm::normalize(transform.linear[axis]), glm::normalize(transform.linear[(axis + 1) % 3]));
        if (std::isnan(skew) || std::abs(skew) > 1e-10)
            return std::nullopt;
    }
    const Vec3 signs = glm::sign(before.scale);
    if (transform.mirrors() == (signs.x * signs.y * signs.z < 0))
        return placementWithSigns(transform, signs);

    std::optional<Placement> best;
    const auto cost = [](const Placement& p) {
        return awkwardness(p.rotation) - 100 * glm::dot(glm::sign(p.scale), Vec3(1));
    };
    for (int axis = 0; axis < 3; ++axis) {
        Vec3 mirrored = signs;
        mirrored[axis] = -mirrored[axis];
        if (const Placement tried = placementWithSigns(transform, mirrored); !best || cost(tried) < cost(*best) - 1e-9)
            best = tried;
    }
    return best;
}

Transform about(const Vec3& pivot, const glm::dmat3& linear) {
    return {linear, pivot - linear * pivot};
}

NodeTree transformed(const NodeTree& tree, const Transform& change) {
    Node node = *tree.node;
    const Transform own = node.placement.transform();
    const Transform wanted = change * own;
    if (tidyMatrix(change.linear) == glm::dmat3(1)) {
        node.placement.position = tidy(node.placement.position + change.translation);
    } else if (isBrush(node)) {
        node = transformedBrush(node, wanted);
    } else if (const auto placement = placementOf(wanted, node.placement)) {
        node.placement = *placement;
    } else if (std::holds_alternative<Entity>(node.content)) {
        node.placement = *placementOf({uprightAxes(wanted.linear), wanted.translation});
    } else if (holdsChildren(node)) {
        node.placement.position = tidy(wanted.translation);
        NodeTree sheared = treeOf(std::move(node));
        for (const NodeTree& child : tree.children)
            sheared.children.push_back(transformed(child, {glm::inverse(own.linear) * wanted.linear}));
        return sheared;
    } else {
        throw Error(Error::tr("%1 can be stretched only along its own axes").arg(describe(node)));
    }
    return treeOf(std::move(node), tree.children);
}

Mover::Mover(const Document& document, std::span<const NodeKey> keys, bool textureLock)
    : document_(document), textureLock_(textureLock) {
    for (const NodeKey key : keys)
        subjects_.push_back({key, document.tree(key), document.toWorld(document.parent(key))});
}

std::vector<Edit> Mover::edits(const Transform& motion) const {
    std::vector<Edit> all;
    for (const Subject& subject : subjects_) {
        const Transform fromWorld = subject.parentToWorld.inverse();
        if (motion.linear == glm::dmat3(1))
            append(subject, {.translation = fromWorld.direction(motion.translation)}, all);
        else
            append(subject, fromWorld * motion * subject.parentToWorld, all);
    }
    return all;
}

std::vector<Edit> Mover::editsToStayUnder(const Transform& parentToWorld) const {
    std::vector<Edit> all;
    for (const Subject& subject : subjects_)
        if (subject.parentToWorld != parentToWorld)
            append(subject, parentToWorld.inverse() * subject.parentToWorld, all);
    return all;
}

void Mover::append(const Subject& subject, const Transform& change, std::vector<Edit>& edits) const {
    if (change == Transform{})
        return appendChanged(subject.key, subject.tree, edits);
    NodeTree moved = transformed(subject.tree, change);
    if (textureLock_) {
        Node locked = *moved.node;
        carryTextures(locked, change);
        moved = treeOf(std::move(locked), std::move(moved.children));
    }
    appendChanged(subject.key, moved, edits);
}

void Mover::appendChanged(NodeKey key, const NodeTree& tree, std::vector<Edit>& edits) const {
    if (document_.sharedNode(key) != tree.node)
        edits.emplace_back(SetNode{key, *tree.node});
    for (std::size_t i = 0; i < std::min(tree.children.size(), document_.childCount(key)); ++i)
        appendChanged(document_.child(key, i), tree.children[i], edits);
}

} // namespace mortise
