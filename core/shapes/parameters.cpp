#include "core/shapes/parameters.h"

#include "core/geometry/limits.h"

#include <algorithm>
#include <cmath>

namespace mortise {
namespace {

constexpr double longestLength = 2 * limits::coordinate;

/// False for what is not a number, too.
bool lieWithin(const Vec3& values, double least, double most) {
    return glm::all(glm::greaterThanEqual(values, Vec3(least))) && glm::all(glm::lessThanEqual(values, Vec3(most)));
}

bool isInReach(const Vec3& point) {
    return lieWithin(point, -limits::coordinate, limits::coordinate);
}

void checkPoints(const std::string& name, const Path& points) {
    if (points.size() > mostOutlinePoints)
        throw SenselessParameter(name, shapeText("has more points than the limit of 2,048"));
    if (!std::ranges::all_of(points, isInReach))
        throw SenselessParameter(name, shapeText("passes the limit on coordinates"));
}

void checkValue(const Parameter& parameter, const ParameterValue& value) {
    using Type = Parameter::Type;
    if (value.index() != parameter.preset.index())
        throw SenselessParameter(parameter.name, shapeText("has the wrong type"));
    if (const auto* number = std::get_if<double>(&value)) {
        const bool whole = parameter.type == Type::Count || parameter.type == Type::Choice;
        if (!lieWithin(Vec3(*number), parameter.least, parameter.most) || (whole && *number != std::round(*number)))
            throw SenselessParameter(parameter.name);
    } else if (parameter.type == Type::Size) {
        if (!lieWithin(std::get<Vec3>(value), parameter.least, parameter.most))
            throw SenselessParameter(parameter.name);
    } else if (const auto* outline = std::get_if<Outline>(&value)) {
        Path points;
        for (const auto& ring : *outline)
            for (const OutlinePoint& point : ring)
                points.emplace_back(point.at, point.arc);
        checkPoints(parameter.name, points);
    } else {
        const auto* path = std::get_if<Path>(&value);
        checkPoints(parameter.name, path ? *path : Path{std::get<Vec3>(value)});
    }
}

} // namespace

Parameter Parameter::size(const Vec3& preset) {
    return {"size", shapeText("Size"), Type::Size, preset, 0.001, longestLength};
}

Parameter Parameter::length(std::string name, const char* label, double preset, double least) {
    return {std::move(name), label, Type::Length, preset, least, longestLength};
}

Parameter Parameter::angle(double preset, double least, double most) {
    return {"angle", shapeText("Angle"), Type::Angle, preset, least, most};
}

Parameter Parameter::count(std::string name, const char* label, int preset, int least, int most) {
    return {std::move(name), label, Type::Count, 1.0 * preset, 1.0 * least, 1.0 * most};
}

Parameter Parameter::flag(std::string name, const char* label) {
    return {std::move(name), label, Type::Flag, 0.0, 0, 1};
}

Parameter Parameter::choice(std::string name, const char* label, std::vector<Choice> choices) {
    const auto last = static_cast<double>(choices.size() - 1);
    return {std::move(name), label, Type::Choice, 0.0, 0, last, std::move(choices)};
}

Parameter Parameter::draggedIn(Transform (*space)(const Parameters&)) const {
    Parameter dragged = *this;
    dragged.handle = space;
    return dragged;
}

Parameters::Parameters(std::span<const Parameter> described) : described_(described) {
    values_.reserve(described.size());
    for (const Parameter& parameter : described)
        values_.push_back(parameter.preset);
}

const Parameter* Parameters::find(std::string_view name) const {
    const auto found = std::ranges::find(described_, name, &Parameter::name);
    return found == described_.end() ? nullptr : &*found;
}

std::size_t Parameters::indexOf(std::string_view name) const {
    const Parameter* found = find(name);
    if (!found)
        throw SenselessParameter(std::string(name), shapeText("is no parameter of this shape"));
    return static_cast<std::size_t>(found - described_.data());
}

void Parameters::check() const {
    for (std::size_t i = 0; i < values_.size(); ++i)
        checkValue(described_[i], values_[i]);
}

} // namespace mortise
