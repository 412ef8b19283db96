#include "core/geometry/exact_point.h"
#include "core/geometry/transform.h"
#include "tests/support/dice.h"
#include "tests/support/suite.h"

#include <QTest>

#include <boost/multiprecision/cpp_int.hpp>

#include <deque>

namespace mortise::test {
namespace {

using Big = boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>, boost::multiprecision::et_off>;
using Row3 = std::array<Big, 3>;

Big determinantOf(const Row3& a, const Row3& b, const Row3& c) {
    return a[0] * (b[1] * c[2] - b[2] * c[1]) - a[1] * (b[0] * c[2] - b[2] * c[0]) + a[2] * (b[0] * c[1] - b[1] * c[0]);
}

/// A point in unbounded integers, with a denominator above zero unless the planes do not meet.
struct TruePoint {
    Row3 numerators;
    Big denominator;

    explicit TruePoint(const std::array<const ExactPlane*, 3>& planes) {
        std::array<Row3, 3> rows;
        for (int i = 0; i < 3; ++i)
            rows[i] = {Big(planes[i]->normal.x), Big(planes[i]->normal.y), Big(planes[i]->normal.z)};
        denominator = determinantOf(rows[0], rows[1], rows[2]);
        for (int axis = 0; axis < 3; ++axis) {
            std::array<Row3, 3> replaced = rows;
            for (int i = 0; i < 3; ++i)
                replaced[i][axis] = Big(planes[i]->offset);
            numerators[axis] = determinantOf(replaced[0], replaced[1], replaced[2]) * denominator.sign();
        }
        denominator = abs(denominator);
    }

    [[nodiscard]] Big times(const Vec3& v) const {
        return numerators[0] * Big(v.x) + numerators[1] * Big(v.y) + numerators[2] * Big(v.z);
    }
    [[nodiscard]] int sideOf(const ExactPlane& plane) const {
        return (times(plane.normal) - Big(plane.offset) * denominator).sign();
    }
    [[nodiscard]] bool inRange() const {
        const auto near = [&](const Big& numerator) { return abs(numerator) < Big(2e11) * denominator; };
        return std::ranges::all_of(numerators, near);
    }
};

bool same(const ExactPlane& a, const ExactPlane& b) {
    return a.normal == b.normal && a.offset == b.offset;
}

/// Planes that all nearly pass through one point, some nearly parallel: where estimates are at their worst.
struct Sheaf {
    std::deque<ExactPlane> planes;
    std::vector<ExactPoint> points;

    explicit Sheaf(Dice& dice) {
        const Vec3 centre = dice.wholeVector(-64, 64) * dice.pick({0.125, 1000.0, 0.37});
        const Vec3 lean = dice.vector(-1, 1);
        for (int i = 0; i < 6; ++i) {
            const Vec3 normal = dice.pick({dice.wholeVector(-1, 1), dice.wholeVector(-5, 5), dice.vector(-1, 1),
                                           lean + dice.vector(-1e-8, 1e-8)});
            planes.push_back(ExactPlane::nearest(Plane::through(centre, normal == Vec3(0) ? lean : normal)));
        }
        for (std::size_t i = 1; i < planes.size(); ++i)
            for (std::size_t j = 1; j < i; ++j)
                if (TruePoint({&planes[0], &planes[i], &planes[j]}).inRange())
                    points.push_back(ExactPoint::meet(planes[0], planes[i], planes[j]));
    }
};

} // namespace

class ExactTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void decimalSumsMeetTheirTotal() {
        QVERIFY(same(ExactPlane::nearest({{0, 1, 0}, 0.1 + 0.2}), ExactPlane::nearest({{0, 7, 0}, 7 * 0.3})));
        QCOMPARE(ExactPlane::nearest({{0, 1, 0}, 0.3}).offset, 960'000.0);
    }

    void aRampKeepsItsWholeNumberNormal() {
        const ExactPlane ramp = ExactPlane::nearest(Plane::through({3, 1, 0}, glm::normalize(Vec3(-1, 2, 0))));
        QVERIFY(same(ramp, ExactPlane({-1, 2, 0}, -stepsPerMetre)));
        QCOMPARE(ExactPlane::nearest({glm::normalize(Vec3(17, -240, 1009)), 0}).normal, Vec3(17, -240, 1009));
    }

    void flushFacesStayFlushUnderAnyPlacement() {
        Dice dice(1);
        for (int i = 0; i < 2000; ++i) {
            const Transform group =
                Placement{dice.vector(-50, 50), dice.vector(0, 360), {dice.pick({1, -1}), 2, 1}}.transform();
            const ExactPlane top =
                ExactPlane::nearest((group * Placement{{0, 0.1, 0}}.transform()).plane({{0, 1, 0}, 0.2}));
            const ExactPlane bottom =
                ExactPlane::nearest((group * Placement{{1, 0.7, 3}}.transform()).plane({{0, -1, 0}, 0.4}));
            QVERIFY(same(top, ExactPlane(-bottom.normal, -bottom.offset)));
        }
    }

    void roundingMovesAPlaneLessThanThreeMicronsWithinFourKilometres() {
        Dice dice(2);
        for (int i = 0; i < 5000; ++i) {
            const Vec3 point = glm::normalize(dice.vector(-1, 1)) * 4000.0;
            const ExactPlane plane = ExactPlane::nearest(Plane::through(point, dice.vector(-1, 1)));
            const Plane inMetres = Plane{plane.normal, plane.offset / stepsPerMetre}.normalised();
            QVERIFY(std::abs(inMetres.heightOf(point)) < 3e-6);
        }
    }

    void sidesAndRoundingAgreeWithUnboundedIntegers() {
        Dice dice(3);
        int onPlane = 0;
        for (int round = 0; round < 150; ++round) {
            const Sheaf sheaf(dice);
            for (const ExactPoint& point : sheaf.points) {
                const TruePoint truth(point.planes);
                for (const ExactPlane& plane : sheaf.planes) {
                    QCOMPARE(side(point, plane), truth.sideOf(plane));
                    onPlane += truth.sideOf(plane) == 0 ? 1 : 0;
                }
                for (int axis = 0; axis < 3; ++axis)
                    QVERIFY(abs(truth.numerators[axis] - Big(point.rounded()[axis]) * truth.denominator) * 2 <=
                            truth.denominator);
            }
        }
        QVERIFY(onPlane > 3000);
    }

    void orderAndTurnsAgreeWithUnboundedIntegers() {
        Dice dice(4);
        for (int round = 0; round < 150; ++round) {
            const Sheaf sheaf(dice);
            const Projection projection = Projection::facing(sheaf.planes[0].normal);
            for (int i = 0; i < 12 && !sheaf.points.empty(); ++i) {
                const auto any = [&]() -> const ExactPoint& { return sheaf.points[dice.below(sheaf.points.size())]; };
                const ExactPoint& a = any();
                const ExactPoint& b = any();
                const ExactPoint& c = any();
                const TruePoint p(a.planes);
                const TruePoint q(b.planes);
                const TruePoint r(c.planes);
                const Vec3 along = ExactPoint::sortDirection;
                QCOMPARE(compare(a, b), (p.times(along) * q.denominator - q.times(along) * p.denominator).sign());
                const auto row = [&](const TruePoint& s) {
                    return Row3{s.numerators[projection.u], s.numerators[projection.v], s.denominator};
                };
                QCOMPARE(turn(a, b, c, projection), determinantOf(row(p), row(q), row(r)).sign());
            }
        }
    }

    void pointsThatTieAlongTheSortDirectionStillDiffer() {
        const std::array planes{ExactPlane::below(0, 6183), ExactPlane::below(0, 0), ExactPlane::below(1, 0),
                                ExactPlane::below(1, 8191), ExactPlane::below(2, 0)};
        const ExactPoint a = ExactPoint::meet(planes[0], planes[2], planes[4]);
        const ExactPoint b = ExactPoint::meet(planes[1], planes[3], planes[4]);
        QCOMPARE(a.key, b.key);
        QCOMPARE(compare(a, b), 1);
        QCOMPARE(compare(b, a), -1);
    }

    void quarterTurnsAreExact() {
        QCOMPARE((Placement{.rotation = {90, 0, 0}}.transform().point({1, 2, 3})), Vec3(1, -3, 2));
        QCOMPARE((Placement{.rotation = {0, -270, 0}}.transform().point({1, 2, 3})), Vec3(3, 2, -1));
        QCOMPARE((Placement{{1, 0, 0}, {90, 0, 90}, {2, 1, 1}}.transform().point({1, 2, 3})), Vec3(4, 2, 2));
    }
};

MORTISE_SUITE(ExactTest);

} // namespace mortise::test

#include "exact_test.moc"
