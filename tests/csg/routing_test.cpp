#include "core/csg/routing_table.h"
#include "tests/support/dice.h"
#include "tests/support/suite.h"

#include <QTest>

#include <map>

namespace mortise::csg {
namespace {

using Sightings = std::map<NodeId, Category>;

/// The tree evaluated as the manual describes it, over every node.
Category evaluateList(const Tree& tree, NodeId owner, const Sightings& seen, Category soFar) {
    for (NodeId id = tree[owner].firstChild; id != NodeId::None; id = tree[id].next) {
        const Tree::Node& node = tree[id];
        if (node.role == Role::PassThrough)
            soFar = evaluateList(tree, id, seen, soFar);
        else if (node.role == Role::Group)
            soFar = combine(node.operation, soFar, evaluateList(tree, id, seen, Category::Outside));
        else if (node.role == Role::Brush)
            soFar = combine(node.operation, soFar, seen.contains(id) ? seen.at(id) : Category::Outside);
    }
    return soFar;
}

Row fateByTree(const Tree& tree, std::span<const NodeId> brushes, Stage self, const Sightings& seen) {
    if (std::ranges::any_of(brushes.subspan(self + 1), [&](NodeId id) { return coincides(seen.at(id)); }))
        return Row::Removed;
    const Category result = evaluateList(tree, NodeId::Root, seen, Category::Outside);
    if (!coincides(result))
        return Row::Removed;
    return result == Category::Aligned ? Row::Kept : Row::Flipped;
}

Tree anyTree(test::Dice& dice) {
    Tree tree;
    std::vector<NodeId> lists{NodeId::Root};
    for (int i = 0; i < 12; ++i) {
        const NodeId parent = lists[dice.below(lists.size())];
        const Role role = dice.pick({Role::Brush, Role::Brush, Role::Brush, Role::Group, Role::PassThrough});
        const auto operation = dice.pick({Operation::Add, Operation::Add, Operation::Add, Operation::Subtract,
                                          Operation::Subtract, Operation::Intersect});
        const NodeId id =
            tree.insert(parent, dice.chance(0.3) ? tree[parent].firstChild : NodeId::None, role, operation);
        if (role != Role::Brush)
            lists.push_back(id);
    }
    return tree;
}

std::vector<NodeId> brushesOf(const Tree& tree) {
    std::vector<NodeId> brushes;
    tree.walk(NodeId::Root, [&](NodeId id) {
        if (tree[id].role == Role::Brush)
            brushes.push_back(id);
    });
    return brushes;
}

RoutingTable tableFor(const Tree& tree, std::span<const NodeId> brushes, Stage self) {
    LocalTree local;
    local.compile(tree, brushes, self);
    return RoutingTable::cached(local);
}

} // namespace

class RoutingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void theOperationTablesAreThoseOfThePaper() {
        using enum Category;
        QCOMPARE(combine(Operation::Add, Aligned, ReverseAligned), Inside);
        QCOMPARE(combine(Operation::Add, ReverseAligned, ReverseAligned), ReverseAligned);
        QCOMPARE(combine(Operation::Subtract, Inside, Aligned), ReverseAligned);
        QCOMPARE(combine(Operation::Subtract, Aligned, Aligned), Outside);
        QCOMPARE(combine(Operation::Subtract, Aligned, ReverseAligned), Aligned);
        QCOMPARE(combine(Operation::Intersect, Aligned, ReverseAligned), Outside);
        for (const Category category : categories) {
            QCOMPARE(combine(Operation::Add, Outside, category), category);
            QCOMPARE(combine(Operation::Intersect, Inside, category), category);
        }
    }

    void aTableAgreesWithTheTreeForEveryInput() {
        test::Dice dice(1);
        std::map<Row, int> fates;
        for (int round = 0; round < 500; ++round) {
            const Tree tree = anyTree(dice);
            std::vector<NodeId> touching = brushesOf(tree);
            while (touching.size() > 5)
                touching.erase(touching.begin() + dice.between(0, static_cast<int>(touching.size()) - 1));
            if (touching.empty())
                continue;
            const auto self = static_cast<Stage>(dice.below(touching.size()));
            const RoutingTable table = tableFor(tree, touching, self);

            std::map<std::pair<Stage, Category>, bool> survives;
            for (unsigned input = 0; input < 1U << 2 * touching.size(); ++input) {
                const auto seenAt = [&](Stage stage) { return categories[input >> 2 * stage & 3]; };
                if (seenAt(self) != Category::Aligned)
                    continue;
                Sightings seen;
                Row row = table.start();
                for (Stage stage = 0; stage < touching.size(); ++stage) {
                    seen[touching[stage]] = seenAt(stage);
                    if (stage != self && seenAt(stage) != Category::Outside)
                        row = table.next(stage, row, seenAt(stage));
                }
                QCOMPARE(table.fate(row), fateByTree(tree, touching, self, seen));
                ++fates[table.fate(row)];
                for (Stage stage = 0; stage < touching.size(); ++stage)
                    if (stage != self)
                        survives[{stage, seenAt(stage)}] |= table.fate(row) != Row::Removed;
            }
            for (const auto& [sighting, possible] : survives)
                QCOMPARE(table.dooms(sighting.first, sighting.second), !possible);
        }
        QVERIFY(fates[Row::Kept] > 1000 && fates[Row::Flipped] > 1000);
    }

    void aUnionNeedsOneRowForEachNeighbour() {
        Tree tree;
        for (int i = 0; i < 50; ++i)
            tree.insert(NodeId::Root, NodeId::None, Role::Brush, Operation::Add);
        QCOMPARE(tableFor(tree, brushesOf(tree), 20).rows().size(), 3U + 49);
    }

    void nestedSubtractionsDoNotMultiplyRows() {
        Tree tree;
        NodeId list = NodeId::Root;
        for (int depth = 0; depth < 200; ++depth) {
            tree.insert(list, NodeId::None, Role::Brush, Operation::Add);
            list = tree.insert(list, NodeId::None, Role::Group, Operation::Subtract);
        }
        for (const Stage self : {0, 100, 199})
            QVERIFY(tableFor(tree, brushesOf(tree), self).rows().size() < 5 * 200);
    }

    void siblingsKeepTheirOrderWhereverTheyAreInserted() {
        test::Dice dice(2);
        Tree tree;
        NodeId before = NodeId::None;
        for (int i = 0; i < 5000; ++i) {
            const NodeId id = tree.insert(NodeId::Root, before, Role::Brush, Operation::Add);
            if (before == NodeId::None || dice.chance(i < 2500 ? 0.5 : 0.01))
                before = dice.chance(0.01) ? tree[NodeId::Root].firstChild : id;
        }
        const std::vector<NodeId> brushes = brushesOf(tree);
        for (std::size_t i = 1; i < brushes.size(); ++i)
            QVERIFY(tree.precedes(brushes[i - 1], brushes[i]));
    }
};

MORTISE_SUITE(RoutingTest);

} // namespace mortise::csg

#include "routing_test.moc"
