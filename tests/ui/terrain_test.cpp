#include "core/document/volume_description.h"
#include "tests/support/suite.h"
#include "tests/ui/user.h"
#include "ui/planet/planet_view.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QPlainTextEdit>
#include <QSlider>
#include <QUndoStack>

namespace mortise::test {
namespace {

constexpr auto flatTerrain = R"({"id": "v", "type": "volume", "size": [16, 12, 16],
    "operations": [{"type": "density", "expression": "y"}]})";
constexpr auto plainPlanet = R"({"id": "p", "type": "planet", "radius": 200, "height": "3 + 2 * x"})";

void openTerrain(User& user) {
    user.startWith(flatTerrain);
    user.key("Alt+3");
    user.useView(ui::ViewKind::Perspective);
    user.lookFrom({0, 16, 12}, {0, 0, 0});
    user.settle();
}

void retype(User& user, const QString& field, const QString& text) {
    user.click(user.find<QPlainTextEdit>(field));
    user.key("Ctrl+A");
    user.type(text);
}

} // namespace

class TerrainTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void init() { User::forgetSettings(); }

    void eachStrokeChangesTheGroundAndIsOneUndoStep() {
        User user;
        openTerrain(user);
        constexpr double whole = 16 * 6 * 16;
        const auto stroke = [&](const char* mode, const Vec3& from, const Vec3& to) {
            user.click(user.find<QAbstractButton>(mode));
            user.drag(user.at(from), user.at(to));
            return user.volume();
        };
        const double dug = stroke("sculptDig", {-4, 0, 3}, {4, 0, 3});
        QVERIFY(dug < whole - 5);
        const double heaped = stroke("sculptAdd", {-4, 0, -3}, {4, 0, -3});
        QVERIFY(heaped > dug + 5);
        QVERIFY(stroke("sculptFlatten", {-7.5, 0, -3}, {7, 0, -3}) < heaped - 4);
        QCOMPARE(user.figures().openEdges, 0U);
        QCOMPARE(user.document().undoStack().count(), 3);
        for (int step = 0; step < 3; ++step)
            user.key("Ctrl+Z");
        QCOMPARE_NEAR(user.volume(), whole, 1e-6);
    }

    void anExpressionActsAsItIsTypedAndAMistakeDoesNot() {
        User user;
        openTerrain(user);
        retype(user, "expression", "y - 2");
        QTRY_VERIFY_WITH_TIMEOUT(std::abs(user.volume() - 16 * 8 * 16) < 1e-6, 60'000);
        user.type(" + wave");
        const QLabel* problem = user.find<QPlainTextEdit>("expression").parentWidget()->findChild<QLabel*>();
        QTRY_VERIFY_WITH_TIMEOUT(problem->isVisible() && problem->text().startsWith("column 9"), 60'000);
        QCOMPARE(volumeOf(user.node("v"))->recipe().steps[0]->text, "y - 2");
    }

    void levelsOfDetailLastOnlyWhileTheyAreAskedFor() {
        User user;
        openTerrain(user);
        const std::size_t fine = user.figures().triangles;
        user.lookFrom({0, 300, 300}, {0, 0, 0});
        user.click(user.find<QCheckBox>("showLevels"));
        QTRY_VERIFY_WITH_TIMEOUT(user.figures().triangles < fine / 3, 60'000);
        user.key("Alt+1");
        QTRY_COMPARE_WITH_TIMEOUT(user.figures().triangles, fine, 60'000);
    }

    void aPlanetIsDrawnFollowsTheSliderAndIsDugByAClick() {
        User user;
        user.startWith(plainPlanet);
        user.key("Alt+4");
        auto& view = user.find<ui::PlanetView>("planetPicture");
        QSlider& error = user.find<QSlider>("pixelError");
        error.setValue(error.maximum() / 2);
        QTRY_VERIFY_WITH_TIMEOUT(view.settled() && !view.picture().isNull(), 60'000);
        const QImage& picture = view.picture();
        QVERIFY(qGray(picture.pixel(picture.rect().center())) > qGray(picture.pixel(2, 2)) + 30);

        const std::size_t triangles = view.counts().triangles;
        error.setValue(error.maximum());
        QTRY_VERIFY_WITH_TIMEOUT(view.counts().triangles < triangles, 60'000);

        QTRY_VERIFY_WITH_TIMEOUT(view.settled(), 60'000);
        user.click(user.find<QAbstractButton>("digCrater"));
        user.click(user.at(view, view.rect().center()));
        QCOMPARE(user.document().undoStack().count(), 1);
        QTRY_COMPARE_WITH_TIMEOUT(view.preview().ground()->digs().size(), 1U, 60'000);
        QVERIFY(std::abs(glm::length(view.preview().ground()->digs()[0].brush.toPlanet.translation) - 203) < 3);
        user.key("Ctrl+Z");
        QTRY_VERIFY_WITH_TIMEOUT(view.preview().ground()->digs().empty(), 60'000);
    }
};

MORTISE_SUITE(TerrainTest);

} // namespace mortise::test

#include "terrain_test.moc"
