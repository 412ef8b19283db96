// Times the volume engine on one thread, and prints a line for each comparison.
// Its argument, if any, is the milliseconds that Manifold's levelSet took for the sphere.
#include "core/volume/expression/parser.h"
#include "core/volume/meshers/dual_contouring.h"
#include "core/volume/operations/density.h"
#include "core/volume/terrain.h"

#include <tbb/global_control.h>

#include <algorithm>
#include <cstdio>
#include <ctime>

namespace mortise::volume {
namespace {

constexpr auto fractalTerrain = "y - 24 * fbm(x / 48, y / 48, z / 48, 6)";
constexpr Grid terrainGrid{{-64, -32, -64}, 0.5};
constexpr Int3 terrainChunks{16, 8, 16};

/// Of the processor's time, so that other programs count for little.
template <typename Work>
double millisecondsOf(const Work& work) {
    const std::clock_t start = std::clock();
    work();
    return 1000.0 * static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
}

template <typename Work>
double bestOf(int runs, const Work& work) {
    double best = millisecondsOf(work);
    for (int run = 1; run < runs; ++run)
        best = std::min(best, millisecondsOf(work));
    return best;
}

std::shared_ptr<const Step> densityStep(const char* text) {
    return std::make_shared<const Step>(Step{.type = Step::Type::Density, .expression = parseExpression(text)});
}

std::vector<Block> emptyChunks() {
    std::vector<Block> blocks;
    forEachPoint(Int3(0), terrainChunks, [&](const Int3& chunk) {
        blocks.emplace_back(Lattice{terrainGrid, chunk * chunkCells, Int3(chunkCells + 1)});
    });
    return blocks;
}

/// Each dig moves the surface, and is timed until the mesh is current.
void timeDigs() {
    constexpr int digs = 1000;
    double first = 1e9;
    double last = 1e9;
    for (int run = 0; run < 5; ++run) {
        Recipe recipe{.size = Vec3(24), .steps = {densityStep("y - 4 * fbm(x / 16, y / 16, z / 16, 4)")}};
        Terrain terrain;
        const auto update = [&] {
            terrain.follow(recipe);
            std::ignore = terrain.mesh();
        };
        update();
        for (int dig = 1; dig <= digs; ++dig) {
            recipe.steps.push_back(
                std::make_shared<const Step>(Step{.type = Step::Type::Dig, .radius = 3 + dig * 1e-4}));
            const double time = millisecondsOf(update);
            first = dig == 1 ? std::min(first, time) : first;
            last = dig == digs ? std::min(last, time) : last;
        }
    }
    std::printf("dig 1: %.2f ms, dig 1000: %.2f ms, ratio %.2f\n", first, last, last / first);
}

bool timeSampling() {
    const Expression density = parseExpression(fractalTerrain);
    std::vector<Block> plain = emptyChunks();
    std::vector<Block> quick = emptyChunks();
    const double scalar = bestOf(2, [&] {
        for (Block& block : plain)
            forEachPoint(Int3(0), block.lattice().count, [&](const Int3& point) {
                const bool solid = density.valueAt(block.lattice().positionOf(point)) < 0;
                block.matter()[block.lattice().indexOf(point)] = solid ? 1 : air;
            });
    });
    const double sampling = bestOf(3, [&] {
        for (Block& block : quick)
            fillMatter(block, density, 1);
    });
    std::printf("scalar, every point: %.0f ms, SIMD with intervals: %.1f ms, ratio %.1f\n", scalar, sampling,
                scalar / sampling);

    const double crossings = bestOf(3, [&] {
        for (Block& block : quick)
            findCrossings(block, density);
    });
    for (const bool dual : {true, false}) {
        const double meshing = bestOf(3, [&] {
            for (const Block& block : quick)
                std::ignore = dual ? dualContouring(block) : marchingCubes(block);
        });
        const double percent = 100 / (sampling + crossings + meshing);
        std::printf("%s: density %.0f%%, crossings %.0f%%, meshing %.0f%% of %.0f ms\n",
                    dual ? "dual contouring" : "marching cubes", sampling * percent, crossings * percent,
                    meshing * percent, 100 / percent);
    }
    return std::ranges::equal(
        plain, quick, [](const Block& a, const Block& b) { return std::ranges::equal(a.matter(), b.matter()); });
}

void timeSphere(double manifold) {
    const std::array names{"dual contouring", "marching cubes", "transvoxel", "blocks"};
    for (std::size_t mesher = 0; mesher < names.size(); ++mesher) {
        const double time = bestOf(30, [&] {
            Terrain terrain;
            terrain.follow({Vec3(12), 0.25, static_cast<Mesher>(mesher), {densityStep("length(x, y, z) - 5")}});
            std::ignore = terrain.mesh();
        });
        std::printf("sphere, %s: %.2f ms", names[mesher], time);
        if (manifold > 0)
            std::printf(", Manifold: %.1f ms, ratio %.1f", manifold, manifold / time);
        std::printf("\n");
    }
}

} // namespace
} // namespace mortise::volume

int main(int argc, char** argv) {
    const tbb::global_control oneThread(tbb::global_control::max_allowed_parallelism, 1);
    mortise::volume::timeSphere(argc > 1 ? std::strtod(argv[1], nullptr) : 0);
    mortise::volume::timeDigs();
    if (mortise::volume::timeSampling())
        return 0;
    std::puts("the two ways of sampling disagree");
    return 1;
}
