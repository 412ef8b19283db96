#include "core/inspect/contacts.h"
#include "core/inspect/problems.h"
#include "core/inspect/routing.h"
#include "tests/build/random_scene.h"
#include "tests/build/seeds.h"
#include "tests/build/solid_mesh.h"
#include "tests/support/suite.h"

#include <QTest>

namespace mortise::test {
namespace {

using inspect::Row;

NodeTree named(const std::string& id, const NodeTree& tree) {
    Node node = *tree.node;
    node.id = id;
    return treeOf(node, tree.children);
}

double areaOf(const inspect::RoutedPiece& piece) {
    SolidMesh fan;
    for (std::size_t i = 2; i < piece.corners.size(); ++i)
        fan.triangles.push_back({piece.corners[0], piece.corners[i - 1], piece.corners[i]});
    return fan.area();
}

/// Each problem as its kind and the id of its first node.
QStringList problemsIn(Scene scene) {
    const Document document(std::move(scene));
    Builder builder(document);
    builder.update();
    QStringList found;
    for (const inspect::Problem& problem : inspect::problemsOf(document, builder))
        found << QString::fromStdString(std::string(nameOf(problem.kind)) + ' ' +
                                        (problem.parts.empty() ? "" : builder.level().part(problem.parts[0]).node->id));
    return found;
}

} // namespace

class InspectTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void thePiecesShownAreTheEvaluatorsAndTheirRoutesLeadToTheirFates() {
        for (int seed = 0; seed < seeds(20); ++seed) {
            RandomScenes random(seed, seed % 2 == 1);
            const Document document(seed % 10 < 8 ? random.scene(12) : random.crowdedScene(100));
            Builder builder(document);
            builder.update();
            for (const PartId id : builder.partsInOrder()) {
                const Part& part = builder.level().part(id);
                double keptArea = 0;
                double wholeArea = 0;
                for (const inspect::RoutedCell& cell : inspect::routingOf(builder, id)) {
                    QCOMPARE(cell.stages[cell.self], id);
                    QVERIFY(cell.table.size() <= cell.unmerged.size());
                    for (const inspect::RoutedPiece& piece : cell.pieces) {
                        QVERIFY2((piece.route.empty() ? cell.start : piece.route.back().after) == piece.fate,
                                 seedName(seed));
                        keptArea += piece.fate == Row::Removed ? 0 : areaOf(piece);
                        wholeArea += areaOf(piece);
                    }
                }
                SolidMesh result;
                result.add(part.patches);
                QVERIFY2(std::abs(keptArea - result.area()) < 1e-3, seedName(seed));
                if (isBrush(*part.node)) {
                    const Node alone{.content = part.node->content, .placement = {.scale = part.node->placement.scale}};
                    QVERIFY2(std::abs(wholeArea - SolidMesh::of({.nodes = {treeOf(alone)}}).area()) < 1e-3,
                             seedName(seed));
                }
            }
        }
    }

    void eachPieceOfADoorwayHasItsReason() {
        const Document document({.nodes = {named("wall", boxAt({0, 0, 0}, {4, 3, 0.5})),
                                           named("door", boxAt({0, 0, 0}, {1, 2, 1}, Operation::Subtract))}});
        Builder builder(document);
        builder.update();
        const auto reasonsOf = [&](const std::string& id) {
            QSet<QString> reasons;
            const auto cells = inspect::routingOf(builder, builder.level().partsOf(document.find(id))[0]);
            for (const inspect::RoutedPiece& piece : cells.at(0).pieces)
                reasons << inspect::reasonFor(builder.level(), cells[0], piece);
            return reasons;
        };
        QCOMPARE(reasonsOf("wall"),
                 QSet<QString>({"Kept: the result is solid behind it and empty in front.",
                                "Removed: it lies inside box \"door\", which carves away both sides of it."}));
        QCOMPARE(reasonsOf("door"),
                 QSet<QString>({"Flipped: it is a wall of the hole in box \"wall\", so it faces into the hole.",
                                "Removed: there is no solid here for it to carve."}));
    }

    void contactsJoinBrushesIntoPieces() {
        const Document document({.nodes = {boxAt({9, 0, 0}, Vec3(1)), boxAt({0, 0, 0}, Vec3(1)),
                                           boxAt({1, 1, 1}, Vec3(1)), boxAt({2, 1, 1}, Vec3(1))}});
        Builder builder(document);
        builder.update();
        const inspect::ContactGraph graph = inspect::contactsOf(builder);
        QCOMPARE(graph.contacts, (std::vector<std::pair<std::size_t, std::size_t>>{{1, 2}, {2, 3}}));
        QCOMPARE(graph.pieces, (std::vector<std::vector<std::size_t>>{{1, 2, 3}, {0}}));
    }

    void eachKindOfProblemIsFound() {
        const Scene scene{.nodes = {named("early", boxAt({0, 0, 0}, Vec3(1), Operation::Subtract)),
                                    boxAt({0, 0, 0}, Vec3(4)), named("inside", boxAt({0, 0, 0}, Vec3(2))),
                                    named("askew", boxAt({2.00037, 0, 0}, Vec3(1))),
                                    named("cloud", boxAt({0, 9, 0}, Vec3(1))),
                                    treeOf({.id = "open", .content = Brush{{{{0, 1, 0}, 0}}}})},
                          .materials = {{"oak", {.texture = "no such picture.png"}}}};
        QCOMPARE(problemsIn(scene), QStringList({"broken-brush open", "cuts-nothing early", "buried inside",
                                                 "floating cloud", "off-grid askew", "missing-texture "}));
    }

    void aBrushWithNoFaceOfItsOwnMayStillMatter() {
        Scene bricks;
        for (int i = 0; i < 27; ++i)
            bricks.nodes.push_back(boxAt(glm::ivec3(i % 3, i / 3 % 3, i / 9), Vec3(1)));
        QCOMPARE(problemsIn(bricks), QStringList());
        bricks.nodes.push_back(named("crumb", boxAt({9, 0, 0}, Vec3(1))));
        bricks.nodes.push_back(boxAt({9, 0, 0}, Vec3(2), Operation::Subtract));
        QCOMPARE(problemsIn(bricks), QStringList({"buried crumb"}));
    }
};

MORTISE_SUITE(InspectTest);

} // namespace mortise::test

#include "inspect_test.moc"
