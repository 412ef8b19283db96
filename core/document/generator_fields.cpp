#include "core/document/generator_fields.h"

#include "core/document/json_fields.h"
#include "core/document/json_text.h"

#include <algorithm>

namespace mortise {
namespace {

using Type = Parameter::Type;

OutlinePoint readOutlinePoint(JsonReader& json) {
    std::vector<double> numbers;
    for (json.enterArray(); json.nextItem();)
        numbers.push_back(json.number());
    if (numbers.size() != 2 && numbers.size() != 3)
        throw json.error(Error::tr("a point of an outline is two numbers, or three with an arc"));
    numbers.resize(3);
    return {{numbers[0], numbers[1]}, numbers[2]};
}

/// A list of points is one ring, and a list of such lists is several.
Outline readOutline(JsonReader& json) {
    const auto readRing = [&] {
        std::vector<OutlinePoint> ring;
        for (json.enterArray(); json.nextItem();)
            ring.push_back(readOutlinePoint(json));
        return ring;
    };
    JsonReader ahead = json;
    const auto entersList = [&] {
        ahead.enterArray();
        return ahead.nextItem() && ahead.peek() == JsonReader::Kind::Array;
    };
    const bool holdsLists = entersList();
    if (!holdsLists || !entersList())
        return {readRing()};
    Outline outline;
    for (json.enterArray(); json.nextItem();)
        outline.push_back(readRing());
    return outline;
}

double readChoiceOf(const Parameter& parameter, JsonReader& json) {
    std::vector<std::string_view> names(parameter.choices.size());
    std::ranges::transform(parameter.choices, names.begin(), &Parameter::Choice::name);
    return static_cast<double>(readChoice(json, parameter.name, names));
}

std::string jsonOutline(const Outline& outline) {
    const auto spellPoint = [](const OutlinePoint& point) {
        return point.arc == 0 ? jsonNumbers({point.at.x, point.at.y})
                              : jsonNumbers({point.at.x, point.at.y, point.arc});
    };
    const auto spellRing = [&](const auto& ring) { return jsonList(ring, spellPoint); };
    return outline.size() == 1 ? spellRing(outline[0]) : jsonList(outline, spellRing);
}

Error errorFor(const SenselessParameter& senseless, const Parameter* parameter) {
    const QString name = inQuotes(senseless.name());
    if (*senseless.what() != 0 || !parameter)
        return Error(name + u' ' + translatedShapeText(senseless.what()));
    const QString message = parameter->type == Type::Count ? Error::tr("%1 must be a whole number from %2 to %3")
                                                           : Error::tr("%1 must be from %2 to %3");
    return Error(message.arg(name, QString::number(parameter->least), QString::number(parameter->most)));
}

} // namespace

bool readParameter(std::string_view field, JsonReader& json, Parameters& parameters) {
    const Parameter* parameter = parameters.find(field);
    if (parameter)
        parameters.set(field, readParameterValue(*parameter, json));
    return parameter != nullptr;
}

ParameterValue readParameterValue(const Parameter& parameter, JsonReader& json) {
    switch (parameter.type) {
    case Type::Flag: return json.flag() ? 1.0 : 0.0;
    case Type::Choice: return readChoiceOf(parameter, json);
    case Type::Size:
    case Type::Offset: return json.numbers<3>();
    case Type::Outline: return readOutline(json);
    case Type::Path: return readPoints(json);
    default: return json.number();
    }
}

std::string jsonParameter(const Parameter& parameter, const ParameterValue& value) {
    switch (parameter.type) {
    case Type::Flag: return std::get<double>(value) != 0 ? "true" : "false";
    case Type::Choice: return jsonText(parameter.choices[static_cast<std::size_t>(std::get<double>(value))].name);
    case Type::Size:
    case Type::Offset: return jsonVector(std::get<Vec3>(value));
    case Type::Outline: return jsonOutline(std::get<Outline>(value));
    case Type::Path: return jsonList(std::get<Path>(value), jsonVector);
    default: return jsonNumber(std::get<double>(value));
    }
}

void appendParameters(const Parameters& parameters, UnknownFields& fields) {
    for (const Parameter& parameter : parameters.described())
        if (const ParameterValue& value = parameters[parameter.name]; value != parameter.preset)
            fields.emplace_back(parameter.name, jsonParameter(parameter, value));
}

GeneratorContent generated(const GeneratorKind& kind, Parameters parameters) {
    try {
        return {std::make_shared<const Generator>(kind, std::move(parameters))};
    } catch (const SenselessParameter& senseless) {
        throw errorFor(senseless, Parameters(kind.parameters).find(senseless.name()));
    } catch (const std::exception& failure) {
        throw Error(QString::fromUtf8(failure.what()));
    }
}

Node withParameter(Node node, std::string_view name, ParameterValue value) {
    const Generator& generator = *generatorOf(node);
    Parameters parameters = generator.parameters();
    parameters.set(name, std::move(value));
    node.content = generated(generator.kind(), std::move(parameters));
    return node;
}

QString translatedShapeText(const char* english) {
    return QCoreApplication::translate("Shapes", english);
}

} // namespace mortise
