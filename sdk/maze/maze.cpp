// Carves a maze from a block, knocks a hole in it as a game might, and prints the result as OBJ.

#include "core/csg/solid.h"

#include <iostream>
#include <random>

int main() {
    using mortise::boxPlanes;
    using mortise::Operation;
    using mortise::Vec3;
    constexpr int cells = 16;

    mortise::Solid level;
    level.addBrush(boxPlanes({2 * cells + 1, 3, 2 * cells + 1}, {{cells - 1, 1, cells - 1}}));
    std::mt19937 random(7);
    for (int x = 0; x < cells; ++x) {
        for (int z = x == 0 ? 1 : 0; z < cells; ++z) {
            // Each cell opens on to the one before it in its row or its column, so all are joined.
            const Vec3 way = z == 0 || (x > 0 && random() % 2 == 0) ? Vec3(1, 0, 0) : Vec3(0, 0, 1);
            level.addBrush(boxPlanes(Vec3(1, 3, 1) + 2.0 * way, {Vec3(2 * x, 1.5, 2 * z) - way}), Operation::Subtract);
        }
    }
    std::cerr << "built " << level.update().size() << " brushes\n";

    level.addBrush(boxPlanes(Vec3(1.5), {{5, 1.5, 5}, {20, 30, 0}}), Operation::Subtract);
    std::cerr << "the hole rebuilt " << level.update().size() << '\n';

    const mortise::TriangleMesh mesh = level.surface();
    std::cout.precision(17);
    for (const Vec3& vertex : mesh.vertices)
        std::cout << "v " << vertex.x << ' ' << vertex.y << ' ' << vertex.z << '\n';
    for (const auto& [a, b, c] : mesh.triangles)
        std::cout << "f " << a + 1 << ' ' << b + 1 << ' ' << c + 1 << '\n';
}
