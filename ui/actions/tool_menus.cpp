#include "core/editing/commands.h"
#include "core/editing/terrain/terrain_commands.h"
#include "ui/actions/menus.h"
#include "ui/panels/node_labels.h"
#include "ui/viewport/view_area.h"
#include "ui/viewport/viewport.h"
#include "ui/window/main_window.h"
#include "ui/window/session.h"

#include <QMenu>

namespace mortise::ui {
namespace {

constexpr double finestGrid = 1.0 / 256;
constexpr double coarsestGrid = 64;

/// Whether add, subtract and intersect act on the selection, and not on the shapes that will be drawn.
bool operatesOnSelection(const Session& session) {
    const ToolKind tool = session.editor().tool();
    return tool != ToolKind::Draw && tool != ToolKind::Outline && !session.selection().nodes().empty();
}

Operation presentOperation(const Session& session) {
    return operatesOnSelection(session) ? session.document().node(session.selection().nodes().back()).operation
                                        : session.editor().settings().operation;
}

/// On the grid, just in front of what is in the middle of the view.
Vec3 placeInView(const Viewport& viewport, double grid) {
    const Vec3 point = viewport.pointAt(QRectF(viewport.rect()).center()) - viewport.camera().forward();
    return glm::round(point / grid) * grid;
}

} // namespace

void Menus::addCreateMenu() {
    beginMenu(tr("&Create"));
    addShapeActions();
    table_.addSeparator();
    addArrayActions();
    table_.addSeparator();
    const auto addEntity = [&](ActionTable::Spec spec, const char* className) {
        addCommand(std::move(spec), Needs::Nothing, [&views = window_.docks().views(), className](Workbench& bench) {
            commands::addNode(bench, {.content = Entity{className},
                                      .placement = {placeInView(views.current(), bench.settings.grid)}});
        });
    };
    addEntity({"create.light", tr("Add &Light"), {}, "light"}, "light");
    addEntity({"create.start", tr("Add &Player Start"), {}, "entity"}, "info_player_start");
    addCommand({"create.terrain", tr("Add Terrain"), {}, "terrain"}, Needs::Nothing, commands::addTerrain);
    table_.addSeparator();
    addPrefabActions();
}

void Menus::addToolsMenu() {
    Session& session = session_;
    beginMenu(tr("&Tools"));
    addTool({"tool.select", tr("&Select"), "Q", "select",
             tr("Click to select, drag to move, Shift+drag to push or pull a face")},
            ToolKind::Select);
    addTool({"tool.move", tr("&Move"), "W", "move"}, ToolKind::Move);
    addTool({"tool.rotate", tr("&Rotate"), "E", "rotate"}, ToolKind::Rotate);
    addTool({"tool.scale", tr("Sc&ale"), "R", "scale"}, ToolKind::Scale);
    addTool({"tool.clip", tr("&Clip"), "C", "clip", tr("Cuts the selected brushes along a plane")}, ToolKind::Clip);
    addTool({"tool.vertex", tr("&Vertices"), "V", "vertex",
             tr("Moves the corners, edges and faces of the selected brushes")},
            ToolKind::Vertex);
    addTool(
        {"tool.sculpt", tr("Sculpt &Terrain"), "T", "terrain", tr("Digs, adds, flattens, smooths and paints a volume")},
        ToolKind::Sculpt);

    table_.addSeparator();
    const auto addSetting = [&](ActionTable::Spec spec, std::function<void(EditSettings&)> change) {
        table_.add(std::move(spec), [&session, change = std::move(change)] { session.changeSettings(change); });
    };
    const auto addSwitch = [&](ActionTable::Spec spec, bool EditSettings::* flag) {
        spec.checked = [&session, flag] { return session.editor().settings().*flag; };
        addSetting(std::move(spec), [flag](EditSettings& settings) { settings.*flag = !(settings.*flag); });
    };
    const auto addTarget = [&](ActionTable::Spec spec, SnapTarget target) {
        spec.checked = [&session, target] { return session.editor().settings().snapTarget == target; };
        addSetting(std::move(spec), [target](EditSettings& settings) {
            settings.snapTarget = settings.snapTarget == target ? SnapTarget::Grid : target;
        });
    };
    addSetting({"grid.halve", tr("&Halve the Grid"), "["},
               [](EditSettings& settings) { settings.grid = std::max(settings.grid / 2, finestGrid); });
    addSetting({"grid.double", tr("&Double the Grid"), "]"},
               [](EditSettings& settings) { settings.grid = std::min(settings.grid * 2, coarsestGrid); });
    addSwitch({"snap.grid", tr("S&nap"), "Shift+G", "snap", tr("To the grid and to the angle step")},
              &EditSettings::snap);
    addTarget(
        {"snap.vertex", tr("Snap to Corners"), {}, "snap-vertex", tr("A move lands on the corner under the cursor")},
        SnapTarget::Vertex);
    addTarget({"snap.surface",
               tr("Snap to Surfaces"),
               {},
               "snap-surface",
               tr("A move lands on the surface under the cursor")},
              SnapTarget::Surface);
    addSwitch({"tool.localAxes", tr("&Local Axes"), "X", "local", tr("Gizmos follow the node's own axes")},
              &EditSettings::localAxes);
}

void Menus::addBrushMenu() {
    Session& session = session_;
    QMenu* menu = beginMenu(tr("&Brush"));
    const auto addOperation = [&](ActionTable::Spec spec, Operation operation) {
        spec.icon = iconName(operation);
        spec.checked = [&session, operation] { return presentOperation(session) == operation; };
        table_.add(std::move(spec), [&session, operation] {
            if (operatesOnSelection(session))
                session.run(
                    [&](Workbench& bench) { commands::setOperation(bench, bench.selection.tops(), operation); });
            else
                session.changeSettings([&](EditSettings& settings) { settings.operation = operation; });
        });
    };
    addOperation({"brush.add", tr("&Add"), "=", {}, tr("The selection, or what you draw next, adds solid")},
                 Operation::Add);
    addOperation({"brush.subtract",
                  tr("&Subtract"),
                  "-",
                  {},
                  tr("The selection, or what you draw next, carves what comes before it")},
                 Operation::Subtract);
    addOperation({"brush.intersect",
                  tr("&Intersect"),
                  "\\",
                  {},
                  tr("The selection, or what you draw next, keeps only what lies within it")},
                 Operation::Intersect);
    table_.addSeparator();
    addCommand({"brush.hollow", tr("&Hollow"), "Ctrl+H", "hollow",
                tr("Makes a room of a brush, with walls one grid step thick")},
               Needs::Nodes, commands::hollow);
    addCommand({"brush.chamfer", tr("&Chamfer"), "Ctrl+B", "chamfer", tr("Cuts edges back by one grid step")},
               Needs::Selection, commands::chamfer);
    addCommand(
        {"brush.merge", tr("Convex &Merge"), "Ctrl+J", "merge", tr("Replaces brushes with the hull around them")},
        Needs::Selection, commands::convexMerge);
    addCommand({"brush.snap", tr("Snap Corners to &Grid"), {}, "grid"}, Needs::Nodes, commands::snapToGrid);
    addCommand({"brush.convert",
                tr("C&onvert to Brushes"),
                {},
                "brush",
                tr("Gives up the parameters of a shape or an array, so that each part can be edited")},
               Needs::Nodes, commands::convertToBrushes);
    table_.addSeparator();
    addCageActions();
    table_.addSeparator();
    addPlacingActions(*menu);
}

void Menus::addCageActions() {
    addCommand({"cage.subdivide",
                tr("Su&bdivide"),
                {},
                "mesh",
                tr("Makes a smooth surface with the brush or mesh as its cage")},
               Needs::Nodes, commands::subdivide);
    addCommand({"cage.extrude",
                tr("&Extrude Cage Faces"),
                "Alt+X",
                {},
                tr("Those selected in the vertex tool, by one grid step")},
               Needs::Nodes, commands::extrudeCageFaces);
    addCommand(
        {"cage.sharpen", tr("Shar&pen Cage Edges"), "K", {}, tr("Those selected in the vertex tool, or else all")},
        Needs::Nodes, [](Workbench& bench) { commands::changeSharpness(bench, 1); });
    addCommand(
        {"cage.soften", tr("So&ften Cage Edges"), "Shift+K", {}, tr("Those selected in the vertex tool, or else all")},
        Needs::Nodes, [](Workbench& bench) { commands::changeSharpness(bench, -1); });
}

void Menus::addPlacingActions(QMenu& brushMenu) {
    const ViewArea& views = window_.docks().views();
    addCommand({"brush.turnLeft", tr("Turn 90° &Left"), ",", {}, tr("About the upright axis")}, Needs::Nodes,
               [](Workbench& bench) { commands::turn(bench, 1, 1); });
    addCommand({"brush.turnRight", tr("Turn 90° &Right"), ".", {}, tr("About the upright axis")}, Needs::Nodes,
               [](Workbench& bench) { commands::turn(bench, 1, -1); });
    for (int axis = 0; axis < 3; ++axis) {
        const QString letter(QChar('X' + axis));
        addCommand(
            {"brush.flip" + letter, tr("Flip along &%1").arg(letter), "Shift+" + letter, axis == 0 ? "flip" : ""},
            Needs::Nodes, [axis](Workbench& bench) { commands::flip(bench, axis); });
    }

    table_.setMenu(brushMenu.addMenu(tr("&Nudge")));
    const auto addNudge = [&](ActionTable::Spec spec, const Vec3& inView) {
        spec.viewportOnly = true;
        addCommand(std::move(spec), Needs::Nodes, [&views, inView](Workbench& bench) {
            // In perspective the arrows move over the ground, and the page keys up and down.
            const Camera& camera = views.current().camera();
            const Vec3 out = camera.orthographic() ? -camera.forward() : Vec3(0, 1, 0);
            commands::nudge(bench, glm::dmat3(camera.right(), glm::cross(out, camera.right()), out) * inView);
        });
    };
    addNudge({"nudge.left", tr("Nudge Left"), "Left"}, {-1, 0, 0});
    addNudge({"nudge.right", tr("Nudge Right"), "Right"}, {1, 0, 0});
    addNudge({"nudge.forward", tr("Nudge Forward"), "Up"}, {0, 1, 0});
    addNudge({"nudge.back", tr("Nudge Back"), "Down"}, {0, -1, 0});
    addNudge({"nudge.up", tr("Nudge Up"), "PgUp"}, {0, 0, 1});
    addNudge({"nudge.down", tr("Nudge Down"), "PgDown"}, {0, 0, -1});
}

} // namespace mortise::ui
