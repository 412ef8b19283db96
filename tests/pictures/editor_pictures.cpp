#include "core/document/generator_fields.h"
#include "core/document/json_text.h"
#include "tests/pictures/pictures.h"
#include "ui/inspectors/methods_inspector.h"

#include <QDockWidget>
#include <QPainter>

namespace mortise::test {

class EditorPictures : public QObject {
    Q_OBJECT

    static void saveView(User& user, const QString& name) {
        user.settle();
        savePicture(name, user.view().grab().toImage());
    }

    static std::string sampleOf(const GeneratorKind& kind) {
        const std::map<std::string, std::string> fields{
            {"extrusion",
             R"(, "height": 0.5, "outline": [[[-1, -1], [1, -1, 180], [1, 1], [-1, 1], [-0.25, 0]], [[0.5, 0, 180], [1.5, 0, 180]]])"},
            {"sweep", R"(, "rounding": 0.6, "path": [[-1, 0, 1], [-1, 0, -1], [1, 0, -1], [1, 1.5, -1]])"},
            {"array", R"(, "count": 4, "step": [0.75, 0.25, 0], "children": [{"type": "box", "size": [0.5, 1, 1]}])"},
            {"radialArray", R"(, "count": 8, "children": [{"type": "wedge", "position": [0, 0, 1.75]}])"},
            {"mirror", R"(, "children": [{"type": "stairs", "position": [-2, 0, 0], "rotation": [0, 90, 0]}])"}};
        return R"({"material": "clay", "type": )" + jsonText(kind.name) +
               (fields.contains(kind.name) ? fields.at(kind.name) : "") + '}';
    }

private Q_SLOTS:
    void init() { User::forgetSettings(); }

    void editor() {
        User user;
        user.window().resize(1600, 940);
        user.window().files().openExample("rotunda");
        user.settle();
        user.lookFrom({19, 12, 25}, {0, 4.5, 0});
        user.key("Q");
        user.session().selection().set({user.document().child(NodeKey::Root, 9)});
        user.settle();
        savePicture("editor", user.window().grab().toImage());
    }

    void town() {
        User user;
        useOneView(user);
        user.window().files().openExample("canal-town");
        user.settle();
        user.key("G");
        user.lookFrom({-33, 9, 7}, {-8, 6, -7});
        saveView(user, "canal-town.jpg");
    }

    void firstLevel() {
        User user;
        useOneView(user);
        user.lookFrom({7, 5.5, 9}, {0.5, 1, 0});
        user.key("B");
        user.drag(user.at({-3, 0, -2}), user.at({3, 0, 2}));
        user.moveTo(user.at({3, 3, 2}));
        saveView(user, "first-level-block");
        user.click(user.at({3, 3, 2}));
        user.key("Ctrl+H");
        user.drag(user.at({-2, 0.25, 2}), user.at({-1, 2.25, 2}));
        user.moveTo(user.at({-1, 2.25, 1.5}));
        saveView(user, "first-level-door");
        user.click(user.at({-1, 2.25, 1.5}));
        user.draw({0.5, 1, 2}, {2, 2, 2}, {2, 2, 1.5});
        user.key("Shift+B");
        user.draw({4, 0, 2}, {3, 0, -2}, {3, 3, -2});
        user.key("Q");
        saveView(user, "first-level-done");
    }

    void generators() {
        constexpr QSize tile{190, 170};
        constexpr int columns = 4;
        User user;
        useOneView(user);
        user.key("G");
        QImage sheet(tile.width() * columns, tile.height() * 4, QImage::Format_RGB32);
        QPainter painter(&sheet);
        painter.setRenderHint(QPainter::SmoothPixmapTransform);
        painter.setPen(Qt::white);
        for (int i = 0; const GeneratorKind& kind : generatorKinds()) {
            user.startWith(sampleOf(kind), R"("materials": {"clay": {"color": [0.87, 0.66, 0.45]}})");
            user.key("Ctrl+A");
            const Bounds bounds = user.session().editor().selectionBounds();
            user.session().selection().clear();
            const Vec3 aim = bounds.centre() - Vec3(0, 0.07 * glm::length(bounds.size()), 0);
            const Vec3 from = glm::normalize(Vec3(2, 2, kind.stance == GeneratorKind::Stance::Rising ? -3 : 3));
            user.lookFrom(aim + from * (1.33 * glm::length(bounds.size())), aim);
            user.settle();
            const QImage& whole = user.view().picture();
            const int width = whole.height() * tile.width() / tile.height();
            const QRect place({i % columns * tile.width(), i / columns * tile.height()}, tile);
            painter.drawImage(place, whole.copy((whole.width() - width) / 2, 0, width, whole.height())
                                         .scaled(tile, Qt::IgnoreAspectRatio, Qt::SmoothTransformation));
            painter.drawText(place.adjusted(0, 0, 0, -4), Qt::AlignHCenter | Qt::AlignBottom,
                             translatedShapeText(kind.label));
            ++i;
        }
        savePicture("generators", sheet);
    }

    void outline() {
        User user;
        useOneView(user);
        user.lookFrom({4, 6, 8}, {0.5, 0, 0});
        user.key("P");
        for (const Vec3& corner : {Vec3(-3, 0, 2), Vec3(-3, 0, -2), Vec3(2, 0, -2)})
            user.click(user.at(corner));
        user.click(user.at({2, 0, 2}), Qt::AltModifier);
        for (const Vec3& corner : {Vec3(0, 0, 2), Vec3(0, 0, 0), Vec3(-1, 0, 0), Vec3(-1, 0, 2), Vec3(-3, 0, 2)})
            user.click(user.at(corner));
        user.type("1");
        user.key("Return");
        user.key("Q");
        user.moveTo(user.at({2, 1, 2}));
        user.settle();
        savePicture("outline", user.window().grab().toImage());
    }

    void inspect() {
        User user;
        user.window().resize(1366, 768);
        user.key("Alt+2");
        user.startWith(R"({"name": "Wall", "type": "box", "size": [7, 3.5, 0.5], "position": [0, 1.75, 0]},
            {"name": "Door", "type": "arch", "style": "opening", "op": "subtract", "size": [1.5, 2.5, 1], "position": [-1.5, 1.25, 0]},
            {"name": "Window", "type": "box", "op": "subtract", "size": [1.5, 1, 1], "position": [1.5, 2, 0]},
            {"name": "Sill", "type": "box", "size": [2, 0.25, 0.75], "position": [1.5, 1.375, 0]})");
        user.lookFrom({2.5, 3, 6.5}, {0, 1.6, 0});
        user.settle();
        user.click(user.at({1.5, 2, 0.25}));
        user.settle();
        savePicture("inspect", user.window().grab().toImage());
    }

    void fourMethods() {
        const QString wingnut = referencePath("data/meshes/wingnut.obj");
        if (wingnut.isEmpty())
            QSKIP("The wing nut is not here.");
        User user;
        user.key("Alt+2");
        QFile file(user.path("cut.mortise"));
        QVERIFY(file.open(QIODevice::WriteOnly));
        file.write(R"({"mortise": 1, "nodes": [{"type": "mesh", "file": )" +
                   QByteArray::fromStdString(jsonText(wingnut.toStdString())) +
                   R"(}, {"type": "box", "op": "subtract", "size": [2, 2, 2], "position": [1, 1, 1]}]})");
        file.close();
        user.window().files().load(file.fileName());
        user.key("Ctrl+A");
        auto& inspector = user.find<ui::MethodsInspector>();
        auto* dock = qobject_cast<QDockWidget*>(inspector.parentWidget());
        dock->raise();
        user.settle();
        dock->setFloating(true);
        dock->resize(1500, 520);
        QTest::qWait(200);
        inspector.setActive(true);
        user.settle();
        QWheelEvent nearer({}, {}, {}, {0, 330}, {}, {}, Qt::NoScrollPhase, false);
        QCoreApplication::sendEvent(&inspector, &nearer);
        savePicture("four-methods", inspector.grab().toImage());
    }
};

MORTISE_SUITE(EditorPictures);

} // namespace mortise::test

#include "editor_pictures.moc"
