#include "core/planet/cube_sphere.h"

#include <cmath>
#include <numbers>
#include <vector>

namespace mortise::planet {
namespace {

double signOf(int face) {
    return face % 2 == 0 ? -1 : 1;
}

/// From a place in a square to one on its face of the cube, from -1 to 1.
double warped(const ChunkKey& square, int along, double cells) {
    const double flat = std::ldexp(square.at[along] + cells / chunkCells, 1 - square.level) - 1;
    return std::abs(flat) == 1 ? flat : std::tan(flat * std::numbers::pi / 4);
}

Vec3 onCube(int face, double u, double v, double height) {
    Vec3 point;
    point[face / 2] = height * signOf(face);
    point[(face / 2 + 1) % 3] = u * signOf(face);
    point[(face / 2 + 2) % 3] = v;
    return point;
}

} // namespace

std::size_t ChunkKeyHash::operator()(const ChunkKey& key) const {
    std::uint64_t hash = static_cast<std::uint64_t>(key.level) * 8 + key.face;
    for (const int part : key.at)
        hash = (hash << 7 ^ hash >> 29 ^ static_cast<std::uint64_t>(part)) * 0x9E3779B97F4A7C15;
    return hash;
}

Vec3 directionOf(const ChunkKey& square, double u, double v) {
    return glm::normalize(onCube(square.face, warped(square, 0, u), warped(square, 1, v), 1));
}

void fillDirections(const ChunkKey& square, double first, double spacing, int count, Vec3* directions) {
    std::vector<double> alongU(count);
    for (int i = 0; i < count; ++i)
        alongU[i] = warped(square, 0, first + i * spacing);
    for (int row = 0; row < count; ++row) {
        const double v = warped(square, 1, first + row * spacing);
        for (const double u : alongU)
            *directions++ = glm::normalize(onCube(square.face, u, v, 1));
    }
}

ChunkKey squareBeside(const ChunkKey& square, int side) {
    const int count = 1 << square.level;
    ChunkKey next = square;
    next.at[side / 2] += side % 2 == 0 ? -1 : 1;
    if (next.at[side / 2] >= 0 && next.at[side / 2] < count)
        return next;
    // Its centre, in half squares from the cube's, lies past an edge. Fold it over.
    const Vec3 centre = onCube(square.face, 2 * next.at[0] + 1 - count, 2 * next.at[1] + 1 - count, count - 1);
    const int axis = dominantAxis(centre);
    next.face = 2 * axis + (centre[axis] > 0 ? 1 : 0);
    next.at[0] = static_cast<int>(centre[(axis + 1) % 3] * signOf(next.face) + count - 1) / 2;
    next.at[1] = static_cast<int>(centre[(axis + 2) % 3] + count - 1) / 2;
    return next;
}

double cellAngle(int level) {
    return std::ldexp(std::numbers::pi / 2 / chunkCells, -level);
}

} // namespace mortise::planet
