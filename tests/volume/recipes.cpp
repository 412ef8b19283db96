#include "tests/volume/recipes.h"

#include "core/shapes/vector_index.h"
#include "core/volume/expression/parser.h"

#include <algorithm>

namespace mortise::test {

using volume::Step;

SharedStep share(Step step) {
    return std::make_shared<const Step>(std::move(step));
}

SharedStep density(const std::string& text, const std::string& material, std::uint32_t seed) {
    return share(
        {.type = Step::Type::Density, .material = material, .expression = volume::parseExpression(text, seed)});
}

SharedStep heightmap(const std::string& text, const std::string& material) {
    return share({.type = Step::Type::Heightmap, .material = material, .expression = volume::parseExpression(text)});
}

SharedStep grassOnEarth() {
    return share({.type = Step::Type::Automaton, .rules = {{"air", "grass", {"earth"}}}});
}

SharedStep randomEdit(Dice& dice, double within) {
    using enum Step::Type;
    return share({.type = dice.pick({Dig, Add, Flatten, Smooth, Paint}),
                  .material = dice.pick({"earth", "sand"}),
                  .centre = dice.vector(-within, within),
                  .radius = dice.real(0.3, 4),
                  .normal = dice.chance(0.5) ? Vec3(0, 1, 0) : dice.vector(0.1, 1)});
}

volume::Recipe randomRecipe(Dice& dice) {
    using enum Step::Type;
    const auto noise = [&](const char* material) {
        const char* text = dice.pick({"noise(x / 4, y / 4, z / 4)", "fbm(x / 6, y / 6, z / 6, 4) + 0.1",
                                      "y / 9 + noise(x, y, z)", "max(abs(x), abs(y), abs(z)) - 4", "y - 1"});
        return density(text, material, dice.between(0, 1000));
    };
    volume::Recipe recipe{.size = dice.chance(0.3) ? Vec3(16) : dice.vector(9, 19), .steps = {noise("earth")}};
    recipe.steps.push_back(share({.type = dice.pick({Concat, Union, Difference}), .children = {noise("rock")}}));
    if (dice.chance(0.4))
        recipe.steps.push_back(share({.type = Intersection, .children = {density("length(x, y, z) - 9")}}));
    if (dice.chance(0.4))
        recipe.steps.push_back(grassOnEarth());
    for (int count = dice.between(0, 6); count > 0; --count)
        recipe.steps.push_back(randomEdit(dice, 7));
    return recipe;
}

MeshShape meshOf(const volume::Recipe& recipe, const std::optional<Viewer>& viewer) {
    volume::Terrain terrain;
    terrain.follow(recipe);
    return terrain.mesh(viewer).value();
}

volume::Block wholeOf(const volume::Terrain& terrain) {
    const volume::ChunkStore& store = terrain.store();
    return store.read({store.grid(), volume::Int3(0), volume::Int3(store.box().high) + 2});
}

double volumeOf(const TriangleMesh& mesh) {
    double sum = 0;
    for (const auto [a, b, c] : mesh.triangles)
        sum += glm::dot(mesh.vertices[a], glm::cross(mesh.vertices[b], mesh.vertices[c]));
    return sum / 6;
}

std::size_t openEdgesOf(const TriangleMesh& mesh) {
    VectorIndex index;
    std::vector<std::uint64_t> welded;
    welded.reserve(mesh.vertices.size());
    for (const Vec3& vertex : mesh.vertices)
        welded.push_back(index.indexOf(vertex));
    std::vector<std::uint64_t> forward;
    std::vector<std::uint64_t> backward;
    for (const TriangleMesh::Triangle& triangle : mesh.triangles) {
        for (std::size_t i = 0; i < 3; ++i) {
            const std::uint64_t from = welded[triangle[i]];
            const std::uint64_t to = welded[triangle[(i + 1) % 3]];
            if (from != to)
                (from < to ? forward : backward).push_back(std::min(from, to) << 32 | std::max(from, to));
        }
    }
    std::ranges::sort(forward);
    std::ranges::sort(backward);
    std::vector<std::uint64_t> open;
    std::ranges::set_symmetric_difference(forward, backward, std::back_inserter(open));
    return open.size();
}

} // namespace mortise::test
