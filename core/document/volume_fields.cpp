#include "core/document/volume_fields.h"

#include "core/document/json_fields.h"
#include "core/document/json_text.h"
#include "core/document/node_check.h"
#include "core/document/volume_check.h"
#include "core/document/volume_description.h"
#include "core/geometry/limits.h"

#include <algorithm>
#include <set>

namespace mortise {
namespace {

using StepType = volume::Step::Type;

constexpr auto stepTypeNames =
    std::to_array<std::string_view>({"concat", "union", "difference", "intersection", "density", "heightmap", "mesh",
                                     "automaton", "dig", "add", "flatten", "smooth", "paint"});
constexpr auto mesherNames =
    std::to_array<std::string_view>({"dual-contouring", "marching-cubes", "transvoxel", "blocks"});
constexpr auto stepFieldNames =
    std::to_array<std::string_view>({"name", "enabled", "material", "children", "expression", "seed", "file", "heights",
                                     "position", "rotation", "scale", "rules", "generations", "radius", "normal"});
/// The first four are in the order of `Rule::Side`.
constexpr auto ruleFieldNames = std::to_array<std::string_view>({"below", "above", "beside", "near", "from", "to"});

void keepField(const std::string& name, Names known, JsonReader& json, UnknownFields& unknown, Warnings& warnings) {
    const QString warning = std::ranges::count(known, name) > 0
                                ? Error::tr("%1 means nothing to this type of operation").arg(inQuotes(name))
                                : slipWarning(name, known);
    if (!warning.isEmpty())
        warnings << json.error(warning).message();
    unknown.emplace_back(name, json.json());
}

class StepReader {
public:
    StepReader(JsonReader& json, Warnings& warnings) : json_(json), warnings_(warnings) {}

    volume::Steps list(std::size_t depth) {
        if (depth > limits::nesting)
            throw nestingError().at(json_.place());
        volume::Steps steps;
        for (json_.enterArray(); json_.nextItem();)
            steps.push_back(std::make_shared<const volume::Step>(step(depth)));
        return steps;
    }

private:
    volume::Step step(std::size_t depth) {
        json_.enterObject();
        const JsonReader start = json_;
        volume::Step step{.type = typeAhead()};
        std::set<std::string, std::less<>> given;
        for (std::string name; json_.nextField(name); given.insert(name)) {
            if (step.type == StepType::Unknown)
                step.unknown.emplace_back(name, json_.json());
            else if (name == "children" && step.holdsChildren())
                step.children = list(depth + 1);
            else if (!readCommonField(name, step) && !readOwnField(name, step))
                keepField(name, stepFieldNames, json_, step.unknown, warnings_);
        }
        const bool hasText = step.type == StepType::Density || (step.type == StepType::Heightmap && step.file.empty());
        const auto require = [&](bool needed, std::string_view field) {
            if (needed && !given.contains(field))
                throw start.error(whyMissing(start, field));
        };
        require(hasText, "expression");
        require(step.type == StepType::Mesh, "file");
        require(step.type == StepType::Automaton, "rules");
        require(step.isEdit(), "radius");
        if (!hasText && given.contains("expression") && step.type == StepType::Heightmap)
            throw start.error(Error::tr("a heightmap may have \"file\" or \"expression\", but not both"));
        if (hasText)
            compileStep(step);
        if (!step.failure.empty())
            step.failure = start.error(QString::fromStdString(step.failure)).what();
        return step;
    }

    StepType typeAhead() {
        std::optional<JsonReader> ahead = findField(json_, "type");
        if (!ahead)
            throw json_.error(whyMissing(json_, "type", Error::tr("an operation has no \"type\"")));
        const std::string type = ahead->text();
        if (const auto* found = std::ranges::find(stepTypeNames, type); found != stepTypeNames.end())
            return static_cast<StepType>(found - stepTypeNames.begin());
        const QString message = Error::tr("the operation of the unknown type %1 is kept, but does nothing");
        warnings_ << ahead->error(message.arg(inQuotes(type)) + suggestionFor(type, stepTypeNames)).message();
        return StepType::Unknown;
    }

    bool readCommonField(std::string_view field, volume::Step& step) {
        if (field == "type")
            json_.skip();
        else if (field == "name")
            step.name = json_.text();
        else if (field == "enabled")
            step.enabled = json_.flag();
        else if (field == "material")
            step.material = json_.text();
        else
            return false;
        return true;
    }

    bool readOwnField(std::string_view field, volume::Step& step) {
        const bool heightmap = step.type == StepType::Heightmap;
        const bool computed = heightmap || step.type == StepType::Density;
        const bool mesh = step.type == StepType::Mesh;
        if (field == "expression" && computed)
            step.text = json_.text();
        else if (field == "seed" && computed)
            step.seed = readWhole(json_, field, 0, std::numeric_limits<std::uint32_t>::max());
        else if (field == "file" && (heightmap || mesh))
            step.file = json_.text();
        else if (field == "heights" && heightmap)
            step.heights = json_.numbers<2>();
        else if (field == "position" && (mesh || step.isEdit()))
            (mesh ? step.placement.position : step.centre) = json_.numbers<3>();
        else if ((field == "rotation" || field == "scale") && mesh)
            (field == "scale" ? step.placement.scale : step.placement.rotation) = json_.numbers<3>();
        else if (field == "rules" && step.type == StepType::Automaton)
            step.rules = readRules(json_, warnings_);
        else if (field == "generations" && step.type == StepType::Automaton)
            step.generations = static_cast<int>(readWhole(json_, field, 0, volume::limits::generations));
        else if (field == "radius" && step.isEdit())
            step.radius = json_.number();
        else if (field == "normal" && step.type == StepType::Flatten)
            step.normal = json_.numbers<3>();
        else
            return false;
        return true;
    }

    JsonReader& json_;
    Warnings& warnings_;
};

volume::Recipe readRecipe(JsonReader& json, Warnings& warnings) {
    const JsonReader start = json;
    volume::Recipe recipe;
    bool sized = false;
    for (std::string name; json.nextField(name);) {
        sized = sized || name == "size";
        if (name == "size")
            recipe.size = json.numbers<3>();
        else if (name == "voxel")
            recipe.voxel = json.number();
        else if (name == "mesher")
            recipe.mesher = static_cast<volume::Mesher>(readChoice(json, name, mesherNames));
        else if (name == "operations")
            recipe.steps = StepReader(json, warnings).list(0);
        else
            json.skip();
    }
    if (!sized)
        throw start.error(whyMissing(start, "size"));
    return recipe;
}

std::string jsonSteps(const volume::Steps& steps, std::size_t indent);

std::string jsonStep(const volume::Step& step, std::size_t indent) {
    UnknownFields fields;
    const auto put = [&](bool wanted, const char* name, const std::string& value) {
        if (wanted)
            fields.emplace_back(name, value);
    };
    const bool computed = step.type == StepType::Density || (step.type == StepType::Heightmap && step.file.empty());
    put(step.type != StepType::Unknown, "type", jsonText(nameOf(step.type)));
    put(!step.name.empty(), "name", jsonText(step.name));
    put(computed, "expression", jsonText(step.text));
    put(step.seed != 0, "seed", std::to_string(step.seed));
    put(!step.file.empty() || step.type == StepType::Mesh, "file", jsonText(step.file));
    if (step.heights)
        put(true, "heights", jsonNumbers({step.heights->x, step.heights->y}));
    const Vec3 position = step.isEdit() ? step.centre : step.placement.position;
    put(position != Vec3(0), "position", jsonVector(position));
    put(step.placement.rotation != Vec3(0), "rotation", jsonVector(step.placement.rotation));
    put(step.placement.scale != Vec3(1), "scale", jsonVector(step.placement.scale));
    put(step.isEdit(), "radius", jsonNumber(step.radius));
    put(step.normal != Vec3(0, 1, 0), "normal", jsonVector(step.normal));
    put(step.type == StepType::Automaton, "rules", jsonList(step.rules, jsonRule));
    put(step.generations != 1, "generations", std::to_string(step.generations));
    put(!step.material.empty(), "material", jsonText(step.material));
    put(!step.enabled, "enabled", "false");
    fields.insert(fields.end(), step.unknown.begin(), step.unknown.end());
    put(step.holdsChildren(), "children", jsonSteps(step.children, indent));
    return jsonObject(fields);
}

/// One a line, since sculpting makes thousands.
std::string jsonSteps(const volume::Steps& steps, std::size_t indent) {
    std::string text = "[";
    for (const auto& step : steps)
        text.append(text.size() > 1 ? ",\n" : "\n").append(indent + 2, ' ').append(jsonStep(*step, indent + 2));
    return steps.empty() ? "[]" : text.append("\n").append(indent, ' ').append("]");
}

} // namespace

VolumeContent readVolume(JsonReader json, Warnings& warnings) {
    try {
        return {std::make_shared<const VolumeDescription>(readRecipe(json, warnings))};
    } catch (const Error& error) {
        return {std::make_shared<const VolumeDescription>(std::string(error.what()))};
    }
}

void appendVolumeFields(const VolumeContent& volume, UnknownFields& fields) {
    if (!volume.description->readable())
        return;
    const volume::Recipe& recipe = volume.description->recipe();
    fields.emplace_back("size", jsonVector(recipe.size));
    fields.emplace_back("voxel", jsonNumber(recipe.voxel));
    if (recipe.mesher != volume::Recipe{}.mesher)
        fields.emplace_back("mesher", jsonText(nameOf(recipe.mesher)));
    fields.emplace_back("operations", jsonSteps(recipe.steps, 4));
}

std::string_view nameOf(StepType type) {
    return type == StepType::Unknown ? "unknown" : stepTypeNames[static_cast<std::size_t>(type)];
}

std::string_view nameOf(volume::Mesher mesher) {
    return mesherNames[static_cast<std::size_t>(mesher)];
}

std::string jsonRule(const volume::Rule& rule) {
    UnknownFields fields{{"from", jsonText(rule.from)}, {"to", jsonText(rule.to)}};
    for (std::size_t side = 0; side < rule.neighbours.size(); ++side)
        if (!rule.neighbours[side].empty())
            fields.emplace_back(ruleFieldNames[side], jsonText(rule.neighbours[side]));
    fields.insert(fields.end(), rule.unknown.begin(), rule.unknown.end());
    return jsonObject(fields);
}

std::vector<volume::Rule> readRules(JsonReader& json, Warnings& warnings) {
    std::vector<volume::Rule> rules;
    for (json.enterArray(); json.nextItem();) {
        volume::Rule& rule = rules.emplace_back();
        json.enterObject();
        for (std::string name; json.nextField(name);) {
            const std::size_t field = std::ranges::find(ruleFieldNames, name) - ruleFieldNames.begin();
            if (field < rule.neighbours.size())
                rule.neighbours[field] = json.text();
            else if (field < ruleFieldNames.size())
                (name == "from" ? rule.from : rule.to) = json.text();
            else
                keepField(name, ruleFieldNames, json, rule.unknown, warnings);
        }
        if (rule.from.empty() || rule.to.empty() || rule.to == "solid")
            throw json.error(Error::tr("a rule needs \"from\" and \"to\", each a material or \"air\""));
    }
    return rules;
}

} // namespace mortise
