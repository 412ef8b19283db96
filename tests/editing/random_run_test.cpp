#include "core/document/scene_file.h"
#include "core/shapes/generator.h"
#include "tests/editing/desk.h"
#include "tests/support/refusal.h"
#include "tests/support/suite.h"

#include <QUndoStack>

#include <random>

namespace mortise::test {
namespace {

/// Does at random what a user can do.
class Fumbler {
public:
    Fumbler(Desk& desk, unsigned seed) : desk_(desk), random_(seed) {}

    void act() {
        switch (below(12)) {
        case 0: desk_.editor.setTool(static_cast<ToolKind>(below(7))); break;
        case 1: changeView(); break;
        case 2: changeSettings(); break;
        case 3:
        case 4: runCommand(); break;
        case 5: below(2) == 0 ? desk_.document.undoStack().undo() : desk_.document.undoStack().redo(); break;
        case 6: desk_.type(std::array{"\n", "\t", "\x1b", "2", "-.5", "0"}[below(6)]); break;
        default: useMouse();
        }
        desk_.lags = below(4) == 0;
        std::ignore = desk_.editor.overlay(desk_.mouse.view, true);
    }

private:
    unsigned below(unsigned count) { return random_() % count; }
    double around(double reach) { return (below(2001) / 1000.0 - 1) * reach; }

    /// Often on a handle, and otherwise near the middle.
    Pointer somewhere() {
        Pointer pointer = desk_.mouse;
        const Overlay overlay = desk_.editor.overlay(pointer.view, true);
        pointer.pixel = pointer.view.size / 2.0 + Vec2{around(150), around(150)};
        if (!overlay.dots.empty() && below(3) == 0)
            pointer.pixel = overlay.dots[below(overlay.dots.size())].centre;
        else if (!overlay.lines.empty() && below(2) == 0)
            pointer.pixel = overlay.lines[below(overlay.lines.size())].to;
        return pointer;
    }

    void useMouse() {
        desk_.mouse.shift = below(4) == 0;
        desk_.mouse.control = below(5) == 0;
        desk_.mouse.alt = below(6) == 0;
        Pointer pointer = somewhere();
        below(8) == 0 ? desk_.editor.doubleClick(pointer) : desk_.editor.press(pointer);
        for (unsigned moves = below(3); moves > 0; --moves) {
            pointer.pixel += Vec2{around(60), around(60)};
            desk_.editor.move(pointer);
        }
        if (below(8) != 0)
            desk_.editor.release(pointer);
    }

    void changeView() {
        below(3) == 0 ? desk_.lookDown() : desk_.lookFrom({around(12), around(12), 0.5 + around(12)});
        desk_.mouse.view.seeThrough = below(4) == 0;
    }

    void changeSettings() {
        desk_.editor.setSettings({.grid = std::array{0.1, 0.25, 1.0}[below(3)],
                                  .snap = below(4) != 0,
                                  .snapTarget = static_cast<SnapTarget>(below(3)),
                                  .localAxes = below(2) == 0,
                                  .operation = below(8) == 0 ? Operation::Subtract : Operation::Add,
                                  .shape = below(2) == 0 ? "" : generatorKinds()[below(13)].name});
    }

    void runCommand() {
        using namespace commands;
        const std::vector<std::function<void(Workbench&)>> all{
            selectAll,
            invertSelection,
            selectTouching,
            selectInside,
            selectSameMaterial,
            hideSelection,
            showAll,
            showAll,
            deleteSelection,
            duplicate,
            group,
            ungroup,
            repeatLast,
            hollow,
            chamfer,
            convexMerge,
            snapToGrid,
            [&](Workbench& bench) { nudge(bench, {around(1), around(1), around(1)}); },
            [&](Workbench& bench) { flip(bench, static_cast<int>(below(3))); },
            [&](Workbench& bench) { turn(bench, static_cast<int>(below(3)), 1); },
            [&](Workbench& bench) { setMaterial(bench, "oak"); },
            [&](Workbench& bench) { reparent(bench, bench.selection.nodes(), NodeKey::Root, below(4)); },
            [&](Workbench& bench) {
                Warnings warnings;
                insertScene(bench, parseScene(copyText(bench), warnings));
            }};
        desk_.editor.run(all[below(all.size())]);
    }

    Desk& desk_;
    std::mt19937 random_;
};

} // namespace

class RandomRunTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void undoingAnyRunRestoresTheSavedBytes() {
        const int runs = qEnvironmentVariableIsSet("MORTISE_RUNS") ? qEnvironmentVariableIntValue("MORTISE_RUNS") : 20;
        int steps = 0;
        for (int seed = 0; seed < runs; ++seed) {
            Desk desk(
                R"({"type": "box", "size": [4, 2, 4], "faceStyles": [{"u": [0, 0, 1], "v": [0, 1, 0]}]},
                {"type": "group", "rotation": [0, 30, 0], "scale": [-1, 2, 1], "passThrough": true, "children": [
                  {"type": "box", "op": "subtract", "size": [1, 1, 5]}, {"type": "instance", "prefab": "p"}]},
                {"type": "entity", "position": [0, 2, 0]})",
                R"("prefabs": {"p": {"children": [{"type": "hull", "points": [[0, 0, 0], [3, 0, 0], [0, 1, 0], [0, 0, 3]]}]}})");
            const QString first = desk.saved();
            Fumbler fumbler(desk, seed);
            for (int action = 0; action < 150; ++action)
                fumbler.act();
            desk.editor.cancel();
            const QByteArray where = "seed " + QByteArray::number(seed);
            QVERIFY2(!std::isnan(desk.volume()), where);
            QVERIFY2(desk.builder.level().faulty().empty(), where + desk.saved().toUtf8());

            const QString last = desk.saved();
            const int count = desk.undoSteps();
            desk.lags = true;
            desk.document.undoStack().setIndex(0);
            QVERIFY2(desk.saved() == first, where);
            desk.document.undoStack().setIndex(count);
            QVERIFY2(desk.saved() == last, where);
            steps += count;
        }
        QVERIFY(steps > 5 * runs);
    }
};

MORTISE_SUITE(RandomRunTest);

} // namespace mortise::test

#include "random_run_test.moc"
