#pragma once

#include "core/assets/light.h"
#include "core/build/part_index.h"
#include "core/geometry/bounds.h"

#include <map>

namespace mortise::ui {

struct ViewFrame;

/// As many as surface.frag has room for.
inline constexpr std::size_t mostLamps = 16;

/// The level's own lights that one picture shows. They cast no shadows.
struct Lighting {
    /// Whether the level has any lamp, in this picture or not. The editor's own light then makes way for them.
    bool levelHasLamps = false;
    std::optional<Light> sun;
    std::vector<Light> lamps;
};

/// The first sun, and the nearest of the lamps that can reach what is in the frame.
[[nodiscard]] Lighting lightingOf(const std::map<PartId, Light>& lights, const ViewFrame& frame);

/// Around all that a light can reach.
[[nodiscard]] Bounds reachOf(const Light& light);

} // namespace mortise::ui
