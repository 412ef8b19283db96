#pragma once

#include "core/document/error.h"
#include "core/document/scene.h"
#include "core/geometry/convex_shape.h"

namespace mortise {

/// A brush or a patch.
struct MapBrush {
    Node node;
    /// The first volume material on it, if it has any.
    std::string volumeMaterial;
    /// Whether it is placed by its entity's origin, as in Doom 3.
    bool relative = false;
    std::size_t line = 0;
    std::optional<ShapeFault> fault;
    /// Of its planes as they were read.
    std::optional<ConvexShape> shape;
};

struct MapEntity {
    Properties keys;
    std::vector<MapBrush> brushes;
    std::size_t line = 0;
};

/// Sorts entities into the world's brushes, layers, groups, models and points.
[[nodiscard]] Scene sceneOfMapEntities(std::vector<MapEntity> entities, double unitsPerMetre, Warnings& warnings);

} // namespace mortise
