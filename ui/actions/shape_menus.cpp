#include "core/document/generator_fields.h"
#include "core/editing/commands.h"
#include "ui/actions/menus.h"
#include "ui/panels/node_labels.h"
#include "ui/text/user_text.h"
#include "ui/window/session.h"

namespace mortise::ui {

QString drawActionId(const GeneratorKind& kind) {
    // People's own keys are saved under these ids, and the wedge's is older than its name.
    return kind.name == "wedge" ? "tool.ramp" : "tool." + QString::fromStdString(kind.name);
}

void Menus::addShapeActions() {
    Session& session = session_;
    const auto addShape = [&](ActionTable::Spec spec, ToolKind tool, const std::string& type) {
        spec.checked = [&session, tool, type] {
            return session.editor().tool() == tool && session.editor().settings().shape == type;
        };
        table_.add(std::move(spec), [&session, tool, type] {
            session.editor().setTool(tool);
            session.changeSettings([&](EditSettings& settings) { settings.shape = type; });
        });
    };
    const QString pulledTip = tr("Drag its base, then pull out to add or push in to carve");
    addShape({"tool.draw", tr("Draw &Box"), "B", "draw", pulledTip}, ToolKind::Draw, {});
    addShape({"tool.outline", tr("Draw &Outline"), "P", "extrusion",
              tr("Click its corners, then pull out to add or push in to carve")},
             ToolKind::Outline, {});
    for (const GeneratorKind& kind : generatorKinds()) {
        if (!kind.pieces)
            continue;
        const bool rises = kind.stance == GeneratorKind::Stance::Rising;
        addShape({drawActionId(kind), tr("Draw %1").arg(buttonText(translatedShapeText(kind.label))),
                  kind.name == "stairs" ? "Shift+B" : "", iconName(kind),
                  rises ? tr("Drag from the foot to the top, then pull up") : pulledTip},
                 ToolKind::Draw, kind.name);
    }
}

void Menus::addArrayActions() {
    for (const GeneratorKind& kind : generatorKinds())
        if (kind.copies)
            addCommand({"create." + QString::fromStdString(kind.name),
                        buttonText(translatedShapeText(kind.label)),
                        {},
                        iconName(kind),
                        tr("Repeats the selection; the copies follow every change to it")},
                       Needs::Nodes, [&kind](Workbench& bench) { commands::repeatSelection(bench, kind.name); });
}

} // namespace mortise::ui
