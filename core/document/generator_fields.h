#pragma once

#include "core/document/json_reader.h"
#include "core/shapes/generator.h"

/// The parameters of generators, as the scene file spells them.
namespace mortise {

/// Reads the value of a parameter. False if there is none of that name.
[[nodiscard]] bool readParameter(std::string_view field, JsonReader& json, Parameters& parameters);
[[nodiscard]] ParameterValue readParameterValue(const Parameter& parameter, JsonReader& json);
[[nodiscard]] std::string jsonParameter(const Parameter& parameter, const ParameterValue& value);
/// Leaves presets out.
void appendParameters(const Parameters& parameters, UnknownFields& fields);

/// Throws `Error`, with the name of a parameter that makes no sense.
[[nodiscard]] GeneratorContent generated(const GeneratorKind& kind, Parameters parameters);
/// The node must be a generator. Throws the same.
[[nodiscard]] Node withParameter(Node node, std::string_view name, ParameterValue value);

/// A `shapeText` in the user's language.
[[nodiscard]] QString translatedShapeText(const char* english);

} // namespace mortise
