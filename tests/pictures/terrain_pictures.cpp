#include "tests/pictures/pictures.h"
#include "ui/planet/planet_presets.h"
#include "ui/planet/planet_view.h"
#include "ui/viewport/viewport.h"

#include <QCheckBox>
#include <QPainter>

namespace mortise::test {

class TerrainPictures : public QObject {
    Q_OBJECT
    using Vantage = ui::PlanetPreview::Vantage;

    static void openWorkspace(User& user, ui::Workspace workspace, const QSize& size) {
        user.window().resize(size);
        user.window().switchTo(workspace);
        user.window().openExampleOfWorkspace();
        user.settle();
    }

    static QImage restingPicture(ui::PlanetView& view) {
        QTest::qWait(50);
        std::ignore = QTest::qWaitFor([&] { return view.settled(); }, 120'000);
        return view.picture();
    }

    static QImage sheetOf(const QList<QImage>& pictures, int columns, const QSize& cell) {
        QImage sheet(cell.width() * columns, cell.height() * static_cast<int>(pictures.size()) / columns,
                     QImage::Format_RGB32);
        QPainter painter(&sheet);
        for (int i = 0; i < pictures.size(); ++i) {
            const QImage fitted = pictures[i].scaled(cell, Qt::KeepAspectRatioByExpanding, Qt::SmoothTransformation);
            QRect middle({0, 0}, cell);
            middle.moveCenter(fitted.rect().center());
            painter.drawImage(QPoint(i % columns * cell.width(), i / columns * cell.height()), fitted, middle);
        }
        return sheet;
    }

private Q_SLOTS:
    void init() { User::forgetSettings(); }

    void terrain() {
        User user;
        openWorkspace(user, ui::Workspace::Terrain, {1600, 940});
        user.useView(ui::ViewKind::Perspective);
        user.lookFrom({17, 30, 48}, {0, 9, 2});
        user.moveTo(user.at({-2, 8.5, 14}));
        user.settle();
        savePicture("terrain.jpg", user.window().grab().toImage());

        user.lookFrom({9, 15, 22}, {7, 8, 12});
        user.click(user.find<QCheckBox>("showChunks"));
        user.click(user.find<QCheckBox>("showNormals"));
        QTest::qWait(400);
        user.settle();
        savePicture("terrain-overlays.jpg", sheetOf({user.view().grab().toImage()}, 1, {960, 600}));
    }

    void meshers() {
        User user;
        user.window().resize(1200, 640);
        user.key("Ctrl+1");
        QList<QImage> pictures;
        for (const std::string mesher : {"dual-contouring", "marching-cubes", "blocks"}) {
            user.startWith(R"({"type": "volume", "size": [12, 12, 12], "position": [0, 3.3, 0], "mesher": ")" + mesher +
                           R"(", "operations": [{"type": "density", "expression": "max(abs(x), abs(y), abs(z)) - 3.3"},
                           {"type": "dig", "position": [3, 3, 3], "radius": 3.6}]})");
            user.lookFrom({10, 10, 7}, {0, 2.8, 0});
            user.settle();
            pictures << user.view().picture();
        }
        savePicture("terrain-meshers.jpg", sheetOf(pictures, 3, {400, 380}));
    }

    void planet() {
        User user;
        openWorkspace(user, ui::Workspace::Planet, {1600, 940});
        auto& view = user.find<ui::PlanetView>("planetPicture");
        restingPicture(view);
        view.preview().goTo(Vantage::Ground);
        restingPicture(view);
        savePicture("planet.jpg", user.window().grab().toImage());

        user.click(user.find<QCheckBox>("colourByLevel"));
        user.click(user.find<QCheckBox>("freezeLod"));
        ui::PlanetCamera camera = view.preview().camera();
        const Vec3 ahead = camera.position + camera.heading * 60e3;
        camera.moveTo(camera.position + (camera.zenith() + camera.right() * 0.9 - camera.heading * 0.6) * 130e3);
        camera.lookAt(ahead);
        view.preview().setCamera(camera);
        restingPicture(view);
        savePicture("planet-culling.jpg", view.grab().toImage());
    }

    void digs() {
        User user;
        openWorkspace(user, ui::Workspace::Planet, {1600, 720});
        auto& view = user.find<ui::PlanetView>("planetPicture");
        restingPicture(view);
        user.session().selection().set({user.document().find("crater")});
        view.preview().goToSelection();
        savePicture("planet-digs.jpg", restingPicture(view));
    }

    void surfaces() {
        User user;
        openWorkspace(user, ui::Workspace::Planet, {1420, 680});
        auto& view = user.find<ui::PlanetView>("planetPicture");
        QList<QImage> pictures;
        for (const std::size_t preset : {0, 2, 3}) {
            view.preview().edit({}, [&](PlanetDescription& planet) { planet = ui::planetPresets()[preset].planet; });
            pictures << restingPicture(view);
            for (const Vantage vantage : {Vantage::Ground, Vantage::Sunset}) {
                view.preview().goTo(vantage);
                pictures << restingPicture(view);
            }
        }
        savePicture("planet-surfaces.jpg", sheetOf(pictures, 3, {520, 360}));
    }
};

MORTISE_SUITE(TerrainPictures);

} // namespace mortise::test

#include "terrain_pictures.moc"
