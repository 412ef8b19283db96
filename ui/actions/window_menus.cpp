#include "translations/languages.h"
#include "ui/actions/command_search.h"
#include "ui/actions/keys_dialog.h"
#include "ui/actions/menus.h"
#include "ui/files/recent_files.h"
#include "ui/text/user_text.h"
#include "ui/viewport/view_area.h"
#include "ui/viewport/view_dock.h"
#include "ui/viewport/viewport.h"
#include "ui/window/main_window.h"
#include "ui/window/manual_window.h"
#include "ui/window/session.h"

#include <QDir>
#include <QMenu>
#include <QMessageBox>
#include <QSettings>

namespace mortise::ui {

void Menus::addFileMenu() {
    LevelFiles& files = window_.files();
    QMenu* menu = beginMenu(tr("&File"));
    table_.add({"file.new", tr("&New Level"), "Ctrl+N", "new"}, [&files] { files.newLevel(); });
    table_.add({"file.open", tr("&Open…"), "Ctrl+O", "open"}, [&files] { files.chooseAndOpen(); });
    addRecentMenu(*menu);
    table_.setMenu(menu->addMenu(tr("Open an Example")));
    for (const QString& name : LevelFiles::examples())
        table_.add({name == "courtyard" ? "file.example" : "file.example." + name,
                    tr("Example: %1").arg(LevelFiles::titleOfExample(name))},
                   [&files, name] { files.openExample(name); });
    table_.setMenu(menu);
    table_.add({"file.import", tr("&Import…"), "Ctrl+Shift+O", "import", tr("Adds a scene or a .map to this level")},
               [&files] { files.chooseAndImport(); });
    table_.addSeparator();
    table_.add({"file.save", tr("&Save"), "Ctrl+S", "save"}, [&files] { files.save(); });
    table_.add({"file.saveAs", tr("Save &As…"), "Ctrl+Shift+S"}, [&files] { files.saveAs(); });
    table_.add({"file.export", tr("&Export…"), "Ctrl+E", "export", tr("Writes the result as glTF, OBJ or STL")},
               [&files] { files.exports().exportAs(); });
    table_.add({"file.exportForEngine",
                tr("Export for an En&gine…"),
                "Ctrl+Alt+E",
                {},
                tr("With colliders, lightmap UVs, a scale, or only a part")},
               [&files] { files.exports().exportForEngine(); });
    table_.add(
        {"file.exportAgain", tr("Export Again"), "Ctrl+Shift+E", {}, tr("Exports to the same file as last time")},
        [&files] { files.exports().exportAgain(); });
    table_.addSeparator();
    table_.add({"file.quit", tr("&Quit"), "Ctrl+Q"}, [&window = window_] { window.close(); });
}

void Menus::addRecentMenu(QMenu& fileMenu) {
    QMenu* recent = fileMenu.addMenu(tr("Open &Recent"));
    QObject::connect(&fileMenu, &QMenu::aboutToShow, recent, [recent, &files = window_.files()] {
        recent->clear();
        for (const QString& path : recentFiles())
            recent->addAction(buttonText(QDir::toNativeSeparators(path)), &files, [&files, path] { files.open(path); });
        recent->setEnabled(!recent->isEmpty());
    });
}

void Menus::addViewMenu() {
    ViewArea& views = window_.docks().views();
    beginMenu(tr("&View"));
    table_.add({"view.frame", tr("&Frame Selection"), "F", "frame"}, [&views] { views.frameSelection(); });
    table_.add({"view.frameAll", tr("Frame &All"), "Shift+F"}, [&views] { views.frameLevel(); });
    table_.add({.id = "view.maximise",
                .text = tr("&Maximise View"),
                .keys = "Ctrl+Space",
                .icon = "maximise",
                .checked = [&views] { return views.maximised(); }},
               [&views] { views.toggleMaximised(); });
    table_.addSeparator();
    const auto addShading = [&](ActionTable::Spec spec, Shading shading) {
        spec.checked = [&views, shading] { return views.current().shading() == shading; };
        table_.add(std::move(spec), [&views, shading] { views.current().setShading(shading); });
    };
    addShading({"view.shaded", tr("&Shaded"), "F5", "shaded"}, Shading::Shaded);
    addShading({"view.wireframe", tr("&Wireframe"), "F6", "wireframe"}, Shading::Wireframe);
    addShading({"view.xray", tr("&X-ray"), "F7", "xray"}, Shading::XRay);
    table_.add({.id = "view.grid",
                .text = tr("&Grid"),
                .keys = "G",
                .checked = [&session = session_] { return session.gridShown(); }},
               [&session = session_] { session.setGridShown(!session.gridShown()); });
    table_.addSeparator();
    addVisibilityActions();
}

void Menus::addWindowMenu() {
    WindowLayout& layout = window_.docks();
    QMenu* menu = beginMenu(tr("&Window"));
    const auto addWorkspace = [&](ActionTable::Spec spec, Workspace workspace) {
        spec.checked = [&layout, workspace] { return layout.workspace() == workspace; };
        table_.add(std::move(spec), [&window = window_, workspace] { window.switchTo(workspace); });
    };
    addWorkspace({"window.build", tr("&Build"), "Alt+1", {}, tr("The workspace for making a level")}, Workspace::Build);
    addWorkspace({"window.inspect",
                  tr("&Inspect"),
                  "Alt+2",
                  {},
                  tr("The workspace for seeing how it is cut: routing tables, BSP trees, problems")},
                 Workspace::Inspect);
    addWorkspace({"window.terrain", tr("&Terrain"), "Alt+3", {}, tr("The workspace for shaping voxel terrain")},
                 Workspace::Terrain);
    addWorkspace(
        {"window.planet", tr("&Planet"), "Alt+4", {}, tr("The workspace for flying over a planet, and digging it")},
        Workspace::Planet);
    table_.addSeparator();
    const auto addArrangement = [&](ActionTable::Spec spec, ViewArea::Arrangement arrangement) {
        table_.add(std::move(spec), [&layout, arrangement] { layout.views().arrange(arrangement); });
    };
    addArrangement({"window.oneView", tr("One View"), "Ctrl+1"}, ViewArea::Arrangement::One);
    addArrangement({"window.oneOverThree", tr("One View over Three"), "Ctrl+3"}, ViewArea::Arrangement::OneOverThree);
    addArrangement({"window.fourViews", tr("Four Equal Views"), "Ctrl+4"}, ViewArea::Arrangement::Four);

    const auto addDocks = [&](const QString& title, const auto& docks) {
        table_.setMenu(menu->addMenu(title));
        for (QDockWidget* dock : docks) {
            QAction* toggle = dock->toggleViewAction();
            table_.add({.id = "window." + dock->objectName(),
                        .text = dock->windowTitle(),
                        .tip = tr("Shows or hides this part of the window"),
                        .checked = [toggle] { return toggle->isChecked(); }},
                       [toggle] { toggle->trigger(); });
            QObject::connect(toggle, &QAction::toggled, &table_, &ActionTable::refresh);
        }
    };
    table_.addSeparator();
    addDocks(tr("Views"), layout.views().docks());
    addDocks(tr("Panels"), layout.panels());
    table_.setMenu(menu);
    table_.add({"window.reset", tr("&Reset Layout")}, [&layout] { layout.reset(); });
    addLanguageMenu(*menu);
}

void Menus::addLanguageMenu(QMenu& windowMenu) {
    table_.setMenu(windowMenu.addMenu(tr("&Language")));
    const auto addLanguage = [&](const QString& code, const QString& name) {
        table_.add({.id = "language." + (code.isEmpty() ? "system" : code),
                    .text = name,
                    .checked = [code] { return QSettings().value(languageSetting).toString() == code; }},
                   [&session = session_, code] {
                       QSettings().setValue(languageSetting, code);
                       Q_EMIT session.changed();
                       Q_EMIT session.told(tr("The language will change when Mortise is next started."));
                   });
    };
    addLanguage({}, tr("The System's Language"));
    for (const Language& language : languages)
        addLanguage(language.code, language.ownName);
}

void Menus::addHelpMenu() {
    MainWindow& window = window_;
    beginMenu(tr("Hel&p"));
    table_.add({"help.manual", tr("&Manual"), "Shift+F1"}, [&window] { ManualWindow::showFor(window); });
    table_.add({"help.search", tr("&Search Commands…"), "Ctrl+K", "search"},
               [&window] { (new CommandSearch(window.actionTable(), window))->show(); });
    table_.add({"help.keys", tr("&Keys…"), "F1", {}, tr("Lists the keyboard shortcuts, and changes them")},
               [&window] { KeysDialog(window.actionTable(), &window).exec(); });
    table_.add({"help.welcome", tr("&Basic Gestures")}, [&window] { window.showWelcome(); });
    table_.addSeparator();
    table_.add({"help.about", tr("&About Mortise")}, [&window] {
        QMessageBox::about(&window, tr("About Mortise"),
                           tr("<h3>Mortise %1</h3><p>A level editor with real-time CSG.</p><p>Free software under the "
                              "GNU GPL, version 3 or later. What you make with it is yours.</p>")
                               .arg(QCoreApplication::applicationVersion()));
    });
}

} // namespace mortise::ui
