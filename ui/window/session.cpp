#include "ui/window/session.h"

#include "core/editing/commands/command_steps.h"
#include "ui/render/level_drawings.h"
#include "ui/render/renderer.h"

#include <QUndoStack>

namespace mortise::ui {

struct Session::OpenLevel {
    explicit OpenLevel(std::unique_ptr<Document> opened) : document(std::move(opened)) {}

    std::unique_ptr<Document> document;
    Rebuilder rebuilder{*document};
    Selection selection{*document};
    Editor editor{*document, selection, rebuilder.builder().level()};
    LevelDrawings drawings{*document, rebuilder.builder().level()};
    /// What the drawings' entity classes were read from.
    std::vector<std::string> definitionFiles;
    bool built = false;
};

Session::Session(Renderer& renderer) : renderer_(renderer) {
    for (const auto signal : {&Session::replaced, &Session::levelUpdated, &Session::selectionChanged,
                              &Session::historyChanged, &Session::rebuildStateChanged})
        connect(this, signal, this, &Session::changed);
    open(std::make_unique<Document>(), {});
}

Session::~Session() {
    document().undoStack().disconnect(this);
    renderer_.setDrawings(nullptr);
}

void Session::open(std::unique_ptr<Document> document, LevelOrigin origin) {
    // The old level outlives the signal, as listeners still hold parts of it until then.
    const std::unique_ptr<OpenLevel> old = std::exchange(open_, std::make_unique<OpenLevel>(std::move(document)));
    if (old) {
        old->document->undoStack().disconnect(this);
        EditSettings settings = old->editor.settings();
        settings.material.clear();
        editor().setSettings(settings);
    }
    editor().setTool(this->document().childCount(NodeKey::Root) == 0 ? ToolKind::Draw : ToolKind::Move);
    origin_ = std::move(origin);
    renderer_.setDrawings(&open_->drawings);
    follow();
    Q_EMIT replaced();
    Q_EMIT materialsChanged();
    readEntityClasses();
    rebuilder().catchUp();
}

void Session::markSaved(LevelOrigin origin, bool editedSince) {
    origin_ = std::move(origin);
    if (editedSince)
        document().undoStack().resetClean();
    else
        document().undoStack().setClean();
    Q_EMIT historyChanged();
}

bool Session::modified() const {
    return !document().undoStack().isClean();
}

Document& Session::document() const {
    return *open_->document;
}

Selection& Session::selection() const {
    return open_->selection;
}

Rebuilder& Session::rebuilder() const {
    return open_->rebuilder;
}

Editor& Session::editor() const {
    return open_->editor;
}

void Session::run(const std::function<void(Workbench&)>& command) {
    editor().run(command);
    rebuilder().catchUp();
    Q_EMIT changed();
}

void Session::runAsOneStep(const QString& label, const std::function<void(Workbench&)>& command) {
    run([&](Workbench& bench) { commands::asOneStep(bench.document, label, [&] { command(bench); }); });
}

const EntityClasses& Session::entityClasses() const {
    return open_->drawings.entityClasses();
}

void Session::reloadAssets() {
    open_->drawings.reloadTextures();
    readEntityClasses();
    Q_EMIT assetsReloaded();
    Q_EMIT changed();
}

void Session::readEntityClasses() {
    Warnings warnings;
    open_->definitionFiles = document().settings().entityDefinitions;
    open_->drawings.setEntityClasses(entityClassesOf(document().settings(), document().folder(), warnings));
    renderer_.drawingsChanged();
    if (!warnings.isEmpty())
        Q_EMIT told(warnings.join(u' '));
    Q_EMIT entityClassesChanged();
}

void Session::changeSettings(const std::function<void(EditSettings&)>& change) {
    const EditSettings before = editor().settings();
    EditSettings settings = before;
    change(settings);
    editor().setSettings(settings);
    if (settings.grid != before.grid)
        Q_EMIT gridChanged();
    Q_EMIT changed();
}

void Session::setGridShown(bool shown) {
    gridShown_ = shown;
    Q_EMIT gridChanged();
}

void Session::editNodes(const QString& label, std::span<const NodeKey> keys, const std::function<void(Node&)>& edit) {
    // Cancelling a gesture changes the selection, which `keys` may be.
    const std::vector<NodeKey> subjects(keys.begin(), keys.end());
    run([&](Workbench&) {
        std::vector<Edit> edits;
        for (const NodeKey key : subjects) {
            if (!document().contains(key))
                continue;
            Node node = document().node(key);
            edit(node);
            if (node != document().node(key))
                edits.emplace_back(SetNode{key, std::move(node)});
        }
        if (!edits.empty())
            document().apply(label, std::move(edits));
    });
}

void Session::follow() {
    connect(&rebuilder(), &Rebuilder::updated, this, &Session::showUpdate);
    connect(&rebuilder(), &Rebuilder::stateChanged, this, &Session::rebuildStateChanged);
    connect(&editor(), &Editor::changed, this, &Session::toolsChanged);
    connect(&editor(), &Editor::refused, this, &Session::refused);
    connect(&selection(), &Selection::changed, this, &Session::showSelection);
    connect(&document().undoStack(), &QUndoStack::indexChanged, this, &Session::historyChanged);
    connect(&document(), &Document::changed, this, [this](const Change& change) {
        if (change.kind != Change::Kind::Materials)
            return;
        if (open_->definitionFiles != document().settings().entityDefinitions)
            readEntityClasses();
        // An undo may take away the material that was chosen.
        if (EditSettings settings = editor().settings();
            !settings.material.empty() && !document().materials().contains(settings.material)) {
            settings.material.clear();
            editor().setSettings(settings);
        }
        open_->drawings.materialsChanged();
        renderer_.drawingsChanged();
        Q_EMIT materialsChanged();
    });
}

void Session::showUpdate(const LevelUpdate& update) {
    lastUpdate_ = update;
    editor().levelUpdated(update);
    open_->drawings.partsChanged(update.changed);
    renderer_.drawingsChanged();
    if (!std::exchange(open_->built, true))
        Q_EMIT firstBuilt();
    Q_EMIT levelUpdated();
}

void Session::showSelection() {
    Highlight highlight;
    highlight.nodes.insert(selection().nodes().begin(), selection().nodes().end());
    for (const FaceKey& face : selection().faces())
        highlight.faces[face.node].push_back(face.face);
    open_->drawings.setHighlight(std::move(highlight));
    renderer_.drawingsChanged();
    Q_EMIT selectionChanged();
}

} // namespace mortise::ui
