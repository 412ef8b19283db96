#include "core/formats/export_options.h"

#include "core/assets/property_values.h"
#include "core/document/json_fields.h"
#include "core/document/json_text.h"

#include <algorithm>

namespace mortise {
namespace {

constexpr int smallestLightmap = 16;
constexpr int largestLightmap = 16384;

template <typename Choice>
void readChoiceInto(Choice& choice, JsonReader& json, std::string_view field, Names names) {
    choice = static_cast<Choice>(readChoice(json, field, names));
}

/// False if there is no such option.
bool readOption(const std::string& name, JsonReader json, ExportOptions& options) {
    if (name == "preset")
        readChoiceInto(options.preset, json, name, presetNames);
    else if (name == "collision")
        readChoiceInto(options.collision, json, name, collisionNames);
    else if (name == "lights")
        options.lights = json.flag();
    else if (name == "lightmapUvs")
        options.lightmapUvs = json.flag();
    else if (name == "lightmapSize")
        options.lightmapSize = static_cast<int>(std::clamp(json.number(), 0.0, 1e6));
    else if (name == "scale")
        options.scale = json.number();
    else if (name == "up")
        readChoiceInto(options.up, json, name, upAxisNames);
    else if (name == "split")
        readChoiceInto(options.split, json, name, splitNames);
    else if (name == "cellSize")
        options.cellSize = json.number();
    else if (name == "file")
        options.file = json.text();
    else if (name == "onSave")
        options.onSave = json.flag();
    else if (name == "only")
        for (json.enterArray(); json.nextItem();)
            options.only.push_back(json.text());
    else
        return false;
    return true;
}

UnknownFields everyOption(const ExportOptions& options) {
    const auto word = [](const auto& names, auto choice) { return jsonText(names[static_cast<std::size_t>(choice)]); };
    const auto flag = [](bool on) { return on ? "true" : "false"; };
    return {{"file", jsonText(options.file)},
            {"onSave", flag(options.onSave)},
            {"preset", word(presetNames, options.preset)},
            {"collision", word(collisionNames, options.collision)},
            {"lights", flag(options.lights)},
            {"lightmapUvs", flag(options.lightmapUvs)},
            {"lightmapSize", std::to_string(options.lightmapSize)},
            {"scale", jsonNumber(options.scale)},
            {"up", word(upAxisNames, options.up)},
            {"split", word(splitNames, options.split)},
            {"cellSize", jsonNumber(options.cellSize)},
            {"only", jsonList(options.only, jsonText)}};
}

} // namespace

void ExportOptions::applyPreset(EnginePreset chosen) {
    preset = chosen;
    const bool triangles = chosen == EnginePreset::Godot || chosen == EnginePreset::Unity;
    collision = triangles ? Collision::Mesh : chosen == EnginePreset::Unreal ? Collision::Convex : Collision::None;
    // Godot and Unreal unwrap a mesh as they import it.
    lightmapUvs = chosen == EnginePreset::Unity;
}

void ExportOptions::check() const {
    if (std::isnan(scale) || scale < 1e-6 || scale > 1e6)
        throw Error(Error::tr("the scale must be from 0.000001 to 1000000"));
    if (std::isnan(cellSize) || cellSize < 1)
        throw Error(Error::tr("the cell size must be 1 m or more"));
    if (lightmapSize < smallestLightmap || lightmapSize > largestLightmap)
        throw Error(Error::tr("the lightmap size must be from %1 to %2").arg(smallestLightmap).arg(largestLightmap));
}

ExportOptions exportOptionsIn(const UnknownFields& fields) {
    ExportOptions options;
    const auto read = [&](const std::string& name, const std::string& value) {
        try {
            if (!readOption(name, JsonReader(value), options))
                options.unknown.emplace_back(name, value);
            options.check();
        } catch (const Error& error) {
            // The value stands alone here, so its line number would mislead.
            const Error cause(error.message().remove(JsonReader("").place() + ": "));
            throw(cause.message().startsWith(inQuotes(name)) ? cause : cause.at(inQuotes(name))).at(inQuotes("export"));
        }
    };
    if (const std::string* preset = valueOf(fields, "preset")) {
        read("preset", *preset);
        options.applyPreset(options.preset);
    }
    for (const auto& [name, value] : fields)
        read(name, value);
    return options;
}

void warnOfMisspeltOptions(const UnknownFields& fields, Warnings& warnings) {
    const UnknownFields options = everyOption({});
    std::vector<std::string_view> known(options.size());
    std::ranges::transform(options, known.begin(), &UnknownFields::value_type::first);
    for (const auto& [name, value] : fields)
        if (const QString slip = slipWarning(name, known); !slip.isEmpty())
            warnings << Error(slip).at(inQuotes("export")).message();
}

UnknownFields fieldsOf(const ExportOptions& options) {
    ExportOptions implied;
    implied.applyPreset(options.preset);
    implied.preset = EnginePreset::None;
    const UnknownFields defaults = everyOption(implied);
    UnknownFields fields = everyOption(options);
    std::erase_if(fields, [&](const auto& field) { return std::ranges::count(defaults, field) > 0; });
    fields.insert(fields.end(), options.unknown.begin(), options.unknown.end());
    return fields;
}

} // namespace mortise
