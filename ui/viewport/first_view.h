#pragma once

#include "core/build/level.h"

namespace mortise::ui {

/// Around each of the things that are shown: solid brushes and entities. A small plot of ground if there is nothing.
[[nodiscard]] std::vector<Bounds> shownBounds(const Level& level);

/// Of the brushes outside prefabs, the one with the most triangles for each of its faces. None if there is none.
[[nodiscard]] NodeKey mostCutBrush(const Level& level);

struct Standpoint {
    Vec3 eye{0};
    Vec3 direction{1, 0, 0};
};

/// Where the player starts, if that is under a roof. From outside, such a level is only a shell.
[[nodiscard]] std::optional<Standpoint> indoorStart(const Level& level);

} // namespace mortise::ui
