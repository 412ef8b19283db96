#include "tests/formats/built_file.h"
#include "tests/support/suite.h"
#include "tests/ui/user.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialog>

namespace mortise::test {

class MeshesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void init() { User::forgetSettings(); }

    void anImportedMeshTakesItsUnitAndFollowsItsFile() {
        const ScratchFolder folder;
        User user;
        user.startWith("");
        user.willDo([](QWidget& dialog) {
            dialog.findChild<QComboBox*>("unit")->setCurrentText("Feet");
            dialog.findChild<QComboBox*>("up")->setCurrentText("Z");
            qobject_cast<QDialog*>(&dialog)->accept();
        });
        user.window().files().import(folder.write("cube.obj", cubeObj));
        const double volume = std::pow(2 * 0.3048, 3);
        QCOMPARE_NEAR(user.volume(), volume, 1e-9);
        QVERIFY(user.node("cube").placement.transform().direction({0, 0, 1}) == Vec3(0, 0.3048, 0));

        folder.write("cube.obj", QByteArray(cubeObj).replace("v 1 ", "v 3.0 "));
        QTRY_VERIFY(std::abs(user.volume() - 2 * volume) < 1e-9);
    }

    void aMeshFollowsAFileThatIsSpeltInAnotherCase() {
        const ScratchFolder folder;
        folder.write("cube.obj", cubeObj);
        User user;
        user.window().files().load(folder.write("a.mortise", sceneWith(R"({"type": "mesh", "file": "CUBE.obj"})")));
        QTRY_COMPARE(user.volume(), 8.0);
        folder.write("cube.obj", QByteArray(cubeObj).replace("v 1 ", "v 3.0 "));
        QTRY_COMPARE(user.volume(), 16.0);
    }

    void aBrushBecomesASurfaceWhosePropertiesAreEdited() {
        User user;
        user.startWith(R"({"id": "a", "type": "box", "size": [2, 2, 2]})");
        user.key("Ctrl+A");
        user.window().actionTable().action("cage.subdivide")->trigger();
        user.settle();
        user.fillIn("subdivisionLevel", "1");
        QCOMPARE(user.figures().triangles, 48U);
        user.click(user.find<QCheckBox>("prop"));
        QVERIFY(std::get<MeshContent>(user.node("a").content).prop);
    }
};

MORTISE_SUITE(MeshesTest);

} // namespace mortise::test

#include "meshes_test.moc"
