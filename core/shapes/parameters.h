#pragma once

#include "core/geometry/transform.h"

#include <cstdint>
#include <span>
#include <stdexcept>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

namespace mortise {

/// Marks English text that the editor shows in translation.
[[nodiscard]] constexpr const char* shapeText(const char* english) {
    return english;
}

struct OutlinePoint {
    Vec2 at{0};
    /// The edge to the next point is an arc of this many degrees, anticlockwise if positive.
    double arc = 0;

    bool operator==(const OutlinePoint&) const = default;
};

/// Rings that do not meet, running either way round. One that lies in another is a hole in it.
using Outline = std::vector<std::vector<OutlinePoint>>;
using Path = std::vector<Vec3>;
/// Counts, flags and choices are numbers too.
using ParameterValue = std::variant<double, Vec3, Outline, Path>;

class Parameters;

/// Describes one value of a generator to the scene file, the properties panel and the viewport.
struct Parameter {
    enum class Type : std::uint8_t { Length, Angle, Ratio, Count, Flag, Choice, Size, Offset, Outline, Path };
    struct Choice {
        std::string name;
        const char* label = "";
    };

    /// Its field in the scene file.
    std::string name;
    const char* label = "";
    Type type = Type::Length;
    /// Files leave it out, so it can never change.
    ParameterValue preset;
    /// The range of a number.
    double least = 0;
    double most = 0;
    std::vector<Choice> choices;
    /// The space in which the value is a point that can be dragged: a number lies along its X axis, an outline in its
    /// XY plane. A size needs none.
    Transform (*handle)(const Parameters&) = nullptr;

    [[nodiscard]] static Parameter size(const Vec3& preset = Vec3(1));
    [[nodiscard]] static Parameter length(std::string name, const char* label, double preset, double least = 0.001);
    [[nodiscard]] static Parameter angle(double preset, double least, double most);
    [[nodiscard]] static Parameter count(std::string name, const char* label, int preset, int least, int most);
    [[nodiscard]] static Parameter flag(std::string name, const char* label);
    [[nodiscard]] static Parameter choice(std::string name, const char* label, std::vector<Choice> choices);
    [[nodiscard]] Parameter draggedIn(Transform (*space)(const Parameters&)) const;
};

/// A value from which no shape can be made.
class SenselessParameter : public std::invalid_argument {
public:
    /// The cause is a `shapeText` that follows the name, as in "leaves no hole". None: it is out of its range.
    explicit SenselessParameter(std::string name, const char* cause = "")
        : std::invalid_argument(cause), name_(std::move(name)) {}

    [[nodiscard]] const std::string& name() const { return name_; }

private:
    std::string name_;
};

/// A value for each of some parameters, at first its preset. Asking for one that is not there throws.
class Parameters {
public:
    /// The descriptions must outlive it.
    explicit Parameters(std::span<const Parameter> described);

    [[nodiscard]] std::span<const Parameter> described() const { return described_; }
    /// Null if there is none of that name.
    [[nodiscard]] const Parameter* find(std::string_view name) const;
    [[nodiscard]] const ParameterValue& operator[](std::string_view name) const { return values_[indexOf(name)]; }
    void set(std::string_view name, ParameterValue value) { values_[indexOf(name)] = std::move(value); }

    [[nodiscard]] double number(std::string_view name) const { return std::get<double>((*this)[name]); }
    [[nodiscard]] int count(std::string_view name) const { return static_cast<int>(number(name)); }
    [[nodiscard]] bool flag(std::string_view name) const { return number(name) != 0; }
    [[nodiscard]] const Vec3& vector(std::string_view name) const { return std::get<Vec3>((*this)[name]); }
    [[nodiscard]] const Outline& outline(std::string_view name) const { return std::get<Outline>((*this)[name]); }
    [[nodiscard]] const Path& path(std::string_view name) const { return std::get<Path>((*this)[name]); }
    [[nodiscard]] const Vec3& size() const { return vector("size"); }

    /// Throws `SenselessParameter` for the first value that is out of its range.
    void check() const;

    bool operator==(const Parameters& other) const { return values_ == other.values_; }

private:
    [[nodiscard]] std::size_t indexOf(std::string_view name) const;

    std::span<const Parameter> described_;
    std::vector<ParameterValue> values_;
};

/// The most points in an outline or a path, with its curves made of straight edges.
inline constexpr std::size_t mostOutlinePoints = 2048;

} // namespace mortise
