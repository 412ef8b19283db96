#pragma once

#include "core/assets/images.h"
#include "core/build/convex_pieces.h"
#include "core/document/scene.h"

namespace mortise {

/// Writes convex pieces as brushes with Valve 220 faces, and curved surfaces as Quake 3's patches.
class MapBrushText {
public:
    MapBrushText(const Document& document, const Level& level, double unitsPerMetre)
        : document_(document), level_(level), unitsPerMetre_(unitsPerMetre) {}

    void append(std::string& out, const ConvexPiece& piece);
    void append(std::string& out, const CurvedSurface& surface, const Part& part);

private:
    void appendStyle(std::string& out, const ConvexPiece::Source& source, const Vec3& normal);
    [[nodiscard]] const UvUnits& unitsOf(const std::string& material);

    const Document& document_;
    const Level& level_;
    double unitsPerMetre_;
    std::map<std::string, UvUnits> units_;
};

/// The numbers, with spaces between them and without the noise of doubles.
[[nodiscard]] std::string mapNumbers(std::initializer_list<double> numbers);
/// In quotes, and on one line. Control characters, at which compilers may stop reading, become spaces.
[[nodiscard]] std::string mapQuoted(std::string_view text);

[[nodiscard]] inline Vec3 toMapAxes(const Vec3& v) {
    return {v.x, -v.z, v.y};
}

} // namespace mortise
