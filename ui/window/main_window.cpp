#include "ui/window/main_window.h"

#include "ui/actions/menus.h"
#include "ui/inspectors/inspector.h"
#include "ui/panels/outliner_view.h"
#include "ui/text/typing.h"
#include "ui/text/user_text.h"
#include "ui/viewport/first_view.h"
#include "ui/viewport/view_area.h"
#include "ui/viewport/view_dock.h"
#include "ui/viewport/viewport.h"
#include "ui/window/session.h"
#include "ui/window/status_bar.h"
#include "ui/window/tool_bars.h"
#include "ui/window/welcome_card.h"

#include <QCloseEvent>
#include <QMenuBar>
#include <QMimeData>

namespace mortise::ui {
namespace {

QString droppedFile(const QDropEvent& event) {
    return event.mimeData()->urls().value(0).toLocalFile();
}

} // namespace

MainWindow::MainWindow(Session& session)
    : session_(session), actions_(*this), files_(session, *this), layout_(*this, session),
      status_(new StatusBar(session)) {
    setAcceptDrops(true);
    setContextMenuPolicy(Qt::NoContextMenu);
    setStatusBar(status_);
    Menus(*this).addAll();
    options_ = new OptionsBar(actions_, session);
    palette_ = new ToolPalette(actions_);
    addToolBar(Qt::TopToolBarArea, options_);
    addToolBar(Qt::LeftToolBarArea, palette_);
    connectViewports();
    addWorkspaceTabs();
    connect(&session, &Session::firstBuilt, this, &MainWindow::giveInspectorsASubject);
    connect(&session, &Session::replaced, this, [this] {
        if (layout_.workspace() == Workspace::Terrain)
            session_.editor().setTool(ToolKind::Sculpt);
    });

    OutlinerView* outliner = &layout_.outliner();
    outliner->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(outliner, &QWidget::customContextMenuRequested, this,
            [this, outliner](const QPoint& place) { showContextMenu(outliner->mapToGlobal(place)); });
    connect(&session, &Session::changed, this, &MainWindow::refresh);
    connect(&session, &Session::toolsChanged, this, &MainWindow::showHint);
    refresh();
}

MainWindow::~MainWindow() {
    // Otherwise ~QWidget would hide it, and the views would tell a window without members that they lost the focus.
    hide();
    // The panels go after the members, and may still make the session signal.
    session_.disconnect(this);
}

void MainWindow::start(Workspace workspace) {
    layout_.showWindow(workspace);
    offerToolsOfWorkspace();
    refresh();
    layout_.views().placeFirstCameras();
    layout_.views().current().setFocus();
}

void MainWindow::switchTo(Workspace workspace) {
    layout_.switchTo(workspace);
    offerToolsOfWorkspace();
    // The card is about building, and the level was framed to one side of it.
    if (auto* card = findChild<WelcomeCard*>(); card && !card->isHidden() && workspace != Workspace::Build) {
        card->dismiss();
        layout_.views().frameLevel();
    }
    layout_.views().current().setFocus();
    if (workspace == Workspace::Terrain || session_.editor().tool() == ToolKind::Sculpt)
        session_.editor().setTool(workspace == Workspace::Terrain ? ToolKind::Sculpt : ToolKind::Select);
    giveInspectorsASubject();
    Q_EMIT session_.changed();
}

void MainWindow::openFirstLevel(const QString& path) {
    if (files_.offerRecovery())
        return;
    if (!path.isEmpty()) {
        files_.open(path);
    } else if (layout_.workspace() >= Workspace::Terrain) {
        openExampleOfWorkspace();
    } else if (!WelcomeCard::wasDismissed()) {
        files_.openExample();
        showWelcome();
        layout_.views()
            .viewport(ViewKind::Perspective)
            .fit(shownBounds(session_.level()), findChild<WelcomeCard*>()->width());
    }
}

void MainWindow::openExampleOfWorkspace() {
    if (layout_.workspace() >= Workspace::Terrain)
        files_.openExample(workspaceNames[static_cast<std::size_t>(layout_.workspace())]);
    else
        files_.openExample();
}

void MainWindow::showWelcome() {
    delete findChild<WelcomeCard*>();
    auto* card =
        new WelcomeCard(layout_.views().viewport(ViewKind::Perspective), keysOf(*actions_.action("tool.draw")));
    connect(card, &WelcomeCard::newLevelWanted, actions_.action("file.new"), &QAction::trigger);
    connect(&session_, &Session::replaced, card, &WelcomeCard::dismiss);
    connect(&session_, &Session::historyChanged, card, &WelcomeCard::dismiss);
    card->show();
}

bool MainWindow::settled() const {
    return session_.rebuilder().current() && session_.renderer().settled() &&
           std::ranges::all_of(layout_.inspectors(), &Inspector::settled);
}

void MainWindow::closeEvent(QCloseEvent* event) {
    finishTyping();
    event->setAccepted(files_.close());
    if (event->isAccepted())
        layout_.remember();
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (!droppedFile(*event).isEmpty()) {
        event->setDropAction(Qt::CopyAction);
        event->accept();
    }
}

void MainWindow::dropEvent(QDropEvent* event) {
    event->setDropAction(Qt::CopyAction);
    event->accept();
    const bool imports = event->modifiers().testFlag(Qt::ControlModifier);
    // Later, so that a question to the user does not hold up the program that the file came from.
    QTimer::singleShot(0, this, [this, imports, path = droppedFile(*event)] {
        if (imports)
            files_.import(path);
        else
            files_.open(path);
    });
}

void MainWindow::connectViewports() {
    connect(&layout_.views(), &ViewArea::currentChanged, this, &MainWindow::refresh);
    for (const ViewDock* dock : layout_.views().docks()) {
        Viewport& viewport = dock->viewport();
        for (const ActionTable::Row& row : actions_.rows())
            if (row.spec.viewportOnly)
                viewport.addAction(row.action);
        connect(&viewport, &Viewport::shadingChanged, this, &MainWindow::refresh);
        connect(&viewport.navigator(), &Navigator::hintChanged, this, &MainWindow::showHint);
        connect(&viewport.navigator(), &Navigator::rightClicked, this, &MainWindow::showContextMenu);
    }
}

void MainWindow::addWorkspaceTabs() {
    auto* tabs = new QToolBar;
    tabs->setObjectName("workspaces");
    tabs->setFixedHeight(fontMetrics().height() + 12);
    actions_.addTo(*tabs, "window.build window.inspect window.terrain window.planet");
    menuBar()->setCornerWidget(tabs);
}

void MainWindow::offerToolsOfWorkspace() {
    const bool hasViewports = layout_.workspace() != Workspace::Planet;
    options_->setToolsOffered(hasViewports);
    palette_->setVisible(hasViewports);
}

// Empty panels explain nothing, so with no selection they get the brush that is cut into the most triangles.
void MainWindow::giveInspectorsASubject() {
    if (layout_.workspace() != Workspace::Inspect || session_.level().brushCount() == 0)
        return;
    session_.editor().setTool(ToolKind::Select);
    if (const NodeKey key = mostCutBrush(session_.level());
        session_.selection().empty() && key != NodeKey::None && session_.document().contains(key))
        session_.selection().set({key});
}

void MainWindow::showContextMenu(const QPoint& globalPosition) {
    if (session_.editor().busy()) {
        session_.editor().cancel();
        return;
    }
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    Menus(*this).fillContextMenu(*menu);
    menu->popup(globalPosition);
}

void MainWindow::refresh() {
    setWindowTitle(tr("%1[*] – Mortise").arg(titleText(session_.name())));
    setWindowModified(session_.modified());
    actions_.refresh();
    showHint();
}

void MainWindow::showHint() {
    if (layout_.workspace() == Workspace::Planet)
        return status_->setHint(
            tr("Drag: move over the ground · Right drag: look · Wheel: down and up · W A S D Q E: fly · "
               "F: go to the selected brush"));
    const Navigator& navigator = layout_.views().current().navigator();
    status_->setHint(navigator.active() ? navigator.hint() : session_.editor().hint());
}

} // namespace mortise::ui
