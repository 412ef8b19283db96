#include "core/geometry/bounds_tree.h"
#include "tests/support/dice.h"
#include "tests/support/suite.h"

#include <QTest>

#include <set>

namespace mortise::test {

class BoundsTreeTest : public QObject {
    Q_OBJECT

    static std::size_t testsToFind(const BoundsTree& tree, const Vec3& point) {
        std::size_t tests = 0;
        const auto holdsPoint = [&](const Bounds& bounds) {
            ++tests;
            return bounds.contains(point);
        };
        tree.search(holdsPoint, [](BoundsTree::Item) {});
        return tests;
    }

private Q_SLOTS:
    void findsWhatAFullScanFindsAfterAnyUpdates() {
        Dice dice(1);
        const auto anyBounds = [&] {
            const Vec3 low = dice.wholeVector(-20, 20);
            return Bounds{low, low + dice.vector(0, dice.pick({0.01, 3.0, 3.0, 60.0}))};
        };
        BoundsTree tree;
        std::vector<Bounds> truth(300);
        for (int round = 0; round < 400; ++round) {
            std::vector<BoundsTree::Entry> entries;
            const double share = dice.pick({0.005, 0.005, 0.05, 0.9});
            for (BoundsTree::Item item = 0; item < truth.size(); ++item)
                if (dice.chance(share))
                    entries.push_back({item, truth[item] = dice.chance(0.3) ? Bounds{} : anyBounds()});
            tree.update(entries);

            const Bounds query = anyBounds();
            std::multiset<BoundsTree::Item> found;
            std::multiset<BoundsTree::Item> expected;
            tree.overlapping(query, [&](BoundsTree::Item item) { found.insert(item); });
            for (BoundsTree::Item item = 0; item < truth.size(); ++item)
                if (truth[item].overlaps(query))
                    expected.insert(item);
            QCOMPARE(found, expected);
        }
    }

    void staysShallowWhenItemsArriveInARow() {
        BoundsTree tree;
        for (BoundsTree::Item item = 0; item < 4000; ++item)
            tree.update(std::array{BoundsTree::Entry{item, {Vec3(item, 0, 0), Vec3(item + 0.5, 1, 1)}}});
        for (int x = 0; x < 4000; x += 37)
            QVERIFY(testsToFind(tree, {x, 0, 0}) < 100);
    }

    void giantsDoNotSlowTheSearchForDwarfs() {
        Dice dice(2);
        std::vector<BoundsTree::Entry> entries;
        for (BoundsTree::Item item = 0; item < 8000; ++item) {
            const Vec3 centre = dice.vector(-100, 100);
            entries.push_back({item, Bounds{centre, centre}.grown(item < 40 ? 500 : 0.1)});
        }
        BoundsTree tree;
        tree.update(entries);
        for (int round = 0; round < 50; ++round)
            QVERIFY(testsToFind(tree, dice.vector(-100, 100)) < 140);
    }
};

MORTISE_SUITE(BoundsTreeTest);

} // namespace mortise::test

#include "bounds_tree_test.moc"
