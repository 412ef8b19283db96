#pragma once

#include "core/document/planet_description.h"
#include "core/planet/sight.h"

#include <QSize>

namespace mortise::ui {

/// How a planet is shown, beyond what its node says.
struct PlanetShow {
    /// Towards it, in the planet's space.
    Vec3 sun{0, 0, 1};
    bool clouds = true;
    bool wireframe = false;
    bool byLevel = false;
    /// No sea, air or night, so that all chunks can be seen.
    bool bare = false;
};

/// All that one picture of a planet depends on, besides its chunks.
struct PlanetFrame {
    PlanetDescription planet;
    /// The height of its highest mountains.
    double relief = 1;
    PlanetShow show;
    Vec3 eye{0};
    planet::Frustum frustum;
    QSize size;
    /// On the clock of the morphs.
    double now = 0;
};

} // namespace mortise::ui
