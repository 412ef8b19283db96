#pragma once

#include "core/build/convex_pieces.h"
#include "core/document/scene.h"

namespace mortise {

/// Writes convex pieces as brushes with Valve 220 faces.
class MapBrushText {
public:
    MapBrushText(const Document& document, const Level& level, double unitsPerMetre)
        : document_(document), level_(level), unitsPerMetre_(unitsPerMetre) {}

    void append(std::string& out, const ConvexPiece& piece);

private:
    void appendStyle(std::string& out, const ConvexPiece::Source& source, const Vec3& normal);
    [[nodiscard]] Vec2 texelsOf(const std::string& material);

    const Document& document_;
    const Level& level_;
    double unitsPerMetre_;
    std::map<std::string, Vec2> texels_;
};

/// The numbers, with spaces between them and without the noise of doubles.
[[nodiscard]] std::string mapNumbers(std::initializer_list<double> numbers);
/// In quotes, and on one line.
[[nodiscard]] std::string mapQuoted(std::string_view text);

[[nodiscard]] inline Vec3 toMapAxes(const Vec3& v) {
    return {v.x, -v.z, v.y};
}

} // namespace mortise
