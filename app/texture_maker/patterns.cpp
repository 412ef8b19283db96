#include "app/texture_maker/patterns.h"

#include "app/texture_maker/noise.h"

#include <array>
#include <cmath>
#include <numbers>

namespace mortise::textures {
namespace {

using glm::mix;
using glm::smoothstep;

Vec3 rgb(int code) {
    return Vec3(code >> 16, code >> 8 & 0xff, code & 0xff) / 255.0;
}

double blotches(const Vec2& at, int cells, int seed) {
    return noise(at, {cells, cells}, 4, seed);
}

double grit(const Vec2& at) {
    return noise(at, {96, 96}, 2, 9);
}

Vec2 roughened(const Vec2& at, int cells, double reach) {
    return at + reach * Vec2(blotches(at, cells, 1), blotches(at, cells, 2));
}

/// Sets a block in its joints, with its edges worn round and darkened.
Texel bedded(Texel block, const Cell& cell, const Texel& joint, double jointWidth, double bevel) {
    const double rise = smoothstep(jointWidth * 0.6, jointWidth + bevel, cell.edge);
    block.colour *= 0.8 + 0.2 * rise;
    const double cover = smoothstep(jointWidth * 0.7, jointWidth * 1.3, cell.edge);
    return {mix(joint.colour, block.colour, cover), mix(joint.height, block.height, rise)};
}

/// A face of stone between two colours, mottled and tilted in its own way.
Texel stoneFace(const Vec2& at, const Cell& cell, int light, int dark, double relief) {
    const double mottle = blotches(at, 10, cell.id);
    const Vec3 colour = mix(rgb(light), rgb(dark), cell.trait(0)) * (0.94 + 0.12 * cell.trait(1));
    const double tilt = glm::dot(cell.offset, Vec2(cell.trait(2), cell.trait(3)) - 0.5);
    return {colour * (1 + 0.13 * mottle + 0.07 * grit(at)), relief * (3 + mottle + 40 * tilt) + 0.4 * grit(at)};
}

Texel mortar(const Vec2& at, int colour) {
    return {rgb(colour) * (1 + 0.15 * grit(at) + 0.12 * blotches(at, 6, 3)), 0.5 * grit(at)};
}

Texel brick(const Vec2& at) {
    const Cell cell = courses(roughened(at, 24, 0.002), {6, 18}, 0.5);
    return bedded(stoneFace(at, cell, 0xb8704f, 0x8a4536, 1), cell, mortar(at, 0xaa9f8e), 0.0036, 0.004);
}

Texel ashlar(const Vec2& at) {
    const Cell cell = courses(roughened(at, 12, 0.004), {4, 8}, 0.5, 0.5);
    return bedded(stoneFace(at, cell, 0xb5b0a4, 0x8d8c88, 2), cell, mortar(at, 0x66625b), 0.003, 0.009);
}

Texel sandstone(const Vec2& at) {
    const Cell cell = courses(roughened(at, 12, 0.002), {3, 6}, 0.5, 0.25);
    Texel face = stoneFace(at, cell, 0xe0c89c, 0xcfae7e, 1.2);
    face.colour *= 1 + 0.07 * noise(at, {3, 48}, 3, cell.id);
    return bedded(face, cell, mortar(at, 0xa48c66), 0.002, 0.006);
}

Texel cobbles(const Vec2& at) {
    const Cell cell = pebbles(roughened(at, 8, 0.006), 10, 4);
    return bedded(stoneFace(at, cell, 0xa69d8f, 0x777a7e, 3.4), cell, mortar(at, 0x4f493d), 0.003, 0.02);
}

Texel flagstones(const Vec2& at) {
    const Cell cell = courses(roughened(at, 10, 0.004), {3, 4}, 0.37, 0.7);
    return bedded(stoneFace(at, cell, 0xb0a796, 0x928f88, 1.6), cell, mortar(at, 0x57553f), 0.0035, 0.007);
}

Texel plaster(const Vec2& at) {
    const double trowel = blotches(roughened(at, 4, 0.05), 7, 11);
    return {rgb(0xe4dccb) * (1 + 0.035 * blotches(at, 3, 12) + 0.03 * trowel + 0.025 * grit(at)),
            2.2 * trowel + 0.3 * grit(at)};
}

Texel concrete(const Vec2& at) {
    const Cell cell = courses(at, {1, 2}, 0);
    const double toTie = glm::length(glm::abs(cell.offset) - Vec2(0.36, 0.14));
    const double pit = smoothstep(0.42, 0.6, noise(at, {70, 70}, 2, 13)) * 0.5 + smoothstep(0.013, 0.008, toTie);
    const double stain = 0.07 * blotches(at, 4, cell.id) + 0.04 * noise(at, {24, 2}, 3, 14);
    const Texel face{rgb(0xa9a9a4) * (1 + stain + 0.05 * grit(at) - 0.35 * pit), 2 - 3 * pit + 0.25 * grit(at)};
    return bedded(face, cell, mortar(at, 0x747470), 0.001, 0.003);
}

Texel grain(const Vec2& at, int seed, const Vec3& colour) {
    const double rings = std::sin(26 * noise(at, {2, 10}, 2, seed));
    const double fibre = noise(at, {5, 150}, 2, seed + 1);
    return {colour * (1 + 0.055 * rings + 0.13 * fibre + 0.08 * blotches(at, 3, seed)),
            2.5 + 0.15 * rings + 0.5 * fibre};
}

Texel planks(const Vec2& at) {
    const Cell cell = courses(at, {2, 10}, 0.37, 0.3);
    return bedded(grain(at, cell.id, mix(rgb(0xb98c5a), rgb(0x8f653f), cell.trait(0))), cell, {rgb(0x38271a), 0},
                  0.0016, 0.003);
}

Texel timber(const Vec2& at) {
    return grain({at.y, at.x}, 15, rgb(0x6a4a31));
}

/// Rows that overlap like scales, each thickest at its lower edge.
Texel shingled(const Vec2& at, const glm::ivec2& count, double stagger, double curve, int light, int dark) {
    const Cell cell = courses(at, count, stagger);
    const Vec2 within = cell.offset * Vec2(count);
    const double arch = std::cos(within.x * std::numbers::pi);
    Texel face = stoneFace(at, cell, light, dark, 0.6);
    face.colour *= (0.55 + 0.45 * smoothstep(-0.55, -0.15, within.y)) * (1 - 0.02 * curve * (1 - arch));
    face.height += 7 * (within.y + 0.5) + curve * arch;
    return bedded(face, cell, {rgb(dark) * 0.45, 0}, 0.0012, 0.003);
}

Texel roofTiles(const Vec2& at) {
    return shingled(at, {10, 8}, 0, 16, 0xcb7a4e, 0xa5523a);
}

Texel slate(const Vec2& at) {
    return shingled(roughened(at, 20, 0.002), {8, 12}, 0.5, 0, 0x6e7886, 0x4f5764);
}

Texel marble(const Vec2& at) {
    const Cell cell = courses(at, {4, 4}, 0);
    const bool dark = (cell.id + cell.id / 4) % 2 == 1;
    const double vein = smoothstep(0.07, 0.0, std::abs(noise(at, {4, 3}, 5, cell.id)));
    const Vec3 colour =
        dark ? mix(rgb(0x4a5a5c), rgb(0x7d8c8a), 0.5 * vein) : mix(rgb(0xe6e2d8), rgb(0xaaa8a4), 0.5 * vein);
    return bedded({colour * (1 + 0.06 * blotches(at, 6, cell.id)), 1.2}, cell, mortar(at, 0x77746c), 0.0012, 0.002);
}

Texel metal(const Vec2& at) {
    const Cell cell = courses(at, {2, 2}, 0);
    const Vec2 fromRivet = glm::mod(cell.offset + 0.055, 0.11) - 0.055;
    const double rivet = cell.edge < 0.06 ? smoothstep(0.011, 0.004, glm::length(fromRivet)) : 0;
    const double rust = smoothstep(0.1, 0.6, blotches(at, 8, 16) + 0.3 - 9 * cell.edge);
    const Vec3 steel =
        rgb(0x8b949c) * (0.93 + 0.12 * cell.trait(0) + 0.05 * noise(at, {3, 160}, 2, 17) + 0.07 * blotches(at, 4, 18));
    return bedded({mix(steel, rgb(0x7a5238), 0.6 * rust) * (1 + 0.18 * rivet), 3 + 4 * rivet}, cell, {rgb(0x2b2e32), 0},
                  0.002, 0.004);
}

Texel grass(const Vec2& at) {
    const Vec2 bent = roughened(at, 14, 0.02);
    const double blades = std::max(noise(bent, {120, 30}, 1, 19), noise(bent, {30, 120}, 1, 20));
    const Vec3 colour = mix(rgb(0x55793a), rgb(0x7f9448), 0.5 + 0.7 * blotches(at, 5, 21));
    return {colour * (0.92 + 0.5 * blades), 2 * blades};
}

Texel rock(const Vec2& at) {
    const Cell cell = pebbles(roughened(at, 4, 0.07), 4, 22);
    const double strata = noise(roughened(at, 3, 0.04), {3, 14}, 5, 23);
    const double crack = smoothstep(0.012, -0.004, cell.edge) * smoothstep(-0.3, 0.3, blotches(at, 3, 24));
    const Vec3 colour = mix(rgb(0x8f8a80), rgb(0x7c7064), 0.5 + blotches(at, 3, 25));
    return {colour * (1 + 0.22 * strata + 0.08 * grit(at) - 0.35 * crack),
            9 * strata + 14 * blotches(at, 5, 26) - 7 * crack};
}

Texel sand(const Vec2& at) {
    const double ripple = std::sin(2 * std::numbers::pi * (11 * at.y + 1.3 * noise(at, {3, 3}, 2, 27)));
    return {rgb(0xd6bf94) * (1 + 0.02 * ripple + 0.06 * grit(at) + 0.04 * blotches(at, 4, 28)),
            2.6 * ripple + 0.4 * grit(at)};
}

Texel water(const Vec2& at) {
    const double waves = noise(roughened(at, 3, 0.04), {5, 8}, 3, 29);
    const double glint = smoothstep(0.12, 0.0, std::abs(waves));
    return {mix(rgb(0x2f7088), rgb(0x62a8b4), 0.3 + 0.4 * waves + 0.2 * glint), 9 * waves};
}

} // namespace

std::span<const Pattern> patterns() {
    static constexpr auto all = std::to_array<Pattern>({{"ashlar", ashlar},
                                                        {"brick", brick},
                                                        {"cobbles", cobbles},
                                                        {"concrete", concrete},
                                                        {"flagstones", flagstones},
                                                        {"grass", grass},
                                                        {"marble", marble},
                                                        {"metal", metal},
                                                        {"planks", planks},
                                                        {"plaster", plaster},
                                                        {"rock", rock},
                                                        {"roof-tiles", roofTiles},
                                                        {"sand", sand},
                                                        {"sandstone", sandstone},
                                                        {"slate", slate},
                                                        {"timber", timber},
                                                        {"water", water}});
    return all;
}

} // namespace mortise::textures
