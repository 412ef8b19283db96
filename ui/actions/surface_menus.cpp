#include "core/editing/prefab_commands.h"
#include "core/editing/surface_commands.h"
#include "ui/actions/menus.h"
#include "ui/render/renderer.h"
#include "ui/window/main_window.h"
#include "ui/window/session.h"

#include <QInputDialog>

namespace mortise::ui {

void Menus::addSurfaceMenu() {
    Session& session = session_;
    beginMenu(tr("Sur&face"));
    addTool({"tool.uv", tr("&Align Textures"), "U", "uv",
             tr("Slides, stretches, turns, fits and wraps the textures of faces")},
            ToolKind::Uv);
    addTool({"tool.paint", tr("&Paint"), "Shift+U", "paint", tr("Puts the chosen material on faces")}, ToolKind::Paint);
    table_.add({.id = "texture.lock",
                .text = tr("Texture &Lock"),
                .keys = "Shift+L",
                .icon = "texture-lock",
                .tip = tr("What is moved, turned or mirrored takes all its textures along"),
                .checked = [&session] { return session.editor().settings().textureLock; }},
               [&session] {
                   session.changeSettings([](EditSettings& settings) { settings.textureLock = !settings.textureLock; });
               });
    table_.addSeparator();
    addCommand({"texture.fit", tr("&Fit Texture"), {}, {}, tr("Covers the faces with one repeat")}, Needs::Selection,
               [](Workbench& bench) { commands::fitTextures(bench, {1, 1}); });
    addCommand({"texture.turn", tr("&Turn Texture 90°")}, Needs::Selection,
               [](Workbench& bench) { commands::turnTextures(bench, 90); });
    addCommand({"texture.flipAcross", tr("Flip Texture A&cross")}, Needs::Selection,
               [](Workbench& bench) { commands::flipTextures(bench, 0); });
    addCommand({"texture.flipDown", tr("Flip Texture &Down")}, Needs::Selection,
               [](Workbench& bench) { commands::flipTextures(bench, 1); });
    addCommand({"texture.reset", tr("&Reset Texture"), {}, {}, tr("Projects it along the world's axes")},
               Needs::Selection, commands::resetTextures);
    table_.addSeparator();
    table_.add({.id = "view.lights",
                .text = tr("Show Li&ghts"),
                .keys = "F8",
                .icon = "light",
                .tip = tr("The level's own lights shine in shaded views"),
                .checked = [&session] { return session.renderer().lightsShown(); }},
               [&session] {
                   session.renderer().setLightsShown(!session.renderer().lightsShown());
                   Q_EMIT session.changed();
               });
    table_.add({"assets.reload", tr("R&eload Textures and Libraries")}, [&session] { session.reloadAssets(); });
}

void Menus::addPrefabActions() {
    Session& session = session_;
    table_.add({"prefab.make", tr("&Make Prefab…"), "Ctrl+P", "instance",
                tr("Makes the selection a part that can be placed many times"),
                [&session] { return !session.selection().nodes().empty(); }},
               [&session, &window = window_] {
                   const QString own =
                       QString::fromStdString(session.document().node(session.selection().nodes().back()).name);
                   bool accepted = false;
                   const QString name =
                       QInputDialog::getText(&window, tr("Make Prefab"), tr("Name"), QLineEdit::Normal, own, &accepted);
                   if (accepted)
                       session.run(
                           [&](Workbench& bench) { commands::makePrefab(bench, name.trimmed().toStdString()); });
               });
    addCommand({"prefab.edit", tr("&Edit Prefab"), {}, {}, tr("In place, with every instance following")}, Needs::Nodes,
               commands::editPrefab);
    addCommand({"prefab.unpack",
                tr("Unpac&k Instance"),
                "Ctrl+Shift+P",
                {},
                tr("Makes it a group that no longer follows its prefab")},
               Needs::Nodes, commands::unpackInstances);
    addCommand(
        {"model.make", tr("Make Model"), {}, "model", tr("Makes the selection a solid of its own, such as a door")},
        Needs::Nodes, [](Workbench& bench) { commands::makeModel(bench, "func_wall"); });
    addCommand({"model.dissolve", tr("Return Model to the &World")}, Needs::Nodes, commands::dissolveModels);
}

} // namespace mortise::ui
