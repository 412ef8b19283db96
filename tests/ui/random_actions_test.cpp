
#include "tests/support/suite.h"
#include "tests/ui/user.h"
#include "ui/panels/outliner_view.h"
#include "ui/viewport/view_area.h"

#include <QRandomGenerator>
#include <QUndoStack>

namespace mortise::test {
namespace {

/// Does at random all that needs no dialog, and does not wait for one gesture to end before the next.
class Monkey {
public:
    Monkey(User& user, quint32 seed) : user_(user), random_(seed) {
        for (const ui::ActionTable::Row& row : user.window().actionTable().rows()) {
            const QString menu = row.spec.id.section('.', 0, 0);
            if (menu != "file" && menu != "help" && menu != "window" && row.spec.id != "view.maximise" &&
                row.spec.id != "prefab.make" && row.spec.id != "create.terrain")
                actions_.push_back(row.action);
        }
    }

    void act() {
        const int choice = random_.bounded(100);
        if (choice < 36)
            runAction();
        else if (choice < 52)
            user_.click(placeInView(), modifiers());
        else if (choice < 76)
            drag(placeInView());
        else if (choice < 82)
            drag(placeOnHandle());
        else if (choice < 85)
            user_.doubleClick(placeInView(), modifiers());
        else if (choice < 88)
            user_.wheel(placeInView(), random_.bounded(2) * 2 - 1, modifiers());
        else if (choice < 93)
            drag(anywhereIn(*user_.window().docks().outliner().viewport(), 1));
        else
            pressKey();
        keepLevelSmall();
    }

private:
    template <typename Items>
    auto oneOf(const Items& items) {
        return items[random_.bounded(static_cast<int>(items.size()))];
    }

    Qt::KeyboardModifiers modifiers() {
        return oneOf(std::array<Qt::KeyboardModifiers, 9>{Qt::ShiftModifier, Qt::ControlModifier, Qt::AltModifier,
                                                          Qt::ControlModifier | Qt::ShiftModifier});
    }

    QPoint anywhereIn(const QWidget& widget, double share) {
        const QPointF unit(random_.generateDouble() - 0.5, random_.generateDouble() - 0.5);
        const QPointF offset(unit.x() * widget.width(), unit.y() * widget.height());
        return user_.at(widget, widget.rect().center() + (offset * share).toPoint());
    }

    QPoint placeInView() {
        const auto kind = static_cast<ui::ViewKind>(std::max(0, random_.bounded(-3, 4)));
        if (random_.bounded(8) == 0 && user_.window().docks().views().viewport(kind).isVisible())
            user_.useView(kind);
        return anywhereIn(user_.view(), 0.6);
    }

    QPoint placeOnHandle() {
        const QPoint place = user_.handle(oneOf(std::array{Role::AxisX, Role::AxisY, Role::AxisZ}));
        return user_.view().rect().contains(user_.view().mapFrom(&user_.window(), place)) ? place : placeInView();
    }

    void runAction() {
        QAction* action = oneOf(actions_);
        if (action->shortcut().isEmpty())
            action->trigger();
        else
            user_.key(action->shortcut().toString());
    }

    void pressKey() {
        user_.key(oneOf(std::array{"Esc", "Return", "Tab", "2", ".", "-", "Backspace", "Shift+F", "Alt+H", "Alt+L"}));
    }

    void drag(const QPoint& from) {
        const Qt::KeyboardModifiers held = modifiers();
        const int right = random_.bounded(-70, 70);
        const int y = std::clamp(from.y() + random_.bounded(-70, 70), 0, user_.window().height() - 1);
        user_.beginDrag(from, {std::clamp(from.x() + right, 0, user_.window().width() - 1), y}, held);
        if (random_.bounded(6) == 0)
            pressKey();
        if (random_.bounded(8) == 0)
            runAction();
        user_.release(held);
    }

    // Selecting all and duplicating doubles the level each time.
    void keepLevelSmall() {
        while (user_.session().level().brushCount() > 400 && user_.document().undoStack().canUndo()) {
            user_.window().actionTable().action("edit.undo")->trigger();
            user_.settle();
        }
    }

    User& user_;
    QRandomGenerator random_;
    std::vector<QAction*> actions_;
};

} // namespace

class RandomActionsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void init() { User::forgetSettings(); }

    void undoingThousandsOfRandomActionsRestoresTheSavedBytes_data() {
        QTest::addColumn<int>("seed");
        // MORTISE_RANDOM_RUNS asks for a longer soak.
        for (int seed = 1; seed <= std::max(4, qEnvironmentVariableIntValue("MORTISE_RANDOM_RUNS")); ++seed)
            QTest::addRow("%d", seed) << seed;
    }

    void undoingThousandsOfRandomActionsRestoresTheSavedBytes() {
        QFETCH(const int, seed);
        User user;
        user.window().resize(900, 520);
        user.window().files().openExample();
        user.window().docks().views().placeFirstCameras();
        if (seed % 4 == 0)
            user.key("Alt+2");
        const QByteArray saved = user.bytes();
        const MeshFigures before = user.figures();

        Monkey monkey(user, seed);
        for (int i = 0; i < 600; ++i)
            monkey.act();
        user.click(user.at(user.view(), {1, 1}));
        user.key("Esc");
        const QUndoStack& history = user.document().undoStack();
        QCOMPARE_GT(history.index(), 20);
        QCOMPARE(user.figures().openEdges, 0U);

        for (int steps = history.index(); steps > 0; --steps)
            user.key("Ctrl+Z");
        QCOMPARE(user.bytes(), saved);
        QCOMPARE(user.figures().triangles, before.triangles);
        QCOMPARE(user.figures().volume, before.volume);
    }
};

MORTISE_SUITE(RandomActionsTest);

} // namespace mortise::test

#include "random_actions_test.moc"
