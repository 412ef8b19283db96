#include "core/shapes/generators/common.h"

#include <algorithm>
#include <cmath>

namespace mortise::generators {
namespace {

enum class ArchStyle : std::uint8_t { Frame, Opening, Wall };

/// From the right foot, over the crown, to the left foot. The curve is half an ellipse above `spring`.
std::vector<Vec2> archLine(const Vec2& radii, double spring, double foot, int sides) {
    std::vector<Vec2> line;
    for (int step = 0; step <= sides; ++step)
        line.push_back(Vec2(0, spring) + radii * cosineAndSine(180.0 * step / sides));
    if (spring > foot) {
        line.insert(line.begin(), {radii.x, foot});
        line.emplace_back(-radii.x, foot);
    }
    return line;
}

void appendVoussoirs(std::span<const Vec2> inner, std::span<const Vec2> outer, std::vector<Profile>& stones) {
    for (std::size_t i = 1; i < inner.size(); ++i)
        stones.push_back({{outer[i - 1], outer[i], inner[i], inner[i - 1]},
                          {Surface::Side, i + 1 == inner.size() ? Surface::Bottom : Surface::Joint, Surface::Inside,
                           i == 1 ? Surface::Bottom : Surface::Joint}});
}

/// A pier on each side, and a column from each edge of the curve up to the top.
void appendWallAround(std::span<const Vec2> inner, const Vec2& half, std::vector<Profile>& stones) {
    for (const double side : {1.0, -1.0}) {
        const double jamb = side * inner[0].x;
        stones.push_back({{{jamb, -half.y}, {side * half.x, -half.y}, {side * half.x, half.y}, {jamb, half.y}},
                          {Surface::Bottom, Surface::Side, Surface::Top, Surface::Inside}});
    }
    for (std::size_t i = 1; i < inner.size(); ++i)
        if (inner[i].x != inner[i - 1].x)
            stones.push_back({{inner[i], inner[i - 1], {inner[i - 1].x, half.y}, {inner[i].x, half.y}},
                              {Surface::Inside, Surface::Joint, Surface::Top, Surface::Joint}});
}

std::vector<Profile> archStones(const Parameters& parameters) {
    const Vec2 half = Vec2(parameters.size()) * 0.5;
    const Vec2 radii{half.x, std::min(half.x * parameters.number("rise"), 2 * half.y)};
    const auto line = [&](double inset) {
        return archLine(radii - inset, half.y - radii.y, -half.y, parameters.count("sides"));
    };
    const auto style = static_cast<ArchStyle>(parameters.count("style"));
    if (style == ArchStyle::Opening) {
        Profile whole{line(0)};
        whole.edges.assign(whole.corners.size(), Surface::Side);
        whole.edges.back() = Surface::Bottom;
        return {whole};
    }
    const double thickness = parameters.number("thickness");
    if (std::min(radii.x, radii.y) - thickness < 0.0005)
        throw SenselessParameter("thickness", shapeText("leaves no hole"));
    std::vector<Profile> stones;
    if (style == ArchStyle::Frame)
        appendVoussoirs(line(thickness), line(0), stones);
    else
        appendWallAround(line(thickness), half, stones);
    return stones;
}

std::vector<Piece> archPieces(const Parameters& parameters) {
    const double depth = parameters.size().z;
    std::vector<Piece> pieces;
    for (const Profile& stone : archStones(parameters))
        pieces.push_back(extruded(stone, {}, -depth / 2, depth / 2, Surface::Start, Surface::End));
    return pieces;
}

Transform archFrameSlider(const Parameters& parameters) {
    return sliderFrom(parameters.size() * Vec3(0.5, -0.5, 0.5), {-1, 0, 0});
}

Transform archRiseSlider(const Parameters& parameters) {
    return sliderFrom(parameters.size() * 0.5, {0, -parameters.size().x / 2, 0});
}

void fitArch(Parameters& parameters, const Vec3& size, bool carves) {
    parameters.set("thickness", std::min(0.25, std::min(size.x, 2 * size.y) / 8));
    parameters.set("style", static_cast<double>(carves ? ArchStyle::Opening : ArchStyle::Frame));
}

} // namespace

GeneratorKind arch() {
    const Parameter rise{"rise", shapeText("Rise"), Parameter::Type::Ratio, 1.0, 0.01, 100};
    return {.name = "arch",
            .label = shapeText("Arch"),
            .parameters = {Parameter::size({2, 3, 0.5}),
                           Parameter::choice("style", shapeText("Style"),
                                             {{"frame", shapeText("Frame")},
                                              {"opening", shapeText("Opening")},
                                              {"wall", shapeText("Wall")}}),
                           Parameter::count("sides", shapeText("Sides"), 8, 2, 512),
                           Parameter::length("thickness", shapeText("Thickness"), 0.25).draggedIn(archFrameSlider),
                           rise.draggedIn(archRiseSlider)},
            .pieces = archPieces,
            .stance = GeneratorKind::Stance::Spanning,
            .fit = fitArch};
}

} // namespace mortise::generators
