#include "core/document/document.h"
#include "core/formats/files.h"
#include "tests/build/solid_mesh.h"
#include "tests/support/suite.h"

#include <QFile>
#include <QTest>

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
};

MORTISE_SUITE(ReferenceTest);

} // namespace mortise::test

#include "reference_test.moc"
