// A plugin with one shape and one file format. Copy gear.so to ~/.local/share/mortise/plugins.

#include "core/formats/plugin.h"
#include "core/shapes/profile.h"

#include <sstream>

namespace {

using mortise::Parameter;
using mortise::Parameters;
using mortise::Piece;
using mortise::Surface;
using mortise::Vec3;

/// A disc, and a tooth on every other one of its sides.
std::vector<Piece> gearPieces(const Parameters& parameters) {
    const Vec3 half = parameters.size() * 0.5;
    const double root = half.x * (1 - parameters.number("depth"));
    const int teeth = parameters.count("teeth");
    const mortise::Turn turn{.steps = 2 * teeth, .squash = half.z / half.x};
    std::vector<Piece> pieces{mortise::turned(std::vector<mortise::Vec2>{{root, -half.y}, {root, half.y}}, turn)};
    for (int step = 0; step < turn.steps; step += 2) {
        const auto toothAt = [&](double height) -> mortise::Section {
            const Vec3 from = turn.place({half.x, height}, step);
            const Vec3 to = turn.place({half.x, height}, step + 1);
            return {turn.place({root, height}, step), glm::mix(from, to, 0.3), glm::mix(from, to, 0.7),
                    turn.place({root, height}, step + 1)};
        };
        pieces.push_back(mortise::lofted(toothAt(-half.y), toothAt(half.y), {Surface::Bottom, Surface::Top}));
    }
    return pieces;
}

/// Nine numbers a line.
std::string rawTriangles(const mortise::PolygonMesh& mesh) {
    std::ostringstream text;
    text.precision(17);
    for (const auto& face : mesh.faces) {
        for (const auto corner : mesh.cornersOf(face))
            text << mesh.vertices[corner].x << ' ' << mesh.vertices[corner].y << ' ' << mesh.vertices[corner].z << ' ';
        text << '\n';
    }
    return text.str();
}

} // namespace

class GearPlugin : public QObject, public mortise::Plugin {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID MORTISE_PLUGIN_IID)
    Q_INTERFACES(mortise::Plugin)

public:
    [[nodiscard]] std::vector<mortise::GeneratorKind> generators() const override {
        const Parameter depth{"depth", "Depth", Parameter::Type::Ratio, 0.2, 0.05, 0.9};
        return {{.name = "gear",
                 .label = "Gear",
                 .parameters = {Parameter::size({2, 0.25, 2}), Parameter::count("teeth", "Teeth", 12, 4, 200), depth},
                 .pieces = gearPieces}};
    }

    [[nodiscard]] std::vector<mortise::MeshFileFormat> formats() const override {
        return {{.name = "Raw triangles", .extensions = {"raw"}, .write = rawTriangles}};
    }
};

#include "gear_plugin.moc"
