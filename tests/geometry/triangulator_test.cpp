#include "core/geometry/triangulator.h"
#include "tests/support/dice.h"
#include "tests/support/suite.h"

#include <QTest>

#include <map>
#include <numeric>

namespace mortise::test {
namespace {

/// The crossings of a small grid in the plane z = 0.
class Lattice {
public:
    static constexpr int size = 9;

    Lattice() {
        for (int i = 0; i < size; ++i) {
            columns_[i] = ExactPlane::below(0, i);
            rows_[i] = ExactPlane::below(1, i);
        }
        for (const ExactPlane& column : columns_)
            for (const ExactPlane& row : rows_)
                crossings_.push_back(ExactPoint::meet(column, row, floor_));
        std::ranges::sort(crossings_, [](const ExactPoint& a, const ExactPoint& b) { return compare(a, b) < 0; });
        for (const ExactPoint& crossing : crossings_) {
            exact_.push_back(&crossing);
            rounded_.push_back(crossing.at);
        }
    }

    [[nodiscard]] Triangulator::Points points() const { return {exact_, rounded_}; }
    [[nodiscard]] std::uint32_t at(int x, int y) const {
        return static_cast<std::uint32_t>(std::ranges::find(rounded_, Vec3(x, y, 0)) - rounded_.begin());
    }
    [[nodiscard]] double areaOf(const Triangulator::Triangle& triangle) const {
        const auto [a, b, c] = triangle.corners;
        return glm::cross(rounded_[b] - rounded_[a], rounded_[c] - rounded_[a]).z / 2;
    }

private:
    ExactPlane floor_ = ExactPlane::below(2, 0);
    std::array<ExactPlane, size> columns_;
    std::array<ExactPlane, size> rows_;
    std::vector<ExactPoint> crossings_;
    std::vector<const ExactPoint*> exact_;
    std::vector<Vec3> rounded_;
};

/// The directed sides of some triangles that no opposite side cancels.
struct Border {
    std::map<std::pair<std::uint32_t, std::uint32_t>, int> sides;

    void add(const std::array<std::uint32_t, 3>& corners) {
        for (std::size_t i = 0; i < 3; ++i)
            if (sides.erase({corners[(i + 1) % 3], corners[i]}) == 0)
                ++sides[{corners[i], corners[(i + 1) % 3]}];
    }
};

} // namespace

class TriangulatorTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void fillsAnyPatternOfIslandsAndHolesExactly() {
        const Lattice lattice;
        Triangulator triangulator;
        Dice dice(1);
        for (int round = 0; round < 300; ++round) {
            Border border;
            double area = 0;
            const double density = dice.real(0.1, 1);
            for (int x = 0; x + 1 < Lattice::size; ++x) {
                for (int y = 0; y + 1 < Lattice::size; ++y) {
                    const std::array square{lattice.at(x, y), lattice.at(x + 1, y), lattice.at(x + 1, y + 1),
                                            lattice.at(x, y + 1)};
                    for (int first = dice.between(0, 1); first < 4; first += 2) {
                        if (dice.chance(density)) {
                            border.add({square[first], square[(first + 1) % 4], square[(first + 2) % 4]});
                            area += 0.5;
                        }
                    }
                }
            }
            std::vector<Triangulator::Edge> edges;
            edges.reserve(border.sides.size());
            for (const auto& [side, count] : border.sides)
                edges.push_back({side.first, side.second, true});

            Border filled;
            int marked = 0;
            for (const Triangulator::Triangle& triangle : triangulator.fill(edges, lattice.points(), {})) {
                QVERIFY(lattice.areaOf(triangle) > 0);
                area -= lattice.areaOf(triangle);
                marked += std::popcount(triangle.marked);
                filled.add(triangle.corners);
            }
            QCOMPARE(area, 0.0);
            QCOMPARE(filled.sides, border.sides);
            QCOMPARE(marked, std::ssize(edges));
        }
    }

    void takesTheShortDiagonalOfARhombus() {
        const Lattice lattice;
        std::array corners{lattice.at(0, 1), lattice.at(4, 0), lattice.at(8, 1), lattice.at(4, 2)};
        Triangulator triangulator;
        for (int start = 0; start < 4; ++start) {
            std::vector<Triangulator::Edge> edges;
            for (int i = start; i < start + 4; ++i)
                edges.push_back({corners[i % 4], corners[(i + 1) % 4]});
            for (const auto fill : {&Triangulator::fill, &Triangulator::fillConvex})
                for (const Triangulator::Triangle& triangle : (triangulator.*fill)(edges, lattice.points(), {}))
                    QCOMPARE(std::ranges::count(triangle.corners, corners[1]) +
                                 std::ranges::count(triangle.corners, corners[3]),
                             2);
        }
    }
};

MORTISE_SUITE(TriangulatorTest);

} // namespace mortise::test

#include "triangulator_test.moc"
