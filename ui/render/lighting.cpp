#include "ui/render/lighting.h"

#include "core/geometry/limits.h"
#include "ui/render/view_frame.h"

#include <algorithm>

namespace mortise::ui {

Lighting lightingOf(const std::map<PartId, Light>& lights, const ViewFrame& frame) {
    Lighting lighting;
    for (const auto& [part, light] : lights) {
        const bool lamp = light.kind != Light::Kind::Sun;
        lighting.levelHasLamps = lighting.levelHasLamps || lamp;
        if (lamp && frame.maySee(reachOf(light)))
            lighting.lamps.push_back(light);
        else if (!lamp && !lighting.sun)
            lighting.sun = light;
    }
    std::ranges::stable_sort(lighting.lamps, {}, [&](const Light& lamp) {
        return glm::distance(lamp.position, frame.view.eye) - lamp.range / 4;
    });
    lighting.lamps.resize(std::min(lighting.lamps.size(), mostLamps));
    return lighting;
}

Bounds reachOf(const Light& light) {
    return Bounds{light.position, light.position}.grown(light.kind == Light::Kind::Sun ? 2 * limits::coordinate
                                                                                       : light.range);
}

} // namespace mortise::ui
