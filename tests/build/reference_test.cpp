#include "core/document/document.h"
#include "core/formats/files.h"
#include "tests/build/edge_ledger.h"
#include "tests/build/seeds.h"
#include "tests/build/solid_mesh.h"
#include "tests/support/dice.h"
#include "tests/support/suite.h"

#include <QFile>
#include <QTest>
#include <QUndoStack>

namespace mortise::test {
namespace {

/// One row of data for each line of a table of expected results.
void addRowsOf(const QString& table) {
    QFile file(referencePath(table));
    if (file.fileName().isEmpty())
        QSKIP("There is no folder of reference data beside this checkout.");
    QVERIFY(file.open(QIODevice::ReadOnly | QIODevice::Text));
    QTest::addColumn<QStringList>("columns");
    for (file.readLine(); !file.atEnd();) {
        const QStringList columns = QString::fromUtf8(file.readLine()).trimmed().split('\t');
        QTest::newRow(qPrintable(columns[0])) << columns;
    }
}

SolidMesh worldOf(const QString& relativePath) {
    Warnings warnings;
    return SolidMesh::of(readScene(referencePath(relativePath), {}, warnings));
}

/// What a designer does to one brush: on the grid, off it, or by a hair.
Edit editOfABrush(const Document& document, Dice& dice) {
    NodeKey key = NodeKey::Root;
    while (!document.contains(key) || !isBrush(document.node(key)))
        key = static_cast<NodeKey>(dice.below(document.keyLimit()));
    Node node = document.node(key);
    const Vec3 step = dice.wholeVector(-2, 2) * dice.pick({0.25, 0.25, 1.0 / 32, 0.1, 1e-5});
    switch (dice.between(0, 7)) {
    case 0: return RemoveNode{key};
    case 1: node.operation = node.operation == Operation::Add ? Operation::Subtract : Operation::Add; break;
    case 2: {
        const Vec3 pivot = convexShapeOf(planesOf(node)).value().corners.front();
        const Vec3 held = node.placement.transform().point(pivot);
        node.placement.rotation = dice.chance(0.5) ? dice.wholeVector(-3, 3) * 15.0 : dice.vector(0, 360);
        node.placement.position += held - node.placement.transform().point(pivot);
        break;
    }
    case 3:
        node.id.clear();
        node.placement.position += step;
        node.operation = dice.pick({Operation::Add, Operation::Subtract});
        return AddNode{document.parent(key), document.childCount(document.parent(key)), treeOf(node)};
    default: node.placement.position += step; break;
    }
    return SetNode{key, node};
}

} // namespace

class ReferenceTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void hardScenesHaveTheirVolumeAndArea_data() { addRowsOf("cases/expected.tsv"); }
    void hardScenesHaveTheirVolumeAndArea() {
        QFETCH(const QStringList, columns);
        const SolidMesh mesh = worldOf("cases/" + columns[0] + ".mortise");
        QCOMPARE(mesh.openEdges(), 0);
        QCOMPARE(mesh.flatTriangles(), 0);
        QVERIFY(std::abs(mesh.volume() - columns[1].toDouble()) <= mesh.area() * 1e-6);
        QVERIFY(columns[2] == "-" || std::abs(mesh.area() - columns[2].toDouble()) <= mesh.area() * 1e-6);
    }

    void realLevelsAreClosedAndHaveTheirVolume_data() { addRowsOf("data/expected.tsv"); }
    void realLevelsAreClosedAndHaveTheirVolume() {
        QFETCH(const QStringList, columns);
        const SolidMesh mesh = worldOf("data/" + columns[0]);
        QCOMPARE(mesh.openEdges(), 0);
        QVERIFY(std::abs(mesh.volume() - columns[2].toDouble()) <= mesh.area() * 1e-5);
        QVERIFY(static_cast<double>(mesh.triangles.size()) <= 1.1 * columns[3].toDouble() + 50);
    }

    void realLevelsStayClosedThroughRandomEdits_data() { addRowsOf("data/expected.tsv"); }
    void realLevelsStayClosedThroughRandomEdits() {
        QFETCH(const QStringList, columns);
        Warnings warnings;
        const auto document = readDocument(referencePath("data/" + columns[0]), {}, warnings);
        Builder builder(*document);
        EdgeLedger ledger;
        ledger.follow(builder.level(), builder.update());
        QCOMPARE(ledger.openEdges(), 0);
        Dice dice(builder.level().brushCount());
        for (int edit = 0; edit < seeds(20) && builder.level().brushCount() > 1; ++edit) {
            if (dice.chance(0.1))
                document->undoStack().undo();
            else
                document->apply("edit", {editOfABrush(*document, dice)});
            ledger.follow(builder.level(), builder.update());
            QVERIFY2(ledger.openEdges() == 0, "edit " + QByteArray::number(edit));
        }
    }
};

MORTISE_SUITE(ReferenceTest);

} // namespace mortise::test

#include "reference_test.moc"
