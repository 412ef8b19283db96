#include "core/editing/terrain/terrain_commands.h"

#include "core/assets/builtin.h"
#include "core/document/json_text.h"
#include "core/document/volume_check.h"
#include "core/document/volume_description.h"
#include "core/editing/commands.h"
#include "core/editing/shapes/placing.h"
#include "core/planet/chunk.h"

#include <numbers>

namespace mortise {
namespace {

volume::Step computedStep(volume::Step::Type type, std::string text, std::string material = {}) {
    volume::Step step{.type = type, .material = std::move(material), .text = std::move(text)};
    compileStep(step);
    return step;
}

/// Each circle is its radius and its place along the axis.
Hull hullOfCircles(std::initializer_list<Vec2> circles, int corners, int axis) {
    Hull hull;
    for (const Vec2& circle : circles) {
        for (int i = 0; i < corners; ++i) {
            const double angle = 2 * std::numbers::pi * (i + 0.5) / corners;
            Vec3 point;
            point[axis] = circle.y;
            point[(axis + 1) % 3] = circle.x * std::cos(angle);
            point[(axis + 2) % 3] = circle.x * std::sin(angle);
            hull.points.push_back(glm::round(point * 1000.0) / 1000.0);
        }
    }
    return hull;
}

} // namespace

NodeKey subjectOf(const Workbench& bench, const Level& level, bool (*test)(const Node&)) {
    const Document& document = bench.document;
    const std::vector<NodeKey>& selected = bench.selection.nodes();
    for (NodeKey key = selected.empty() ? NodeKey::None : selected.back();
         key != NodeKey::None && document.contains(key); key = document.parent(key))
        if (test(document.node(key)))
            return key;
    NodeKey first = NodeKey::None;
    for (std::size_t id = 0; id < level.idLimit(); ++id)
        if (const Part& part = level.part(static_cast<PartId>(id));
            part.node && test(*part.node) && document.contains(part.key) && test(document.node(part.key)))
            first = std::min(first, part.key);
    return first;
}

volume::Step starterStep(volume::Step::Type type, const Vec3& size) {
    using enum volume::Step::Type;
    const auto share = [](double length, double divisor) { return jsonNumber(std::ceil(length / divisor * 4) / 4); };
    const std::string wide = share(std::max(size.x, size.z), 2);
    if (type == Density)
        return computedStep(type, "length(x, y, z) - " + share(-largestComponent(-size), 4));
    if (type == Heightmap)
        return computedStep(type, share(size.y, 2) + " * fbm(x / " + wide + ", 0, z / " + wide + ", 4)");
    if (type == Automaton)
        return {.type = type, .rules = {{"solid", "grass", {"", "air"}}}};
    return {.type = type};
}

Node digNode(DigKind kind, const Vec3& point, const Vec3& sight, double size) {
    glm::dmat3 axes = planet::uprightAt(point);
    if (const Vec3 across = glm::cross(sight, axes[1]); glm::length(across) > 1e-6)
        axes = {glm::normalize(across), axes[1], glm::cross(glm::normalize(across), axes[1])};
    if (kind == DigKind::Tunnel)
        axes = {axes[0], glm::cross(-glm::normalize(sight), axes[0]), -glm::normalize(sight)};
    const double r = size / 2;
    const Vec3 degrees = placementOf({axes}).value_or(Placement{}).rotation;
    Node node{.operation = Operation::Subtract,
              .placement = {glm::round(point * 1e3) / 1e3, glm::round(degrees * 1e6) / 1e6}};
    if (kind == DigKind::Crater) {
        node.name = Error::tr("Crater").toStdString();
        node.content = hullOfCircles(
            {{0.25 * r, -0.5 * r}, {0.55 * r, -0.4 * r}, {0.8 * r, -0.23 * r}, {r, 0}, {1.4 * r, 0.8 * r}}, 20, 1);
    } else if (kind == DigKind::Tunnel) {
        node.name = Error::tr("Tunnel").toStdString();
        node.content = hullOfCircles({{r, 3 * size}, {r, -8 * size}}, 12, 2);
    } else {
        node.name = Error::tr("Foundation").toStdString();
        node.content = Brush{
            {{{-1, 0, 0}, r}, {{1, 0, 0}, r}, {{0, -1, 0}, r / 8}, {{0, 1, 0}, size}, {{0, 0, -1}, r}, {{0, 0, 1}, r}}};
    }
    return node;
}

void commands::addTerrain(Workbench& bench) {
    volume::Recipe recipe{.size = {48, 16, 48}};
    volume::Step hills = starterStep(volume::Step::Type::Heightmap, recipe.size);
    hills.material = "rock";
    recipe.steps = {std::make_shared<const volume::Step>(std::move(hills)),
                    std::make_shared<const volume::Step>(starterStep(volume::Step::Type::Automaton, recipe.size))};
    Node node{.name = Error::tr("Terrain").toStdString()};
    setRecipe(node, std::move(recipe));
    Materials materials = bench.document.materials();
    for (const char* name : {"rock", "grass", "sand"})
        materials.try_emplace(name, builtinLibrary().materials.at(name));
    bench.selection.set(
        bench.document.apply(Error::tr("Add Terrain"), {SetMaterials{std::move(materials)},
                                                        AddNode{.index = 0, .tree = treeOf(std::move(node))}}));
}

void commands::addPlanet(Workbench& bench, const PlanetDescription& planet) {
    addNode(bench, {.content = PlanetContent{std::make_shared<const PlanetDescription>(planet)}});
}

} // namespace mortise
