#include "app/texture_maker/noise.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <numbers>

namespace mortise::textures {
namespace {

int wrapped(int index, int count) {
    return (index % count + count) % count;
}

double octave(const Vec2& at, const glm::ivec2& cells, int seed) {
    const Vec2 scaled = at * Vec2(cells);
    const glm::ivec2 low(glm::floor(scaled));
    const Vec2 within = scaled - Vec2(low);
    const auto slope = [&](int dx, int dy) {
        const double angle =
            2 * std::numbers::pi * chance(wrapped(low.x + dx, cells.x), wrapped(low.y + dy, cells.y), seed);
        return glm::dot(Vec2(std::cos(angle), std::sin(angle)), within - Vec2(dx, dy));
    };
    const Vec2 eased = glm::smoothstep(0.0, 1.0, within);
    return 1.4 *
           glm::mix(glm::mix(slope(0, 0), slope(1, 0), eased.x), glm::mix(slope(0, 1), slope(1, 1), eased.x), eased.y);
}

} // namespace

double chance(int x, int y, int seed) {
    std::uint32_t hash = 0;
    for (const int part : {x, y, seed}) {
        hash = (hash + static_cast<std::uint32_t>(part) + 0x9e3779b9U) * 0x85ebca6bU;
        hash = (hash ^ hash >> 15) * 0xc2b2ae35U;
        hash ^= hash >> 13;
    }
    return hash / 0x1p32;
}

double noise(const Vec2& at, const glm::ivec2& cells, int octaves, int seed) {
    double sum = 0;
    for (int i = 0; i < octaves; ++i)
        sum += octave(at, cells << i, seed + 101 * i) * std::pow(0.6, i);
    return sum * 0.7;
}

Cell courses(const Vec2& at, const glm::ivec2& count, double stagger, double wander) {
    const int row = static_cast<int>(std::floor(at.y * count.y));
    const int course = wrapped(row, count.y);
    const double along = at.x * count.x + course * stagger;
    const auto joint = [&](int index) { return index + wander * (chance(wrapped(index, count.x), course, 5) - 0.5); };
    int column = static_cast<int>(std::floor(along)) + 1;
    while (joint(column) > along)
        --column;

    const Vec2 half = Vec2(joint(column + 1) - joint(column), 1) / Vec2(count) / 2.0;
    const Vec2 offset = Vec2(along - joint(column), at.y * count.y - row) / Vec2(count) - half;
    const Vec2 gaps = half - glm::abs(offset);
    return {std::min(gaps.x, gaps.y), offset, course * count.x + wrapped(column, count.x)};
}

Cell pebbles(const Vec2& at, int count, int seed) {
    const Vec2 scaled = at * static_cast<double>(count);
    std::array<Cell, 25> near;
    for (int i = 0; i < 25; ++i) {
        const glm::ivec2 site = glm::ivec2(glm::floor(scaled)) + glm::ivec2(i % 5, i / 5) - 2;
        const int id = wrapped(site.y, count) * count + wrapped(site.x, count);
        const Vec2 centre = Vec2(site) + 0.12 + 0.76 * Vec2(chance(id, 0, seed), chance(id, 1, seed));
        near[i] = {0, scaled - centre, id};
    }
    const Cell own = *std::ranges::min_element(near, {}, [](const Cell& cell) { return glm::length(cell.offset); });
    // A soft minimum of the distances to the bisectors.
    constexpr double sharpness = 22;
    double sum = 0;
    for (const Cell& other : near)
        if (other.offset != own.offset)
            sum += std::exp(-sharpness *
                            glm::dot((other.offset + own.offset) / 2.0, glm::normalize(other.offset - own.offset)));
    return {-std::log(sum) / sharpness / count, own.offset / static_cast<double>(count), own.id};
}

} // namespace mortise::textures
