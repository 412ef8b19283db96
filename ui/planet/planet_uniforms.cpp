#include "ui/planet/planet_uniforms.h"

#include "ui/render/qt_vectors.h"

#include <QColor>

#include <numbers>

namespace mortise::ui {
namespace {

struct ClimateLook {
    /// sRGB.
    QRgb shore;
    QRgb lush;
    QRgb dry;
    QRgb upland;
    QRgb rock;
    QRgb snow;
    QRgb water;
    /// At the equator, as a share of the relief.
    float snowLine;
    float cloudCover;
    /// The optical depths of all the air straight overhead: of its gas for red, green and blue, and of its haze.
    Vec3 rayleigh;
    double mie;
};

constexpr Vec3 earthsAir{0.046, 0.108, 0.265};
/// In the order of `Climate`.
constexpr std::array climateLooks{
    ClimateLook{0xc9b88e, 0x35552a, 0x7d8047, 0x6b6248, 0x6e665f, 0xf4f6fa, 0x0a2f4d, 0.72F, 0.42F, earthsAir, 0.012},
    ClimateLook{
        0xd8bb8a, 0xa87449, 0xbf9566, 0xa15c38, 0x7d4630, 0xe6cfb0, 0x11505a, 1.3F, 0.12F, {0.06, 0.09, 0.15}, 0.04},
    ClimateLook{0x8d9096, 0x55635c, 0xc3cfd8, 0xdde6ee, 0x4b515c, 0xf4f8ff, 0x0b2a3f, 0.3F, 0.36F, earthsAir, 0.016},
    ClimateLook{0x6b6966, 0x5c5a59, 0x8a8783, 0x97938d, 0x6a6764, 0x9f9c96, 0x14202a, 1.4F, 0, earthsAir, 0.004},
    ClimateLook{
        0xd9c2a8, 0x5c3152, 0x9a6048, 0x5f4d68, 0x5d5560, 0xe4f5ee, 0x07484a, 0.85F, 0.3F, {0.05, 0.17, 0.2}, 0.014}};

QVector3D linearOf(QRgb colour) {
    return toQt(glm::pow(Vec3(qRed(colour), qGreen(colour), qBlue(colour)) / 255.0, Vec3(2.2)));
}

float single(double value) {
    return static_cast<float>(value);
}

/// The Earth's air thins by e in a 796th of its radius. A small planet's has to be deeper, to cover its mountains;
/// its paths to the horizon are then shorter, and are stretched so that its sunsets are as red.
void addAir(const PlanetFrame& frame, const ClimateLook& look, Uniforms& uniforms) {
    constexpr double ofEarth = 1.0 / 796;
    const double scaleHeight = glm::clamp(frame.relief / frame.planet.radius, ofEarth, 0.03);
    const double shortening = std::sqrt(scaleHeight / ofEarth);
    const double amount = frame.show.bare ? 0 : frame.planet.atmosphere;
    uniforms.insert(uniforms.end(),
                    {{"scaleHeight", single(scaleHeight)},
                     {"grazingStretch", single(shortening)},
                     {"rayleigh", toQt(look.rayleigh * amount)},
                     {"mie", single(look.mie * amount)},
                     {"cloudCover", frame.show.clouds && amount > 0 ? look.cloudCover : 0.0F},
                     {"cloudHeight", single(std::max(1.15 * frame.relief / frame.planet.radius, scaleHeight / 2))}});
}

} // namespace

Uniforms uniformsOf(const PlanetFrame& frame) {
    const ClimateLook& look = climateLooks[static_cast<std::size_t>(frame.planet.climate)];
    const double radius = frame.planet.radius;
    const Vec3 high{glm::vec3(frame.eye)};
    const bool blocks = frame.planet.surface == planet::SurfaceKind::Blocks;
    Uniforms uniforms{{"eyeHigh", toQt(high)},
                      {"eyeLow", toQt(frame.eye - high)},
                      {"eyeUp", toQt(planet::uprightAt(frame.eye)[1])},
                      {"altitude", single(glm::length(frame.eye) / radius - 1)},
                      {"right", toQt(frame.frustum.axes[0])},
                      {"up", toQt(frame.frustum.axes[1])},
                      {"forward", toQt(frame.frustum.axes[2])},
                      {"tangents", QVector2D(toQt(frame.frustum.tangents))},
                      {"pixelAngle", single(2 * frame.frustum.tangents.x / frame.size.width())},
                      {"now", single(frame.now)},
                      {"radius", single(radius)},
                      {"relief", single(frame.relief)},
                      {"blockSide", single(blocks ? radius * std::numbers::pi / 2 / 8192 : 0)},
                      {"sun", toQt(frame.show.sun)},
                      {"ocean", frame.planet.ocean && !frame.show.bare},
                      {"bare", frame.show.bare},
                      {"byLevel", frame.show.byLevel},
                      {"shore", linearOf(look.shore)},
                      {"lush", linearOf(look.lush)},
                      {"dry", linearOf(look.dry)},
                      {"upland", linearOf(look.upland)},
                      {"rock", linearOf(look.rock)},
                      {"snow", linearOf(look.snow)},
                      {"water", linearOf(look.water)},
                      {"snowLine", look.snowLine}};
    addAir(frame, look, uniforms);
    return uniforms;
}

} // namespace mortise::ui
