#pragma once

#include "core/document/planet_description.h"

namespace mortise::ui {

struct PlanetPreset {
    QString name;
    PlanetDescription planet;
};

[[nodiscard]] std::vector<PlanetPreset> planetPresets();

} // namespace mortise::ui
