#include "ui/planet/planet_presets.h"

namespace mortise::ui {
namespace {

class Presets {
    Q_DECLARE_TR_FUNCTIONS(mortise::ui::Presets)
};

constexpr auto earthHeight = "7000 * fbm(1.3*x, 1.3*y, 1.3*z, 14) - 250"
                             " + 7500 * smoothstep(0.02, 0.16, fbm(1.3*x, 1.3*y, 1.3*z, 14))"
                             " * ridged(6*x, 6*y, 6*z, 5)^4 * ridged(280*x, 280*y, 280*z, 12)^2"
                             " + 0.5 * fbm(5e5*x, 5e5*y, 5e5*z, 3)";
constexpr auto islandHeight = "70 * fbm(2*x, 2*y, 2*z, 7) - 2"
                              " + 70 * smoothstep(0.02, 0.3, fbm(2*x, 2*y, 2*z, 7)) * ridged(7*x, 7*y, 7*z, 6)^3";
constexpr auto blockHeight = "330 * fbm(2*x, 2*y, 2*z, 7) - 8"
                             " + 260 * smoothstep(0.02, 0.3, fbm(2*x, 2*y, 2*z, 7)) * ridged(9*x, 9*y, 9*z, 6)^3";
constexpr auto mesaHeight = "500 * fbm(3*x, 3*y, 3*z, 12) + 450 * smoothstep(0.04, 0.09, fbm(28*x, 28*y, 28*z, 6))"
                            " + 300 * smoothstep(0.2, 0.23, fbm(28*x, 28*y, 28*z, 6))";
constexpr auto glacierHeight = "2600 * fbm(2*x, 2*y, 2*z, 9) - 700 + 2200 * ridged(24*x, 24*y, 24*z, 10)^3";
constexpr auto moonHeight = "9000 * fbm(1.5*x, 1.5*y, 1.5*z, 17)"
                            " - 5000 * smoothstep(0.4, 0.52, noise(9*x, 9*y, 9*z))"
                            " - 1500 * smoothstep(0.4, 0.52, noise(37*x, 37*y, 37*z))"
                            " - 300 * smoothstep(0.42, 0.54, noise(190*x, 190*y, 190*z))";

} // namespace

std::vector<PlanetPreset> planetPresets() {
    using enum planet::SurfaceKind;
    return {
        {Presets::tr("Earth-sized"), {.radius = 6'371'000, .height = earthHeight, .seed = 3}},
        {Presets::tr("Islands"), {.radius = 1000, .height = islandHeight, .seed = 5}},
        {Presets::tr("Blocks"), {.radius = 5215, .height = blockHeight, .surface = Blocks, .seed = 5}},
        {Presets::tr("Caves"),
         {.radius = 1000, .height = islandHeight, .surface = Smooth, .seed = 8, .climate = Climate::Alien}},
        {Presets::tr("Mesas"), {.radius = 120'000, .height = mesaHeight, .ocean = false, .climate = Climate::Desert}},
        {Presets::tr("Glaciers"), {.radius = 200'000, .height = glacierHeight, .climate = Climate::Arctic}},
        {Presets::tr("Moon"),
         {.radius = 1'737'000, .height = moonHeight, .ocean = false, .atmosphere = 0, .climate = Climate::Barren}}};
}

} // namespace mortise::ui
