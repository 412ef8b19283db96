#include "tests/benchmarks/csg/scenes.h"

#include "tests/support/dice.h"

#include <numbers>

namespace mortise::benchmark {
namespace {

using enum Operation;
using Nodes = std::vector<NodeTree>;

NodeTree block(const Vec3& low, const Vec3& high, Operation operation = Add) {
    return treeOf({.content = Box{high - low}, .operation = operation, .placement = {(low + high) / 2.0}});
}

NodeTree column(const Vec3& foot, double radius, double height, int sides) {
    Hull hull;
    for (int i = 0; i < 2 * sides; ++i) {
        const double angle = 2 * std::numbers::pi * (i % sides) / sides;
        hull.points.emplace_back(radius * std::cos(angle), i < sides ? 0 : height, radius * std::sin(angle));
    }
    return treeOf({.content = hull, .placement = {foot}});
}

/// Calls `make` with the corner of each plot in a square of them.
template <typename Make>
void forEachPlot(int plots, double side, const Make& make) {
    const int row = static_cast<int>(std::ceil(std::sqrt(plots)));
    for (int i = 0; i < plots; ++i) {
        const std::div_t place = std::div(i, row);
        make(Vec3(place.rem * side, 0, place.quot * side));
    }
}

Scene keep(int brushes) {
    test::Dice dice(1);
    Scene scene;
    Nodes& nodes = scene.nodes;
    forEachPlot(brushes / 20, 10, [&](const Vec3& at) {
        const double height = dice.between(8, 12) / 2.0;
        nodes.push_back(block(at - Vec3(0, 1, 0), at + Vec3(10, 0, 10)));
        nodes.push_back(block(at + Vec3(0, height, 0), at + Vec3(10, 7, 10)));
        for (const bool alongX : {true, false}) {
            const auto point = [&](double along, double up, double across) {
                return at + (alongX ? Vec3(along, up, across) : Vec3(across, up, along));
            };
            const double door = dice.between(2, 6);
            nodes.push_back(block(point(0, 0, 0), point(door, height, 1)));
            nodes.push_back(block(point(door + 2, 0, 0), point(10, height, 1)));
            nodes.push_back(block(point(door, 3, 0), point(door + 2, height, 1)));
            nodes.push_back(block(point(door - 0.25, 3, -0.125), point(door + 2.25, 3.25, 1.125)));
            nodes.push_back(
                treeOf({.content = Hull{{point(1, height, 1), point(10, height, 1), point(1, height - 1, 1),
                                         point(10, height - 1, 1), point(1, height, 3), point(10, height, 3)}}}));
        }
        for (int step = 0; step < 6; ++step)
            nodes.push_back(block(at + Vec3(4 + step * 0.5, 0, 7), at + Vec3(4.5 + step * 0.5, 0.25 * (step + 1), 10)));
        nodes.push_back(block(at + Vec3(4, 0, 4), at + Vec3(6, 0.5, 6)));
        nodes.push_back(column(at + Vec3(5, 0.5, 5), 0.5, height, 8));
    });
    return scene;
}

Scene village(int brushes) {
    test::Dice dice(2);
    Scene scene;
    scene.prefabs["doorway"] = treeOf({.content = Group{true}}, {block({-0.6, 0, -0.1}, {0.6, 2.1, 0.3}),
                                                                 block({-0.45, 0, -0.1}, {0.45, 1.95, 0.3}, Subtract)});
    Nodes huts;
    forEachPlot(brushes / 14, 9, [&](const Vec3& at) {
        const double half = dice.between(20, 28) / 10.0;
        const double eave = half + 0.3;
        Nodes parts{block({-half, 0, -half}, {half, 2.6, half}),
                    treeOf({.content = Hull{{{-eave, 2.6, -eave},
                                             {eave, 2.6, -eave},
                                             {-eave, 2.6, eave},
                                             {eave, 2.6, eave},
                                             {-eave, 4.3, 0},
                                             {eave, 4.3, 0}}}}),
                    column({1.1, 2.6, 0.9}, 0.3, 2.2, 10),
                    block({0.2 - half, 0.1, 0.2 - half}, {half - 0.2, 2.6, half - 0.2}, Subtract)};
        for (const double z : {-1.3, 0.5})
            for (const double x : {-half, half - 0.2})
                parts.push_back(block({x, 1.1, z}, {x + 0.2, 1.9, z + 0.8}, Subtract));
        parts.push_back(treeOf({.content = Instance{"doorway"}, .placement = {{0.4, 0.1, -half}}}));
        parts.push_back(block({-0.3, 0, -half - 0.6}, {1.1, 0.1, -half}));
        parts.push_back(column({-0.8, 0.1, 0.3}, 0.15, 0.7, 6));
        parts.push_back(block({-1.3, 0.8, -0.2}, {-0.3, 0.85, 0.8}));
        scene.nodes.push_back(block(at - Vec3(4.5, 1, 4.5), at + Vec3(4.5, 0, 4.5)));
        huts.push_back(treeOf({.content = Group{}, .placement = {at, {0, 5 * dice.between(0, 71), 0}}}, parts));
    });
    scene.nodes.insert(scene.nodes.end(), huts.begin(), huts.end());
    return scene;
}

Scene ruins(int brushes) {
    test::Dice dice(4);
    Scene scene;
    forEachPlot(brushes / 10, 12, [&](const Vec3& at) {
        const double height = dice.real(2, 4);
        Nodes parts{block({-4, -1, -4}, {4, 0, 4}), block({-3, -0.5, -3}, {1, height, 3})};
        for (const double z : {-2.4, -0.8, 0.8, 2.4})
            parts.push_back(column({2.8, -0.3, z}, 0.35, dice.real(1, 4), 8));
        parts.push_back(block({-2.6, -0.2, -2.6}, {0.6, 5, 2.6}, Subtract));
        parts.push_back(block({0.3, 0.1, -0.6}, {1.3, 1.8, 0.6}, Subtract));
        for (const double z : {-3.2, 2.3})
            parts.push_back(block({-1.6, 0.9, z}, {-0.4, 1.7, z + 0.9}, Subtract));
        scene.nodes.push_back(treeOf({.content = Group{}, .placement = {at, {0, dice.real(0, 360), 0}}}, parts));
    });
    return scene;
}

Scene hall(int brushes) {
    Scene scene{.nodes = {block({-2, -1, -2}, Vec3(3, 0, 3) * std::ceil(std::sqrt(brushes)))}};
    forEachPlot(brushes, 3, [&](const Vec3& at) { scene.nodes.push_back(column(at, 0.6, 5, 6)); });
    return scene;
}

Scene quarry(int brushes) {
    test::Dice dice(3);
    const double side = std::sqrt(brushes);
    Scene scene{.nodes = {block({0, -5, 0}, {side, 0, side})}};
    for (int i = 0; i < brushes; ++i) {
        const Placement place{{dice.real(0, side), dice.real(-1, 0), dice.real(0, side)}, dice.vector(0, 90)};
        scene.nodes.push_back(treeOf({.content = Box{dice.vector(0.8, 2)}, .operation = Subtract, .placement = place}));
    }
    return scene;
}

} // namespace

std::optional<Scene> sceneOf(const std::string& kind, int brushes) {
    const std::map<std::string, Scene (*)(int)> makers{
        {"keep", keep}, {"village", village}, {"ruins", ruins}, {"hall", hall}, {"quarry", quarry}};
    return makers.contains(kind) ? std::optional(makers.at(kind)(brushes)) : std::nullopt;
}

} // namespace mortise::benchmark
