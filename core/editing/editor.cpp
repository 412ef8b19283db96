#include "core/editing/editor.h"

#include "core/build/builder.h"
#include "core/editing/prefab_commands.h"
#include "core/editing/selecting.h"
#include "core/editing/selection_history.h"
#include "core/editing/surfaces/paint_tool.h"
#include "core/editing/surfaces/uv_tool.h"
#include "core/editing/terrain/sculpt_tool.h"
#include "core/editing/tools/clip_tool.h"
#include "core/editing/tools/draw_tool.h"
#include "core/editing/tools/gizmo_tool.h"
#include "core/editing/tools/shape_tool.h"
#include "core/editing/tools/typed_entry.h"
#include "core/editing/tools/vertex_tool.h"

namespace mortise {
namespace {

/// How far a pressed mouse may wander and still click.
constexpr double clickPixels = 4;

std::unique_ptr<Tool> makeTool(ToolKind kind, Workbench& bench) {
    switch (kind) {
    case ToolKind::Select: return std::make_unique<ShapeTool>(bench);
    case ToolKind::Draw:
    case ToolKind::Outline: return std::make_unique<DrawTool>(bench, kind);
    case ToolKind::Clip: return std::make_unique<ClipTool>(bench);
    case ToolKind::Vertex: return std::make_unique<VertexTool>(bench);
    case ToolKind::Uv: return std::make_unique<UvTool>(bench);
    case ToolKind::Paint: return std::make_unique<PaintTool>(bench);
    case ToolKind::Sculpt: return makeSculptTool(bench);
    default: return std::make_unique<GizmoTool>(bench, kind);
    }
}

struct Gesture {
    std::unique_ptr<Drag> drag;
    /// To go back to, if it is cancelled.
    std::vector<NodeKey> nodes;
    std::vector<FaceKey> faces;
    TypedEntry typed;
    /// Why the drag stays where it is.
    QString refusal;
    /// Enter ends a stage with the button still down, and that release must not end the next.
    bool releaseAdvances = true;
};

} // namespace

QString asSentence(const Error& error) {
    const QString text = error.message();
    return text.left(1).toUpper() + text.mid(1);
}

struct Editor::State {
    Editor& editor;
    Workbench bench;
    SelectionHistory selectionHistory{bench.document, bench.selection};
    ToolKind kind = ToolKind::Select;
    std::unique_ptr<Tool> tool = makeTool(kind, bench);
    std::optional<Gesture> gesture;
    std::optional<Pointer> pointer;
    /// A press that has not yet become a drag.
    std::optional<Pointer> pressed;
    bool releaseClicks = false;
    /// Whether an event is being handled. Signals that it causes may call back.
    bool handling = false;

    /// Runs the answer to an event, turns an `Error` into a refusal, and brings the hover up to date.
    template <typename Work>
    bool handle(const Work& work) {
        if (std::exchange(handling, true))
            return false;
        std::optional<QString> refusal;
        try {
            work();
        } catch (const Error& error) {
            refusal = asSentence(error);
            abandon();
        }
        if (!gesture && !pressed)
            tool->hover(pointer);
        handling = false;
        Q_EMIT editor.changed();
        if (refusal)
            Q_EMIT editor.refused(*refusal);
        return !refusal;
    }

    void begin() {
        Gesture next{.nodes = bench.selection.nodes(), .faces = bench.selection.faces()};
        next.drag = tool->beginDrag(*std::exchange(pressed, std::nullopt));
        if (!next.drag)
            return;
        bench.document.begin(next.drag->label());
        gesture = std::move(next);
    }

    void follow() {
        try {
            gesture->drag->follow(*pointer, gesture->typed.values());
            gesture->refusal.clear();
        } catch (const Error& error) {
            gesture->refusal = asSentence(error);
        }
    }

    void advance() {
        if (gesture->drag->advance(*pointer)) {
            gesture->typed.clear();
            gesture->releaseAdvances = false;
            return follow();
        }
        gesture.reset();
        bench.document.commit();
    }

    void abandon() {
        pressed.reset();
        std::optional<Gesture> old = std::exchange(gesture, std::nullopt);
        if (!old)
            return;
        bench.document.cancel();
        old->faces.empty() ? bench.selection.set(old->nodes) : bench.selection.setFaces(old->faces);
    }

    void keyInGesture(const KeyPress& key) {
        if (key.kind == KeyPress::Kind::Escape)
            return abandon();
        if (key.kind == KeyPress::Kind::Enter)
            return advance();
        gesture->typed.take(key);
        follow();
    }

    [[nodiscard]] bool leavesPrefab(const KeyPress& key) const {
        return key.kind == KeyPress::Kind::Escape && !bench.document.openInstances().empty();
    }

    void drawOpenPrefab(Sketch& sketch) const {
        const Document& document = bench.document;
        if (document.openInstances().empty() || sketch.view().orthographic)
            return;
        const std::string& name = std::get<Instance>(document.node(document.openInstances().back()).content).prefab;
        sketch.overlay().labels.push_back(
            {{sketch.view().size.x / 2, 20},
             tr("Editing the prefab %1, in all its instances · Esc to leave").arg(inQuotes(name)),
             Role::Selected});
    }

    /// An edit from elsewhere, such as an undo, ends a gesture, since that holds on to values from before.
    void documentSettled() {
        tool->forget();
        if (handling)
            return;
        if (std::exchange(gesture, std::nullopt))
            bench.document.commit();
        Q_EMIT editor.changed();
    }
};

Editor::Editor(Document& document, Selection& selection, const Level& level)
    : state_(new State{*this, {document, selection, Picker(document, level)}}) {
    connect(&document, &Document::settled, this, [this] { state_->documentSettled(); });
    connect(&selection, &Selection::changed, this, [this] {
        state_->tool->forget();
        state_->bench.corners.clear();
        commands::openInstancesAroundSelection(state_->bench);
        if (!state_->handling)
            Q_EMIT changed();
    });
}

Editor::~Editor() = default;

void Editor::levelUpdated(const LevelUpdate& update) {
    state_->bench.picker.update(update.changed);
    if (!state_->gesture)
        state_->handle([] {});
}

ToolKind Editor::tool() const {
    return state_->kind;
}

void Editor::setTool(ToolKind tool) {
    state_->handle([&] {
        state_->abandon();
        state_->bench.corners.clear();
        state_->kind = tool;
        state_->tool = makeTool(tool, state_->bench);
    });
}

const EditSettings& Editor::settings() const {
    return state_->bench.settings;
}

void Editor::setSettings(const EditSettings& settings) {
    state_->bench.settings = settings;
    state_->tool->forget();
    state_->handle([] {});
}

void Editor::press(const Pointer& pointer) {
    state_->handle([&] {
        state_->pointer = pointer;
        state_->releaseClicks = true;
        if (state_->gesture)
            state_->gesture->releaseAdvances = true;
        else
            state_->pressed = pointer;
    });
}

void Editor::move(const Pointer& pointer) {
    state_->handle([&] {
        state_->pointer = pointer;
        if (state_->pressed && glm::distance(state_->pressed->pixel, pointer.pixel) > clickPixels)
            state_->begin();
        if (state_->gesture)
            state_->follow();
    });
}

void Editor::release(const Pointer& pointer) {
    move(pointer);
    state_->handle([&] {
        if (state_->pressed && state_->releaseClicks && state_->tool->beginsByClick(*state_->pressed))
            return state_->begin();
        const std::optional<Pointer> press = std::exchange(state_->pressed, std::nullopt);
        if (state_->gesture && state_->gesture->releaseAdvances)
            state_->advance();
        else if (press && state_->releaseClicks)
            state_->tool->click(*press);
    });
}

void Editor::doubleClick(const Pointer& pointer) {
    press(pointer);
    state_->handle([&] {
        state_->releaseClicks = false;
        if (!state_->gesture)
            state_->tool->doubleClick(pointer);
    });
}

void Editor::drill(const Pointer& pointer, int steps) {
    if (!busy())
        state_->handle([&] { drillThrough(state_->bench, pointer, steps); });
}

void Editor::leave() {
    if (!busy())
        state_->handle([&] { state_->pointer.reset(); });
}

bool Editor::wantsKey(const KeyPress& key) const {
    // The grid may be halved and doubled in the middle of a drag.
    const bool changesGrid = key.character == U'[' || key.character == U']';
    return busy() ? !changesGrid : state_->tool->wantsKey(key) || state_->leavesPrefab(key);
}

void Editor::key(const KeyPress& key) {
    if (!wantsKey(key))
        return;
    state_->handle([&] {
        if (busy())
            state_->keyInGesture(key);
        else if (state_->tool->wantsKey(key))
            state_->tool->key(key);
        else
            commands::finishPrefab(state_->bench);
    });
}

bool Editor::busy() const {
    return state_->gesture.has_value();
}

void Editor::cancel() {
    state_->handle([&] { state_->abandon(); });
}

bool Editor::run(const std::function<void(Workbench&)>& command) {
    return state_->handle([&] {
        state_->abandon();
        command(state_->bench);
    });
}

const Workbench& Editor::workbench() const {
    return state_->bench;
}

Overlay Editor::overlay(const View& view, bool underPointer) const {
    Sketch sketch(view, underPointer);
    state_->drawOpenPrefab(sketch);
    const std::optional<Gesture>& gesture = state_->gesture;
    if (!gesture) {
        state_->tool->draw(sketch);
        return std::move(sketch.overlay());
    }
    gesture->drag->draw(sketch);
    Vec2 anchor = state_->pointer->pixel + Vec2(18, 16);
    const auto note = [&](const QString& text, Role role) {
        if (!underPointer || text.isEmpty())
            return;
        sketch.overlay().labels.push_back({anchor, text, role, false});
        anchor.y += 26;
    };
    note(gesture->drag->readout(), Role::Handle);
    note(gesture->typed.text().isEmpty() ? QString() : gesture->typed.text() + u'|', Role::Active);
    note(gesture->refusal, Role::Subtract);
    return std::move(sketch.overlay());
}

QString Editor::hint() const {
    return busy() ? state_->gesture->drag->hint() : state_->tool->hint();
}

std::optional<Vec3> Editor::pointAt(const View& view, const Vec2& pixel) const {
    const std::optional<Hit> hit = state_->bench.picker.surface(view.ray(pixel));
    return hit ? std::optional(hit->point) : std::nullopt;
}

Bounds Editor::selectionBounds() const {
    std::vector<NodeKey> keys = state_->bench.selection.tops();
    for (const FaceKey& face : state_->bench.selection.faces())
        keys.push_back(face.node);
    return boundsOf(state_->bench.document, keys);
}

} // namespace mortise
