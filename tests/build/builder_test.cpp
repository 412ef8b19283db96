#include "tests/build/random_scene.h"
#include "tests/build/solid_mesh.h"
#include "tests/support/suite.h"

#include <QTest>

namespace mortise::test {
namespace {

/// A document with its level, built once.
struct Built {
    Document document;
    Builder builder{document};

    explicit Built(std::vector<NodeTree> nodes, std::map<std::string, NodeTree> prefabs = {})
        : document({.nodes = std::move(nodes), .prefabs = std::move(prefabs)}) {
        builder.update();
    }

    [[nodiscard]] NodeKey key(std::size_t index) const { return document.child(NodeKey::Root, index); }
    [[nodiscard]] const Part& part(std::size_t index) const {
        return builder.level().part(builder.level().partsOf(key(index))[0]);
    }

    template <typename Alter>
    LevelUpdate alter(NodeKey key, const Alter& alter) {
        Node node = document.node(key);
        alter(node);
        document.apply("alter", {SetNode{key, std::move(node)}});
        return builder.update();
    }

    /// The area that a brush gives from one of its faces.
    [[nodiscard]] double areaOf(std::size_t index, std::uint32_t face, bool flipped) const {
        SolidMesh mesh;
        for (const auto& patch : part(index).patches)
            for (const auto& [corners, from, reversed, outline] : patch->triangles)
                if (from == face && reversed == flipped)
                    mesh.triangles.push_back(
                        {patch->positions[corners[0]], patch->positions[corners[1]], patch->positions[corners[2]]});
        return mesh.area();
    }
};

std::vector<NodeTree> pillarsOnAFloor(int row) {
    std::vector<NodeTree> nodes{boxAt({row - 1, -0.5, row - 1}, {2 * row + 2, 1, 2 * row + 2})};
    for (int x = 0; x < row; ++x)
        for (int z = 0; z < row; ++z)
            nodes.push_back(boxAt({2 * x, 1.25, 2 * z}, {1, 3, 1}));
    return nodes;
}

} // namespace

class BuilderTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void theLaterBrushOwnsAnAreaThatTwoShare() {
        const Built built({boxAt({0, 0, 0}, {2, 1, 1}), boxAt({1, 0, 0}, {2, 1, 1})});
        QCOMPARE(built.areaOf(0, 3, false), 1.0);
        QCOMPARE(built.areaOf(1, 3, false), 2.0);
    }

    void theWallsOfAHoleComeFlippedFromTheBrushThatCutIt() {
        const Built built({boxAt({0, 0, 0}, {4, 3, 0.5}), boxAt({0, 0, 0}, {1, 2, 1}, Operation::Subtract)});
        QCOMPARE(built.areaOf(0, 5, false), 10.0);
        QCOMPARE(built.areaOf(1, 0, true), 1.0);
        QCOMPARE(built.areaOf(1, 5, true), 0.0);
        QVERIFY(built.part(1).carves && !built.part(0).carves);
        QCOMPARE(built.builder.level().triangleCount(), 32U);
    }

    void onlyTheEdgesOfFacesAreMarkedAsOutline() {
        const Built built(pillarsOnAFloor(10));
        QVERIFY(built.part(0).patches.size() > 1);
        double length = 0;
        for (const auto& patch : built.part(0).patches)
            for (const auto& [corners, face, flipped, outline] : patch->triangles)
                for (int i = 0; i < 3; ++i)
                    if (face == 2 && (outline >> i & 1) != 0)
                        length += glm::distance(patch->positions[corners[i]], patch->positions[corners[(i + 1) % 3]]);
        QCOMPARE(length, 4 * 22.0);
    }

    void aModelIsASolidOfItsOwn() {
        const Built built({boxAt({0, 0, 0}, {2, 2, 2}), treeOf({.content = Model{}, .operation = Operation::Intersect},
                                                               {boxAt({1, 0, 0}, {1, 1, 1})})});
        QCOMPARE(SolidMesh::of(built.builder).triangles.size(), 12U);
        QCOMPARE(SolidMesh::of(built.builder, built.builder.level().partsOf(built.key(1))[0]).volume(), 1.0);
    }

    void aBrokenBrushIsListedAndCountsAsEmptySpace() {
        Built built({boxAt({0, 0, 0}, {1, 1, 1}),
                     treeOf({.content = Brush{{{{0, 1, 0}, 0}}}, .operation = Operation::Subtract})});
        QCOMPARE(built.part(1).fault, ShapeFault::Unbounded);
        QCOMPARE(built.builder.level().faulty().size(), 1U);
        QCOMPARE(SolidMesh::of(built.builder).volume(), 1.0);
        built.alter(built.key(1), [](Node& node) { node.content = Box{{0.5, 2, 2}}; });
        QVERIFY(built.builder.level().faulty().empty());
        QCOMPARE(SolidMesh::of(built.builder).volume(), 0.5);
    }

    void movingAPillarRedoesItAndOneCornerOfTheFloor() {
        Built built(pillarsOnAFloor(30));
        const auto before = built.part(0).patches;
        const LevelUpdate update = built.alter(built.key(40), [](Node& node) { node.placement.position.x += 0.25; });
        QCOMPARE(update.rebuilt, 2U);
        const auto isNew = [&](const auto& patch) { return std::ranges::find(before, patch) == before.end(); };
        QVERIFY(before.size() > 16);
        QVERIFY(std::ranges::count_if(built.part(0).patches, isNew) <= 2);
        QCOMPARE(SolidMesh::of(built.builder).openEdges(), 0);
    }

    void changingAMaterialOrANameRunsNoCsg() {
        Built built({treeOf({.content = Group{}}, pillarsOnAFloor(2))});
        const LevelUpdate update = built.alter(built.key(0), [](Node& node) { node.material = node.name = "oak"; });
        QCOMPARE(update.rebuilt, 0U);
        QCOMPARE(update.changed.size(), 6U);
        for (const PartId id : update.changed)
            QCOMPARE(built.builder.level().part(id).material, "oak");
    }

    void anEditInAPrefabRebuildsOnlyThatBrushOfEachInstance() {
        std::vector<NodeTree> instances;
        instances.reserve(50);
        for (int i = 0; i < 50; ++i)
            instances.push_back(treeOf({.content = Instance{"pair"}, .placement = {{0, 0, 3 * i}}}));
        Built built(instances,
                    {{"pair", treeOf({.content = Group{}}, {boxAt({0, 0, 0}, Vec3(1)), boxAt({5, 0, 0}, Vec3(1))})}});
        const NodeKey edited = built.document.child(built.document.prefab("pair"), 0);
        QCOMPARE(built.alter(edited, [](Node& node) { node.content = Box{{2, 1, 1}}; }).rebuilt, 50U);
        QCOMPARE(SolidMesh::of(built.builder).volume(), 150.0);
    }

    void aDistantIntersectEmptiesAllBeforeItAndNothingAfter() {
        Built built({boxAt({0, 0, 0}, Vec3(1)), boxAt({20, 0, 0}, Vec3(1)), boxAt({9, 0, 0}, Vec3(2))});
        QCOMPARE(built.alter(built.key(1), [](Node& node) { node.operation = Operation::Intersect; }).rebuilt, 2U);
        QCOMPARE(SolidMesh::of(built.builder).volume(), 8.0);
        built.document.apply("remove", {RemoveNode{built.key(1)}});
        built.builder.update();
        QCOMPARE(SolidMesh::of(built.builder).volume(), 9.0);
    }

    void brushesAtTheLimitOfTheWorldAreClosed() {
        const Built built({boxAt({0, 0, 0}, Vec3(131'072)),
                           treeOf({.content = Box{Vec3(3)},
                                   .operation = Operation::Subtract,
                                   .placement = {Vec3(65'530), {10, 20, 30}}}),
                           boxAt(Vec3(65'531), {10, 0.001, 0.001}, Operation::Subtract)});
        QVERIFY(built.builder.level().faulty().empty());
        QVERIFY(!built.part(1).patches.empty() && !built.part(2).patches.empty());
        QCOMPARE(SolidMesh::of(built.builder).openEdges(), 0);
    }
};

MORTISE_SUITE(BuilderTest);

} // namespace mortise::test

#include "builder_test.moc"
