#include "tests/editing/desk.h"

#include "core/document/scene_file.h"
#include "core/editing/tools/gizmo_tool.h"
#include "core/formats/export_level.h"

#include <QUndoStack>

namespace mortise::test {
namespace {

Scene deskScene(const std::string& nodes, const std::string& fields) {
    Warnings warnings;
    return parseScene(R"({"mortise": 1, "nodes": [)" + nodes + "], " + fields + "}", warnings);
}

} // namespace

Desk::Desk(const std::string& nodes, const std::string& fields)
    : document(deskScene(nodes, fields)), builder(document), selection(document),
      editor(document, selection, builder.level()) {
    QObject::connect(&document, &Document::settled, &editor, [this] {
        if (!lags)
            catchUp();
    });
    QObject::connect(&editor, &Editor::refused, [this](const QString& reason) { refusal = reason; });
    catchUp();
    lookFrom({7, 8, 10});
}

void Desk::catchUp() {
    editor.levelUpdated(builder.update());
}

void Desk::lookFrom(const Vec3& eye, const Vec3& target) {
    const Vec3 forward = glm::normalize(target - eye);
    const Vec3 right = glm::normalize(glm::cross(forward, Vec3(0, 1, 0)));
    mouse.view = {eye, right, glm::cross(right, forward), forward, {1200, 800}};
}

void Desk::lookDown() {
    mouse.view = {Vec3(0), {1, 0, 0}, {0, 0, -1}, {0, -1, 0}, {1200, 800}, true};
}

void Desk::adjust(const std::function<void(EditSettings&)>& change) {
    EditSettings settings = editor.settings();
    change(settings);
    editor.setSettings(settings);
}

Pointer Desk::at(const Vec3& point) const {
    Pointer pointer = mouse;
    pointer.pixel = glm::round(mouse.view.project(point).value());
    return pointer;
}

void Desk::click(const Vec3& point) {
    drag(point, point);
}

void Desk::doubleClick(const Vec3& point) {
    click(point);
    editor.doubleClick(at(point));
    editor.release(at(point));
}

void Desk::pull(const Vec3& from, const Vec3& to) {
    editor.move(at(from));
    editor.press(at(from));
    for (const double share : {0.3, 0.6, 1.0})
        editor.move(at(glm::mix(from, to, share)));
}

void Desk::drag(const Vec3& from, const Vec3& to) {
    pull(from, to);
    editor.release(at(to));
}

void Desk::draw(const Vec3& from, const Vec3& to, const Vec3& top) {
    editor.setTool(ToolKind::Draw);
    drag(from, to);
    click(top);
}

void Desk::type(std::string_view keys) {
    using Kind = KeyPress::Kind;
    const std::map<char, Kind> special{
        {'\n', Kind::Enter}, {'\t', Kind::Tab}, {'\x1b', Kind::Escape}, {'\b', Kind::Backspace}};
    for (const char key : keys)
        editor.key(special.contains(key) ? KeyPress{special.at(key)}
                                         : KeyPress{Kind::Character, static_cast<char32_t>(key)});
}

Vec3 Desk::onGizmo(const Vec3& arms) const {
    const Vec3 pivot = selectionFrame(editor.workbench(), editor.settings().localAxes).value().pivot();
    return pivot + arms * gizmoPixels * mouse.view.pixelSize(pivot);
}

void Desk::select(std::initializer_list<const char*> ids) {
    std::vector<NodeKey> keys;
    for (const char* id : ids)
        keys.push_back(document.find(id));
    selection.set(keys);
}

QString Desk::selected() const {
    QStringList ids;
    for (const NodeKey key : selection.nodes())
        ids << QString::fromStdString(document.node(key).id);
    return ids.join(u' ');
}

QString Desk::saved() const {
    return QString::fromStdString(sceneText(document.scene()));
}

double Desk::volume() {
    catchUp();
    const MeshFigures figures = measure(exportLevelOf(document, builder, ExportScope::WorldSolid).solids[0].mesh);
    return figures.openEdges == 0 ? std::round(figures.volume * 1e9) / 1e9 : std::nan("");
}

int Desk::undoSteps() {
    return document.undoStack().index();
}

} // namespace mortise::test
