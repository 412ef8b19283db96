#include "tests/build/generator_samples.h"

#include "core/document/json_text.h"

#include <numbers>

namespace mortise::test {
namespace {

constexpr double halfTurn = std::numbers::pi;

std::string field(const std::string& name, const std::string& json) {
    return ", " + jsonText(name) + ": " + json;
}

std::string field(const std::string& name, double value) {
    return field(name, jsonNumber(value));
}

/// Of a regular polygon in the unit circle.
double polygonArea(int sides) {
    return sides * std::sin(2 * halfTurn / sides) / 2;
}

double frustumVolume(double height, double lower, double upper) {
    return height * (lower * lower + lower * upper + upper * upper) / 3;
}

/// Of the frustums that stand for a stretch of the unit sphere, over the area of their unit polygon.
double zoneVolume(double from, double to, int rings) {
    double sum = 0;
    for (int ring = 0; ring < rings; ++ring) {
        const double low = from + (to - from) * ring / rings;
        const double high = low + (to - from) / rings;
        sum += frustumVolume(std::sin(high) - std::sin(low), std::cos(low), std::cos(high));
    }
    return sum;
}

struct Sized {
    explicit Sized(Dice& dice)
        : size(dice.chance(0.5) ? dice.vector(1, 6) : dice.wholeVector(1, 6)), sides(dice.between(3, 20)) {}

    [[nodiscard]] std::string plain() const { return field("size", jsonVector(size)); }
    [[nodiscard]] std::string round() const { return plain() + field("sides", sides); }
    [[nodiscard]] double base() const { return polygonArea(sides) * size.x * size.z / 4; }

    Vec3 size;
    int sides;
};

/// A ring that every ray from its centre crosses once.
struct Star {
    Star(Dice& dice, const Vec2& centre, double least, double most) {
        const int count = dice.between(6, 12);
        const double way = dice.pick({1, -1});
        std::vector<Vec2> corners;
        for (int i = 0; i < count; ++i) {
            const double angle = way * 2 * halfTurn * i / count;
            corners.push_back(centre + Vec2(std::cos(angle), std::sin(angle)) * dice.real(least, most));
        }
        for (int i = 0; i < count; ++i) {
            const Vec2& a = corners[i];
            const Vec2& b = corners[(i + 1) % count];
            const double triangle = way * (a.x * b.y - a.y * b.x) / 2;
            area += triangle;
            moment += (a + b) * (triangle / 3);
        }
        json = jsonList(corners, [](const Vec2& p) { return jsonNumbers({p.x, p.y}); });
    }

    std::string json;
    double area = 0;
    Vec2 moment{0};
};

GeneratorSample sampleTube(Dice& dice) {
    Sized s(dice);
    if (std::max(s.size.x / s.size.z, s.size.z / s.size.x) > 1.3)
        s.sides = 4 * dice.between(1, 5);
    const double wall = dice.real(0.01, 0.45);
    const double bore = polygonArea(s.sides) * (s.size.x / 2 - wall) * (s.size.z / 2 - wall);
    return {s.round() + field("thickness", wall), (s.base() - bore) * s.size.y};
}

GeneratorSample sampleCapsule(Dice& dice) {
    const Sized s(dice);
    const int rings = dice.between(1, 5);
    const double cap = -largestComponent(-s.size) / 2;
    return {s.round() + field("rings", rings),
            s.base() * (s.size.y - 2 * cap + 2 * cap * zoneVolume(0, halfTurn / 2, rings))};
}

GeneratorSample sampleTorus(Dice& dice) {
    const Sized s(dice);
    const int rings = dice.between(3, 9);
    const double body = dice.real(0.05, 0.45) * s.size.x;
    const double moment = polygonArea(rings) * body * s.size.y / 4 * (s.size.x - body) / 2;
    return {s.round() + field("rings", rings) + field("thickness", body),
            2 * polygonArea(s.sides) * moment * s.size.z / s.size.x};
}

GeneratorSample sampleArch(Dice& dice) {
    const Sized s(dice);
    const double wall = dice.real(0.01, 0.2);
    const double rise = dice.pick({1.0, 0.5, 2.0});
    const double curve = std::min(rise * s.size.x / 2, s.size.y);
    const auto opening = [&](double inset) {
        return (s.size.x / 2 - inset) * (polygonArea(2 * s.sides) / 2 * (curve - inset) + 2 * (s.size.y - curve));
    };
    const auto [style, area] =
        dice.pick<std::pair<const char*, double>>({{"frame", opening(0) - opening(wall)},
                                                   {"opening", opening(0)},
                                                   {"wall", s.size.x * s.size.y - opening(wall)}});
    return {s.round() + field("thickness", wall) + field("rise", rise) + field("style", jsonText(style)),
            area * s.size.z};
}

double treadsHeight(int steps, double height, double thickness) {
    double sum = 0;
    for (int step = 1; step <= steps; ++step)
        sum += thickness == 0 ? height * step / steps : std::min(thickness, height * step / steps);
    return sum;
}

GeneratorSample sampleStairs(Dice& dice) {
    const Sized s(dice);
    const double thickness = dice.chance(0.5) ? 0 : dice.real(0.05, 1);
    return {s.plain() + field("steps", s.sides) + field("thickness", thickness),
            s.size.x * s.size.z / s.sides * treadsHeight(s.sides, s.size.y, thickness)};
}

GeneratorSample sampleSpiral(Dice& dice) {
    const Sized s(dice);
    const int steps = dice.between(8, 20);
    const double thickness = dice.chance(0.5) ? 0 : dice.real(0.05, 0.3);
    const double angle = dice.pick({1, -1}) * dice.real(30, thickness == 0 ? 350 : 700);
    const double well = dice.pick({0.0, dice.real(0.1, 0.8)});
    const double facets = std::ceil(std::abs(angle) / steps * s.sides / 360);
    const double tread = facets * std::sin(std::abs(angle) / steps / facets * halfTurn / 180) / 2 * (1 - well * well);
    return {s.round() + field("steps", steps) + field("thickness", thickness) + field("angle", angle) +
                field("well", well),
            tread * s.size.x * s.size.z / 4 * treadsHeight(steps, s.size.y, thickness)};
}

GeneratorSample sampleExtrusion(Dice& dice) {
    const Star outer(dice, {0, 0}, 2, 5);
    const Star hole(dice, {0, 0}, 1, 1.5);
    const int sides = 2 * dice.between(2, 10);
    const double height = dice.real(0.1, 4);
    const std::string island = "[[-0.5, 0, 180], [0.5, 0, 180]]";
    return {field("outline", '[' + hole.json + ", " + outer.json + ", " + island + ']') + field("height", height) +
                field("sides", sides),
            (outer.area - hole.area + polygonArea(sides) / 4) * height};
}

GeneratorSample sampleRevolution(Dice& dice) {
    const int sides = dice.between(3, 16);
    const double angle = dice.pick({360.0, dice.real(10, 350)});
    const double steps = std::ceil(angle * sides / 360);
    const double perMoment = steps * std::sin(angle / steps * halfTurn / 180);
    const std::string turn = field("sides", sides) + field("angle", angle);
    if (dice.chance(0.5)) {
        const Star ring(dice, {3, 1}, 0.5, 2);
        return {field("profile", ring.json) + turn, perMoment * ring.moment.x};
    }
    const Vec3 radii = dice.vector(0.2, 3);
    const std::vector<Vec2> vase{{0, -0.5}, {radii.x, 0}, {radii.y, 1}, {radii.z, 2}, {0, 2}};
    const double volume =
        frustumVolume(0.5, 0, radii.x) + frustumVolume(1, radii.x, radii.y) + frustumVolume(1, radii.y, radii.z);
    return {field("profile", jsonList(vase, [](const Vec2& p) { return jsonNumbers({p.x, p.y}); })) + turn,
            perMoment * volume / 2};
}

/// The profile's centre of area runs along the path, so the volume is its area times the path's length.
GeneratorSample sampleSweep(Dice& dice) {
    const std::string cross =
        field("profile", "[[-0.3, -0.1], [-0.1, -0.1], [-0.1, -0.3], [0.1, -0.3], [0.1, -0.1], [0.3, -0.1],"
                         "[0.3, 0.1], [0.1, 0.1], [0.1, 0.3], [-0.1, 0.3], [-0.1, 0.1], [-0.3, 0.1]]");
    if (dice.chance(0.3)) {
        const double radius = dice.real(0.5, 1.5);
        const int sides = 4 * dice.between(2, 5);
        return {cross + field("path", "[[0, 0, 0], [4, 0, 0], [4, 0, 3], [0, 0, 3]]") + field("closed", "true") +
                    field("rounding", radius) + field("sides", sides),
                0.2 * (14 - 8 * radius + 2 * sides * radius * std::tan(halfTurn / sides))};
    }
    std::vector<Vec3> path{Vec3(0)};
    double length = 0;
    for (int i = dice.between(1, 5); i > 0; --i) {
        const Vec3 step = dice.vector(-1.5, 1.5) + Vec3(4, 0, 0);
        path.push_back(path.back() + step);
        length += glm::length(step);
    }
    return {cross + field("path", jsonList(path, jsonVector)), 0.2 * length};
}

} // namespace

const std::map<std::string, std::function<GeneratorSample(Dice&)>>& generatorSamplers() {
    static const std::map<std::string, std::function<GeneratorSample(Dice&)>> samplers{
        {"wedge",
         [](Dice& dice) -> GeneratorSample {
             const Sized s(dice);
             return {s.plain(), s.size.x * s.size.y * s.size.z / 2};
         }},
        {"cylinder",
         [](Dice& dice) -> GeneratorSample {
             const Sized s(dice);
             return {s.round(), s.base() * s.size.y};
         }},
        {"cone",
         [](Dice& dice) -> GeneratorSample {
             const Sized s(dice);
             const double top = dice.pick({0.0, 1.0, dice.real(0, 1)});
             return {s.round() + field("top", top), s.base() * frustumVolume(s.size.y, 1, top)};
         }},
        {"sphere",
         [](Dice& dice) -> GeneratorSample {
             const Sized s(dice);
             const int rings = dice.between(2, 10);
             return {s.round() + field("rings", rings),
                     s.base() * s.size.y / 2 * zoneVolume(-halfTurn / 2, halfTurn / 2, rings)};
         }},
        {"tube", sampleTube},
        {"capsule", sampleCapsule},
        {"torus", sampleTorus},
        {"arch", sampleArch},
        {"stairs", sampleStairs},
        {"spiralStairs", sampleSpiral},
        {"extrusion", sampleExtrusion},
        {"revolution", sampleRevolution},
        {"sweep", sampleSweep}};
    return samplers;
}

} // namespace mortise::test
