#pragma once

#include "core/geometry/bounds.h"
#include "core/geometry/triangle_mesh.h"
#include "core/planet/cube_sphere.h"
#include "core/planet/recipe.h"

namespace mortise::planet {

/// A brush as it stands in the planet's space.
struct Dig {
    DigBrush brush;
    /// With unit normals, from `brush.toPlanet.translation`.
    std::vector<Plane> planes;
    TriangleMesh surface;
    Bounds bounds;

    [[nodiscard]] double size() const { return largestComponent(bounds.size()); }
    [[nodiscard]] bool contains(const Vec3& point) const;
    /// Whether it may reach over or under a square of the cube sphere.
    [[nodiscard]] bool touches(const ChunkKey& square) const;
};

/// Leaves out brushes that bound nothing. The rest grow by a third of a millimetre, so that those that are flush
/// overlap, and no face lies in a wall between two chunks.
[[nodiscard]] std::vector<Dig> digsOf(std::span<const DigBrush> brushes);

} // namespace mortise::planet
