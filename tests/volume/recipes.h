#pragma once

#include "core/volume/terrain.h"
#include "tests/support/dice.h"

namespace mortise::test {

using SharedStep = std::shared_ptr<const volume::Step>;

inline constexpr std::array allMeshers{volume::Mesher::DualContouring, volume::Mesher::MarchingCubes,
                                       volume::Mesher::Transvoxel, volume::Mesher::Blocks};

[[nodiscard]] SharedStep share(volume::Step step);
[[nodiscard]] SharedStep density(const std::string& text, const std::string& material = {}, std::uint32_t seed = 0);
[[nodiscard]] SharedStep heightmap(const std::string& text, const std::string& material = {});
[[nodiscard]] SharedStep grassOnEarth();
[[nodiscard]] SharedStep randomEdit(Dice& dice, double within);

/// Noise, booleans, an automaton and edits, in a volume that is a few chunks wide and no whole number of voxels.
[[nodiscard]] volume::Recipe randomRecipe(Dice& dice);

[[nodiscard]] MeshShape meshOf(const volume::Recipe& recipe, const std::optional<Viewer>& viewer = {});
/// The volume and a point all round it.
[[nodiscard]] volume::Block wholeOf(const volume::Terrain& terrain);

[[nodiscard]] double volumeOf(const TriangleMesh& mesh);
/// Directed edges without an opposite, after welding by exact position.
[[nodiscard]] std::size_t openEdgesOf(const TriangleMesh& mesh);

} // namespace mortise::test
