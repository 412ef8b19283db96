#include "core/editing/commands.h"
#include "core/formats/files.h"
#include "ui/actions/menus.h"
#include "ui/panels/outliner_view.h"
#include "ui/window/main_window.h"
#include "ui/window/session.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QUndoStack>

namespace mortise::ui {

void Menus::addEditMenu() {
    Session& session = session_;
    beginMenu(tr("&Edit"));
    // In the middle of a gesture, undoing takes back the gesture and no more.
    table_.add({"edit.undo",
                tr("&Undo"),
                "Ctrl+Z",
                "undo",
                {},
                [&session] { return session.document().undoStack().canUndo(); }},
               [&session] {
                   if (session.editor().busy())
                       session.editor().cancel();
                   else
                       session.run([](Workbench& bench) { bench.document.undoStack().undo(); });
               });
    addCommand({"edit.redo",
                tr("&Redo"),
                "Ctrl+Shift+Z; Ctrl+Y",
                "redo",
                {},
                [&session] { return session.document().undoStack().canRedo(); }},
               Needs::Nothing, [](Workbench& bench) { bench.document.undoStack().redo(); });
    addCommand({"edit.repeat", tr("Re&peat"), "Ctrl+R", {}, tr("Does again all that was done to the selection")},
               Needs::Nodes, commands::repeatLast);
    table_.addSeparator();
    addClipboardActions();
    addCommand({"edit.duplicate", tr("Dup&licate"), "Ctrl+D", "duplicate"}, Needs::Nodes, commands::duplicate);
    addCommand({"edit.delete", tr("&Delete"), "Del; Backspace", "delete"}, Needs::Nodes, commands::deleteSelection);
    table_.add(
        {"edit.rename", tr("Re&name"), "F2", {}, {}, [&session] { return !session.selection().nodes().empty(); }},
        [&layout = window_.docks()] {
            layout.showOutliner();
            layout.outliner().rename();
        });
    table_.addSeparator();
    addCommand({"edit.group", tr("&Group"), "Ctrl+G", "group"}, Needs::Nodes, commands::group);
    addCommand({"edit.ungroup", tr("Ungr&oup"), "Ctrl+Shift+G", "ungroup"}, Needs::Nodes, commands::ungroup);
}

void Menus::addClipboardActions() {
    const auto copy = [](const Workbench& bench) {
        QGuiApplication::clipboard()->setText(QString::fromStdString(commands::copyText(bench)));
    };
    addCommand({"edit.cut", tr("Cu&t"), "Ctrl+X"}, Needs::Nodes, [copy](Workbench& bench) {
        copy(bench);
        commands::deleteSelection(bench);
    });
    addCommand({"edit.copy", tr("&Copy"), "Ctrl+C"}, Needs::Nodes, copy);
    addCommand({"edit.paste", tr("P&aste"), "Ctrl+V", {}, tr("Takes brushes copied from TrenchBroom too")},
               Needs::Nothing, [&session = session_](Workbench& bench) {
                   Warnings warnings;
                   const std::string text = QGuiApplication::clipboard()->text().toStdString();
                   commands::insertScene(bench, readPastedText(text, warnings));
                   if (!warnings.isEmpty())
                       Q_EMIT session.told(warnings.join(' '));
               });
}

void Menus::addSelectMenu() {
    beginMenu(tr("&Select"));
    addCommand({"select.all", tr("Select &All"), "Ctrl+A"}, Needs::Nothing, commands::selectAll);
    addCommand({"select.none", tr("Select &None"), "Esc"}, Needs::Selection, commands::selectNone);
    addCommand({"select.invert", tr("In&vert Selection"), "Ctrl+I"}, Needs::Nothing, commands::invertSelection);
    table_.addSeparator();
    addCommand(
        {"select.touching", tr("Select &Touching"), "Ctrl+T", {}, tr("Selects what touches the selected brushes")},
        Needs::Nodes, commands::selectTouching);
    addCommand({"select.inside",
                tr("Select &Inside"),
                "Ctrl+Shift+T",
                {},
                tr("Selects what lies wholly inside the selected brushes")},
               Needs::Nodes, commands::selectInside);
    addCommand({"select.material", tr("Select Same &Material"), "Ctrl+M"}, Needs::Selection,
               commands::selectSameMaterial);
}

void Menus::addVisibilityActions() {
    addCommand({"view.hide", tr("&Hide"), "H", "hidden", tr("What is hidden stays in the result")}, Needs::Nodes,
               commands::hideSelection);
    addCommand({"view.isolate", tr("&Isolate"), "Shift+H", {}, tr("Hides all but the selection")}, Needs::Nodes,
               commands::isolateSelection);
    addCommand({"view.showAll", tr("Sh&ow All"), "Alt+H", "visible"}, Needs::Nothing, commands::showAll);
    addCommand({"view.lock", tr("&Lock"), "L", "locked", tr("Clicks pass through what is locked")}, Needs::Nodes,
               [](Workbench& bench) { commands::setLocked(bench, bench.selection.tops(), true); });
    addCommand({"view.unlockAll", tr("&Unlock All"), "Alt+L", "unlocked"}, Needs::Nothing, commands::unlockAll);
}

} // namespace mortise::ui
