#include "core/document/planet_description.h"

#include "core/document/json_fields.h"
#include "core/document/json_text.h"
#include "core/document/volume_check.h"

#include <algorithm>

namespace mortise {
namespace {

constexpr auto surfaceNames = std::to_array<std::string_view>({"heightfield", "blocks", "smooth"});
constexpr auto climateNames = std::to_array<std::string_view>({"temperate", "desert", "arctic", "barren", "alien"});

void readPlanetField(std::string_view field, JsonReader& json, PlanetDescription& planet) {
    if (field == "radius")
        planet.radius = json.number();
    else if (field == "height")
        planet.height = json.peek() == JsonReader::Kind::Number ? json.json() : json.text();
    else if (field == "surface")
        planet.surface = static_cast<planet::SurfaceKind>(readChoice(json, field, surfaceNames));
    else if (field == "seed")
        planet.seed = readWhole(json, field, 0, std::numeric_limits<std::uint32_t>::max());
    else if (field == "detail")
        planet.detail = json.number();
    else if (field == "caves")
        planet.caves = json.number();
    else if (field == "ocean")
        planet.ocean = json.flag();
    else if (field == "atmosphere")
        planet.atmosphere = json.number();
    else if (field == "climate")
        planet.climate = static_cast<Climate>(readChoice(json, field, climateNames));
    else
        json.skip();
}

void requireWithin(std::string_view field, double value, double least, double most) {
    if (std::isnan(value) || value < least || value > most)
        throw Error(Error::tr("%1 must be from %2 to %3")
                        .arg(inQuotes(field), QString::number(least, 'g', 10), QString::number(most, 'g', 10)));
}

} // namespace

planet::Recipe PlanetDescription::recipe() const {
    if (!unreadable.empty())
        throw Error(QString::fromStdString(unreadable));
    requireWithin("radius", radius, planet::smallestRadius, planet::largestRadius);
    requireWithin("detail", detail, 0.001, planet::largestRadius);
    requireWithin("caves", caves.value_or(0), 0, radius);
    requireWithin("atmosphere", atmosphere, 0, 10);
    try {
        return {radius, readExpression(height, seed), surface, detail, caves.value_or(std::min(60.0, radius / 20)),
                seed};
    } catch (const Error& error) {
        throw error.at(inQuotes("height"));
    }
}

bool PlanetContent::operator==(const PlanetContent& other) const {
    return description == other.description || (description && other.description && *description == *other.description);
}

const PlanetDescription* planetOf(const Node& node) {
    const auto* content = std::get_if<PlanetContent>(&node.content);
    return content ? content->description.get() : nullptr;
}

PlanetContent readPlanet(JsonReader json) {
    const JsonReader start = json;
    PlanetDescription planet;
    try {
        bool hasRadius = false;
        for (std::string name; json.nextField(name); hasRadius = hasRadius || name == "radius")
            readPlanetField(name, json, planet);
        if (!hasRadius)
            throw start.error(whyMissing(start, "radius"));
    } catch (const Error& error) {
        planet = {.unreadable = error.what()};
    }
    return {std::make_shared<const PlanetDescription>(std::move(planet))};
}

void appendPlanetFields(const PlanetContent& planet, UnknownFields& fields) {
    const PlanetDescription& given = *planet.description;
    const PlanetDescription usual;
    const auto put = [&](bool wanted, const char* name, const std::string& value) {
        if (wanted && given.unreadable.empty())
            fields.emplace_back(name, value);
    };
    put(true, "radius", jsonNumber(given.radius));
    put(given.height != usual.height, "height", jsonText(given.height));
    put(given.surface != usual.surface, "surface", jsonText(surfaceNames[static_cast<std::size_t>(given.surface)]));
    put(given.seed != usual.seed, "seed", std::to_string(given.seed));
    put(given.detail != usual.detail, "detail", jsonNumber(given.detail));
    put(given.caves.has_value(), "caves", jsonNumber(given.caves.value_or(0)));
    put(given.ocean != usual.ocean, "ocean", "false");
    put(given.atmosphere != usual.atmosphere, "atmosphere", jsonNumber(given.atmosphere));
    put(given.climate != usual.climate, "climate", jsonText(climateNames[static_cast<std::size_t>(given.climate)]));
}

} // namespace mortise
