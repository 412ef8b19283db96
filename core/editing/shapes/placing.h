#pragma once

#include "core/document/edit.h"

#include <span>

namespace mortise {

class Document;

/// The axes of a transform made square, of unit length and right-handed.
[[nodiscard]] glm::dmat3 uprightAxes(const glm::dmat3& linear);

/// The placement with the simplest angles that gives a transform, and with the signs of scale of `before` where it
/// can. Nothing if the transform shears.
[[nodiscard]] std::optional<Placement> placementOf(const Transform& transform, const Placement& before = {});

/// Applies a linear map about a point.
[[nodiscard]] Transform about(const Vec3& pivot, const glm::dmat3& linear);

/// The tree with `change` applied to it in its parent's space. A brush takes quarter-turns, mirrors, scales and
/// shears into its shape, and a group hands a shear on to its children. An instance that would shear throws `Error`.
[[nodiscard]] NodeTree transformed(const NodeTree& tree, const Transform& change);

/// Remembers nodes as they are, so that each step of a drag starts from there and nothing drifts.
class Mover {
public:
    Mover(const Document& document, std::span<const NodeKey> keys, bool textureLock = false);

    /// The edits that apply a motion of world space to the nodes as they were.
    [[nodiscard]] std::vector<Edit> edits(const Transform& motion) const;
    /// The edits that keep the nodes where they are, once they are put under a parent with that transform.
    [[nodiscard]] std::vector<Edit> editsToStayUnder(const Transform& parentToWorld) const;

private:
    struct Subject {
        NodeKey key = NodeKey::None;
        NodeTree tree;
        Transform parentToWorld;
    };

    void append(const Subject& subject, const Transform& change, std::vector<Edit>& edits) const;
    void appendChanged(NodeKey key, const NodeTree& tree, std::vector<Edit>& edits) const;

    const Document& document_;
    bool textureLock_;
    std::vector<Subject> subjects_;
};

} // namespace mortise
