#include "core/planet/ground.h"

#include "core/planet/grounds/grounds.h"

namespace mortise::planet {

Ground::Ground(const Recipe& recipe, std::span<const DigBrush> brushes) : recipe_(recipe), digs_(digsOf(brushes)) {
    volume::ExpressionBuilder builder;
    const volume::Term given = builder.call(recipe.height, builder.point());
    const volume::Term lowest = builder.constant(-0.9 * recipe.radius);
    height_ = builder.finish(builder.clamp(given, lowest, builder.constant(4 * recipe.radius)));
    heights_ = volume::rangeOf(height_, {Vec3(-1), Vec3(1)});
}

std::vector<ChunkKey> Ground::roots() const {
    return {{0}, {1}, {2}, {3}, {4}, {5}};
}

std::optional<ChunkKey> Ground::beside(const ChunkKey& key, int side) const {
    return squareBeside(key, side);
}

std::shared_ptr<const Ground> groundOf(const Recipe& recipe, std::span<const DigBrush> brushes) {
    if (recipe.surface == SurfaceKind::Heightfield)
        return heightfieldGround(recipe, brushes);
    return recipe.surface == SurfaceKind::Blocks ? blockGround(recipe, brushes) : smoothGround(recipe, brushes);
}

} // namespace mortise::planet
