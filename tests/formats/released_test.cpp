#include "core/build/builder.h"
#include "core/document/document.h"
#include "core/document/scene_file.h"
#include "core/formats/files.h"
#include "tests/support/suite.h"

#include <QTest>

namespace mortise::test {

/// The files in released/ were saved by released versions. Never change one: every later version must open it whole.
class ReleasedTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aFileWithEveryTypeOfNodeOpensWhole() {
        const QString path = MORTISE_SOURCE_DIR "/tests/formats/released/format-1.mortise";
        Warnings warnings;
        const std::unique_ptr<Document> document = readDocument(path, {}, warnings);
        QCOMPARE(warnings, Warnings());
        QCOMPARE(sceneText(document->scene(), document->folder()), readBytes(path));
        for (std::size_t key = 0; key < document->keyLimit(); ++key)
            QVERIFY(document->node(static_cast<NodeKey>(key)).unknown.empty());

        Builder builder(*document);
        builder.update();
        const MeshFigures figures =
            measure(exportLevelOf(*document, builder, ExportScope::WorldSolid).solids.at(0).mesh);
        QCOMPARE(figures.openEdges, 0U);
        QVERIFY2(std::abs(figures.volume - 127.668) < 0.01, qPrintable(QString::number(figures.volume)));
    }
};

MORTISE_SUITE(ReleasedTest);

} // namespace mortise::test

#include "released_test.moc"
