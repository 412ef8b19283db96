#pragma once

#include "core/document/error.h"
#include "core/document/node.h"
#include "core/geometry/progress.h"

#include <array>

namespace mortise {

/// One face as the file has it, in map units with Z up.
struct MapFace {
    enum class Dialect : std::uint8_t { Standard, Valve, Matrix };

    /// Three points, or else the plane itself, which is then relative to the entity's origin.
    std::variant<std::array<Vec3, 3>, Plane> geometry;
    std::string material;
    Dialect dialect = Dialect::Standard;
    /// Valve: the texture's axes. Matrix: its two rows.
    std::array<Vec3, 2> axes{};
    Vec2 offset{0};
    Vec2 scale{1};
    double rotation = 0;
    /// What follows the projection, such as Quake 2's contents, flags and value.
    std::vector<double> flags;
};

/// Is told what a `.map` holds, in file order. Brushes outside any entity come as an entity with no keys.
class MapListener {
public:
    virtual ~MapListener() = default;

    virtual void brush(const std::vector<MapFace>& faces, std::size_t line) = 0;
    /// The surface is in map units, with Z up, and is not checked.
    virtual void patch(CurvedSurface surface, const std::string& material, std::size_t line) = 0;
    /// Ends the entity that the brushes since the last one belong to. Of repeated keys it has the first.
    virtual void entity(Properties keys, std::size_t line) = 0;
};

/// Reads decoded text in any mix of dialects. Throws `Error` with the line.
void parseMap(std::string_view text, MapListener& listener, Progress* progress);

} // namespace mortise
