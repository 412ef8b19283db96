#pragma once

#include "core/document/json_reader.h"
#include "core/planet/recipe.h"

#include <array>

namespace mortise {

/// The colours of a planet's ground, sea and sky.
enum class Climate : std::uint8_t { Temperate, Desert, Arctic, Barren, Alien };

/// What a `planet` node says. Its children are the brushes that dig it.
struct PlanetDescription {
    double radius = 1000;
    std::string height = "0";
    planet::SurfaceKind surface = planet::SurfaceKind::Heightfield;
    std::uint32_t seed = 0;
    double detail = planet::Recipe{}.detail;
    /// None: to suit the radius.
    std::optional<double> caves;

    /// The rest is only for show. The sea lies at the radius.
    bool ocean = true;
    /// How much air there is, where the Earth has 1.
    double atmosphere = 1;
    Climate climate = Climate::Temperate;

    /// Why its fields could not be read, if so. The node then keeps them as unknown ones.
    std::string unreadable;

    /// Throws `Error`, which says what is wrong.
    [[nodiscard]] planet::Recipe recipe() const;
    bool operator==(const PlanetDescription&) const = default;
};

/// Null for other nodes.
[[nodiscard]] const PlanetDescription* planetOf(const Node& node);

/// These are as those for volumes, in volume_fields.h.
[[nodiscard]] PlanetContent readPlanet(JsonReader json);
inline constexpr auto planetFieldNames = std::to_array<std::string_view>(
    {"radius", "height", "surface", "seed", "detail", "caves", "ocean", "atmosphere", "climate"});
void appendPlanetFields(const PlanetContent& planet, UnknownFields& fields);

} // namespace mortise
