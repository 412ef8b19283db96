#pragma once

#include "core/geometry/transform.h"
#include "core/geometry/triangle_mesh.h"
#include "core/volume/expression/expression.h"

#include <memory>
#include <optional>
#include <string>

namespace mortise::volume {

/// Grey values from 0 to 65,535, row after row. Rows run towards +X, and follow each other towards +Z.
struct HeightImage {
    int width = 0;
    int height = 0;
    std::vector<std::uint16_t> values;
};

/// A point of material `from` becomes `to`, if its neighbours are as the rule asks. A material is a name, or "air";
/// all but `to` may also be "solid".
struct Rule {
    enum Side : std::uint8_t { Below, Above, Beside, Near };

    std::string from;
    std::string to;
    /// By `Side`. `Beside` is any of the four level neighbours, and `Near` any of the six. Empty: anything.
    std::array<std::string, 4> neighbours;
    std::vector<std::pair<std::string, std::string>> unknown;

    bool operator==(const Rule&) const = default;
};

struct Step;
/// Steps never change, so a list of thousands is cheap to copy and to compare.
using Steps = std::vector<std::shared_ptr<const Step>>;

/// One operation on a volume, as a scene file has it: it turns the chunks so far into new ones.
struct Step {
    enum class Type : std::uint8_t {
        Concat,
        Union,
        Difference,
        Intersection,
        Density,
        Heightmap,
        Mesh,
        Automaton,
        Dig,
        Add,
        Flatten,
        Smooth,
        Paint,
        /// From a later version. It is kept, and does nothing.
        Unknown,
    };

    Type type = Type::Concat;
    std::string name;
    bool enabled = true;
    /// Empty: that of the step above, or else the node's.
    std::string material;
    Steps children;

    /// For a density, and for a heightmap without a file.
    std::string text;
    std::uint32_t seed = 0;
    Expression expression;

    /// For a heightmap or a mesh. With neither `image` nor `mesh`, the step does nothing.
    std::string file;
    std::shared_ptr<const HeightImage> image;
    std::shared_ptr<const TriangleMesh> mesh;
    /// The heights of black and of white. None: the volume's bottom and top.
    std::optional<Vec2> heights;
    Placement placement;

    std::vector<Rule> rules;
    int generations = 1;

    /// For the edits, each of which acts within a ball. Flatten levels it to the plane through its centre.
    Vec3 centre{0};
    double radius = 1;
    Vec3 normal{0, 1, 0};

    /// Why its text is no expression or its file cannot be read, for the user.
    std::string failure;
    /// Names and JSON.
    std::vector<std::pair<std::string, std::string>> unknown;

    [[nodiscard]] bool holdsChildren() const { return type <= Type::Intersection; }
    [[nodiscard]] bool isEdit() const { return type >= Type::Dig && type <= Type::Paint; }
    /// Children count as equal if they are shared.
    bool operator==(const Step&) const = default;
};

/// How many steps at the start of two lists are equal, shared or not.
[[nodiscard]] std::size_t commonSteps(const Steps& a, const Steps& b);

enum class Mesher : std::uint8_t { DualContouring, MarchingCubes, Transvoxel, Blocks };

/// All that decides a volume's surface. It is centred on its origin.
struct Recipe {
    Vec3 size{32};
    double voxel = 0.5;
    Mesher mesher = Mesher::DualContouring;
    Steps steps;

    bool operator==(const Recipe& other) const;
};

namespace limits {

inline constexpr double voxelsPerSide = 65'000;
inline constexpr std::size_t triangles = 10'000'000;
/// That the surface may pass through, as far as intervals can tell.
inline constexpr std::size_t chunks = 400'000;
inline constexpr std::size_t materials = 250;
/// Of all automata together. Each makes every chunk look one voxel further into its neighbours.
inline constexpr int generations = 32;
inline constexpr double smoothingRadiusInVoxels = 100;

} // namespace limits

} // namespace mortise::volume
