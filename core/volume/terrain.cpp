#include "core/volume/terrain.h"

#include "core/volume/meshers/dual_contouring.h"
#include "core/volume/operations/preparation.h"
#include "core/volume/shape_assembly.h"

#include <tbb/parallel_for.h>
#include <tbb/task_arena.h>

#include <algorithm>

namespace mortise::volume {

void Terrain::follow(const Recipe& recipe) {
    const bool shifts = (recipe.mesher == Mesher::Blocks) != (recipe_.mesher == Mesher::Blocks);
    if (!store_ || shifts || recipe.size != recipe_.size || recipe.voxel != recipe_.voxel)
        restart(recipe);
    if (recipe.mesher != recipe_.mesher)
        stale_ = everywhere;
    const std::size_t common = commonSteps(recipe_.steps, recipe.steps);
    stale_.include(store_->truncate(common));
    recipe_ = recipe;
    for (const auto& step : std::span(recipe.steps).subspan(common)) {
        const SharedStage stage = stageOf(*step, recipe, palette_);
        // Materials that are no longer used have filled the palette. The recipe's own fit.
        if (palette_.names().size() > std::numeric_limits<Matter>::max()) {
            restart(recipe);
            return follow(recipe);
        }
        stale_.include(store_->append(stage));
    }
}

/// The grid starts a point below the volume, so that air closes it all round. Smooth meshers have points on its
/// lower faces; blocks have them at the cubes' centres.
void Terrain::restart(const Recipe& recipe) {
    const double start = recipe.mesher == Mesher::Blocks ? 0.5 : 1;
    Vec3 cells = recipe.size / recipe.voxel;
    cells = glm::mix(cells, glm::round(cells), glm::lessThan(glm::abs(cells - glm::round(cells)), Vec3(1e-9)));
    const Grid grid{-recipe.size / 2.0 - start * recipe.voxel, recipe.voxel};
    store_ = std::make_unique<ChunkStore>(grid, Bounds{Vec3(start), start + cells}, budget_);
    palette_ = {};
    recipe_.steps.clear();
    pieces_.clear();
    stale_ = everywhere;
}

std::optional<MeshShape> Terrain::mesh(const std::optional<Viewer>& viewer, Progress* progress) {
    if (viewer != viewer_)
        stale_ = everywhere;
    viewer_ = viewer;
    const Detail detail = detailFor(viewer);
    if (stale_ == everywhere && !detail.viewer && looksTooLarge(detail.finestLevel))
        return std::nullopt;
    if (!remesh(detail, progress))
        return std::nullopt;
    return assemble();
}

Detail Terrain::detailFor(const std::optional<Viewer>& viewer) const {
    if (!viewer || recipe_.mesher == Mesher::Blocks)
        return {};
    return recipe_.mesher == Mesher::Transvoxel ? Detail{viewer} : Detail{.finestLevel = levelFor(*store_, *viewer)};
}

/// Counts the crossings on a coarse grid. Each halving of the step makes at least four times as many.
bool Terrain::looksTooLarge(int level) const {
    const int coarse = rootLevel(*store_) - 2;
    if (coarse < level + 2)
        return false;
    const Int3 count = Int3(store_->box().high) / (1 << coarse) + 2;
    double crossings = 0;
    store_->sketch({store_->grid(), Int3(0), count, 1 << coarse}).forEachEdge([&](const Edge& edge) {
        crossings += edge.onSurface() ? 1 : 0;
    });
    // A few may only be specks that happen to hold a point.
    constexpr double fewestToTell = 500;
    return crossings > fewestToTell && std::ldexp(2 * crossings, 2 * (coarse - level)) > 1.25 * limits::triangles;
}

bool Terrain::remesh(const Detail& detail, Progress* progress) {
    const std::optional<std::vector<Octant>> octants = surfaceOctants(*store_, detail, stale_, limits::chunks);
    if (!octants)
        return false;
    std::erase_if(pieces_, [&](const auto& entry) {
        return entry.first.lattice(store_->grid()).grown(1).bounds().overlaps(stale_);
    });
    const auto sizeOf = [](const Piece& piece) { return piece.surface.triangles.size() + 2 * piece.faces.size(); };
    std::atomic<std::size_t> triangles = 0;
    for (const auto& [octant, piece] : pieces_)
        triangles += sizeOf(piece);
    const auto stopped = [&] { return triangles > limits::triangles || (progress && progress->cancelled); };

    std::vector<Piece> made(octants->size());
    const auto make = [&](std::size_t i) {
        if (!stopped())
            triangles += sizeOf(made[i] = pieceOf((*octants)[i]));
    };
    // The caller may hold a lock on this terrain, and so must not pick up other work while it waits.
    tbb::this_task_arena::isolate([&] { tbb::parallel_for(std::size_t{0}, made.size(), make); });
    if (stopped())
        return false;
    for (std::size_t i = 0; i < made.size(); ++i)
        if (sizeOf(made[i]) > 0)
            pieces_.emplace((*octants)[i], std::move(made[i]));
    stale_ = {};
    return true;
}

Terrain::Piece Terrain::pieceOf(const Octant& octant) const {
    Lattice lattice = octant.lattice(store_->grid());
    if (recipe_.mesher == Mesher::Blocks) {
        Piece piece{.faces = exposedFaces(store_->read(lattice))};
        mergeFaces(piece.faces);
        return piece;
    }
    if (recipe_.mesher == Mesher::DualContouring) {
        lattice.first -= lattice.step;
        lattice.count += 1;
        return {dualContouring(store_->read(lattice))};
    }
    const auto read = [&](const Lattice& sheet) { return store_->read(sheet); };
    return {transvoxel(read(lattice), octant.finerNeighbours, read)};
}

MeshShape Terrain::assemble() const {
    std::vector<BlockFace> faces;
    std::vector<const Surface*> surfaces;
    for (const auto& [octant, piece] : pieces_) {
        faces.insert(faces.end(), piece.faces.begin(), piece.faces.end());
        surfaces.push_back(&piece.surface);
    }
    mergeFaces(faces);
    const Surface blocks = surfaceOf(triangulate(faces));
    surfaces.push_back(&blocks);
    return shapeOf(surfaces, store_->grid(), store_->box(), palette_.names());
}

std::vector<Octant> Terrain::octants() const {
    std::vector<Octant> octants;
    octants.reserve(pieces_.size());
    for (const auto& [octant, piece] : pieces_)
        octants.push_back(octant);
    return octants;
}

} // namespace mortise::volume
