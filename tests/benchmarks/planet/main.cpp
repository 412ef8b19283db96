// Flies from orbit down to 2 m over each kind of surface, and prints what the interface thread spends on chunks
// beside what the other threads do. It needs a display.
#include "core/planet/streamer.h"
#include "ui/planet/planet_camera.h"
#include "ui/planet/planet_presets.h"
#include "ui/planet/planet_scene.h"
#include "ui/render/engine.h"

#include <QGuiApplication>

#include <cstdio>
#include <ctime>

namespace mortise::ui {
namespace {

constexpr std::size_t budget = std::size_t{192} << 20;
constexpr int steps = 60;

/// Of the processor's time, so that other programs count for little.
double secondsOn(clockid_t clock) {
    timespec time{};
    clock_gettime(clock, &time);
    return static_cast<double>(time.tv_sec) + static_cast<double>(time.tv_nsec) * 1e-9;
}

struct Descent {
    double choosing = 0;
    double building = 0;
    std::size_t mostBytes = 0;
    std::size_t triangles = 0;
    int frames = 0;
};

/// Nothing is drawn, so the other threads do nothing but build. At each height it waits for all chunks, and shows
/// what there is sixty times a second.
Descent descend(const PlanetDescription& description) {
    Engine engine;
    PlanetScene scene(engine);
    const auto ground = planet::groundOf(description.recipe());
    const PlanetCamera landed =
        PlanetCamera{{0, 0.35, 1}}.inOrbit(description.radius).onGround(*ground, reliefOf(*ground));
    planet::Streamer streamer({.budgetBytes = budget, .morphSeconds = 0.05, .forDrawing = true}, [] {});
    Descent descent;
    const double others = secondsOn(CLOCK_PROCESS_CPUTIME_ID) - secondsOn(CLOCK_THREAD_CPUTIME_ID);
    for (int step = steps; step >= 0; --step) {
        const double altitude = 2 * std::pow(description.radius, static_cast<double>(step) / steps);
        PlanetCamera camera = landed;
        camera.position = landed.zenith() * (description.radius + ground->heightAt(landed.zenith()) + altitude);
        camera.pitch = -0.1 - 1.4 * step / steps;
        const planet::Sight sight{{camera.position, 4}, frustumOf(camera.view({1920, 1080}))};
        streamer.setSight(sight);
        if (step == steps)
            streamer.setGround(ground);
        for (bool last = false; !last; ++descent.frames) {
            std::this_thread::sleep_for(std::chrono::microseconds(16'667));
            last = streamer.settled();
            const double start = secondsOn(CLOCK_THREAD_CPUTIME_ID);
            if (const std::shared_ptr<const planet::Cut> cut = streamer.latest()) {
                descent.triangles = scene.show(cut, sight).triangles;
                descent.mostBytes = std::max(descent.mostBytes, cut->bytes);
            }
            descent.choosing += secondsOn(CLOCK_THREAD_CPUTIME_ID) - start;
        }
    }
    descent.building = secondsOn(CLOCK_PROCESS_CPUTIME_ID) - secondsOn(CLOCK_THREAD_CPUTIME_ID) - others;
    return descent;
}

} // namespace
} // namespace mortise::ui

int main(int argc, char** argv) {
    using namespace mortise::ui;
    prepareOpenGl();
    const QGuiApplication application(argc, argv);
    std::puts("| Preset | Frames | Triangles at the end | Most memory, MiB | Choosing and uploading, ms | Building, ms "
              "| Share |");
    std::puts("|---|---|---|---|---|---|---|");
    bool withinBudget = true;
    const std::vector<PlanetPreset> presets = planetPresets();
    for (const PlanetPreset& preset : std::span(presets).first(4)) {
        const Descent descent = descend(preset.planet);
        std::printf("| %s | %d | %zu | %zu of %zu | %.0f | %.0f | %.1f%% |\n", qPrintable(preset.name), descent.frames,
                    descent.triangles, descent.mostBytes >> 20, budget >> 20, descent.choosing * 1000,
                    descent.building * 1000, 100 * descent.choosing / descent.building);
        withinBudget = withinBudget && descent.mostBytes <= budget;
    }
    return withinBudget ? 0 : 1;
}
