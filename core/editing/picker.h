#pragma once

#include "core/build/level.h"
#include "core/editing/view.h"
#include "core/geometry/bounds_tree.h"

#include <functional>

namespace mortise {

class Document;

/// How many pixels from a line or a handle still count as on it.
inline constexpr double pickReach = 6;

/// The side of the box that stands for an entity.
inline constexpr double entityMarkerSize = 0.5;

struct Hit {
    /// It holds only until the level is next updated.
    PartId part = PartId::None;
    Vec3 point{0};
    double distance = 0;
    /// The rest is for hits on the result's surface. This is the node's face.
    std::optional<std::uint32_t> face;
    /// Into the part's own planes. It differs from `face` in a piece of a generator.
    std::uint32_t planeIndex = 0;
    /// With a unit normal towards the air.
    Plane plane;
};

/// Finds the parts of a level by place. It never finds hidden parts, or those whose node has left the document.
class Picker {
public:
    /// An empty filter passes all.
    using Filter = std::function<bool(const Part&)>;

    Picker(const Document& document, const Level& level);

    void update(std::span<const PartId> changed);
    [[nodiscard]] const Level& level() const { return level_; }
    [[nodiscard]] const Part& part(PartId id) const { return level_.part(id); }

    /// The nearest drawn triangle of the result that faces the ray.
    [[nodiscard]] std::optional<Hit> surface(const Ray& ray, const Filter& filter = {}) const;
    /// The nearest edge, within a few pixels, of a brush whose outline can be seen.
    [[nodiscard]] std::optional<Hit> outline(const View& view, const Vec2& pixel, const Filter& filter = {}) const;
    /// The nearest corner of a brush, within a few pixels.
    [[nodiscard]] std::optional<Vec3> corner(const View& view, const Vec2& pixel, const Filter& filter = {}) const;
    /// Where the ray enters whole brushes, the bounds of meshes and entity markers, nearest first. One that it starts
    /// in comes where it leaves.
    [[nodiscard]] std::vector<Hit> volumes(const Ray& ray, const Filter& filter = {}) const;
    /// What a click takes: an outline, an entity or a surface, of a part that is not locked.
    [[nodiscard]] std::optional<Hit> pick(const View& view, const Vec2& pixel) const;

    /// The brushes and entities whose bounds, and all bounds around them, pass the test.
    [[nodiscard]] std::vector<PartId> search(const std::function<bool(const Bounds&)>& test,
                                             const Filter& filter = {}) const;

private:
    [[nodiscard]] bool passes(const Part& part, const Filter& filter) const;
    [[nodiscard]] std::vector<PartId> around(const View& view, const Vec2& pixel, double reach,
                                             const Filter& filter) const;
    [[nodiscard]] bool canSee(const View& view, const Vec3& point) const;

    const Document& document_;
    const Level& level_;
    BoundsTree tree_;
    /// What the tree has, by part.
    std::vector<Bounds> indexed_;
};

} // namespace mortise
