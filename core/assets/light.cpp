#include "core/assets/light.h"

#include "core/assets/property_values.h"

#include <glm/trigonometric.hpp>

#include <algorithm>

namespace mortise {
namespace {

/// Quake's light fades by one for each map unit, from the value of its `light` key.
constexpr double quakeUnitsPerMetre = 32;
constexpr double usualQuakeLight = 300;
constexpr double usualCone = 40;
constexpr double usualSunlight = 3;
constexpr double mostIntensity = 1e9;
constexpr double longestRange = 1e5;

std::optional<double> firstNumber(const Properties& properties, std::initializer_list<std::string_view> keys) {
    const std::vector<double> numbers = numbersOf(properties, keys);
    return numbers.empty() ? std::nullopt : std::optional(numbers.front());
}

double rangeOf(const Properties& properties) {
    if (const auto range = firstNumber(properties, {"range"}))
        return *range;
    if (const std::vector<double> radii = numbersOf(properties, {"light_radius"}); !radii.empty())
        return std::ranges::max(radii) / quakeUnitsPerMetre;
    // Half-Life has the colour first.
    const std::vector<double> value = numbersOf(properties, {"light", "_light"});
    const double fade = firstNumber(properties, {"wait"}).value_or(1);
    return (value.empty() ? usualQuakeLight : value.back()) / (fade > 0 ? fade : 1) / quakeUnitsPerMetre;
}

Vec3 lightColourOf(const Properties& properties) {
    return colourIn(numbersOf(properties, {"color", "_color", "_light"})).value_or(Vec3(1));
}

/// Quake's `mangle` is a heading and a pitch.
Vec3 directionOfMangle(const std::vector<double>& angles) {
    const double heading = glm::radians(angles[0]);
    const double pitch = glm::radians(angles[1]);
    return {std::cos(heading) * std::cos(pitch), std::sin(pitch), -std::sin(heading) * std::cos(pitch)};
}

} // namespace

std::optional<Light> lightOf(const Node& node, const Transform& toWorld) {
    const auto* entity = std::get_if<Entity>(&node.content);
    if (!entity || !entity->className.starts_with("light"))
        return std::nullopt;
    const Properties& properties = entity->properties;
    const std::string& name = entity->className;
    const std::vector<double> mangle = numbersOf(properties, {"mangle"});
    const std::optional<double> cone = firstNumber(properties, {"cone"});

    Light light{.position = toWorld.translation,
                .direction = mangle.size() >= 2 ? directionOfMangle(mangle) : glm::normalize(toWorld.linear[0]),
                .colour = lightColourOf(properties),
                .range = std::min(rangeOf(properties), longestRange)};
    if (name == "light_sun" || name == "light_environment") {
        light.kind = Light::Kind::Sun;
    } else if (name == "light_spot" || cone > 0 || mangle.size() >= 2) {
        light.kind = Light::Kind::Spot;
        light.cone = std::clamp(cone.value_or(usualCone), 1.0, 179.0);
    }
    // Without an intensity, it gives one lux half-way to its range.
    const double usual = light.kind == Light::Kind::Sun ? usualSunlight : light.range * light.range / 4;
    light.intensity = std::min(firstNumber(properties, {"intensity"}).value_or(usual), mostIntensity);
    return light.intensity > 0 && light.range > 0 ? std::optional(light) : std::nullopt;
}

} // namespace mortise
