#include "ui/panels/mesh_section.h"

#include "core/document/mesh_check.h"
#include "core/formats/files.h"
#include "core/shapes/mesh_source.h"
#include "ui/panels/number_field.h"
#include "ui/text/user_text.h"
#include "ui/window/session.h"

#include <QCheckBox>
#include <QLabel>

namespace mortise::ui {

MeshSection::MeshSection(Session& session)
    : PropertySection(session, tr("Mesh")), level_(new NumberField(Unit::None)), summary_(plainNote("caption")) {
    file_ = addTextRow(tr("File"), "meshFile", [this](const std::string& file) { link(file); });
    file_->setToolTip(tr("Relative to the scene's folder. It is read again when it changes."));

    level_->setObjectName("subdivisionLevel");
    level_->setToolTip(tr("How many times the cage is subdivided."));
    connect(level_, &NumberField::notUnderstood, &session, &Session::refused);
    connect(level_, &NumberField::entered, this, [this](double level) {
        editMeshes(tr("Set Level"), [&](MeshContent& mesh) {
            if (mesh.subdivision)
                mesh.subdivision->level = qRound(std::clamp(level, -1.0, Subdivision::highestLevel + 1.0));
        });
    });
    addRow(tr("Level"), level_);

    prop_ = addCheckRow(tr("Prop"), "prop",
                        [this](bool on) { editMeshes(tr("Set Prop"), [&](MeshContent& mesh) { mesh.prop = on; }); });
    prop_->setToolTip(tr("A prop is shown and exported, but neither cuts nor is cut."));

    addRow({}, summary_);
}

bool MeshSection::refresh() {
    Shared<std::string> file;
    Shared<double> level;
    Shared<bool> prop;
    for (const Node* node : selectedNodes()) {
        if (const auto* mesh = std::get_if<MeshContent>(&node->content)) {
            file.add(mesh->file);
            prop.add(mesh->prop);
            if (mesh->subdivision)
                level.add(mesh->subdivision->level);
        }
    }
    if (!file.any())
        return false;
    showText(file_, file);
    if (file.value())
        file_->setPlaceholderText(tr("Held in the scene"));
    showRow(level_, level.any());
    level_->setValue(level.value());
    showCheck(prop_, prop);
    showSummary();
    return true;
}

void MeshSection::editMeshes(const QString& label, const std::function<void(MeshContent&)>& edit) {
    editSelected(label, [&](Node& node) {
        if (auto* mesh = std::get_if<MeshContent>(&node.content))
            edit(*mesh);
    });
}

void MeshSection::link(const std::string& file) {
    Warnings warnings;
    const MeshLoader load = meshLoader(session().document().folder(), warnings);
    editMeshes(tr("Set File"), [&](MeshContent& mesh) {
        if (file.empty())
            throw Error(tr("the file needs a name"));
        mesh.file = file;
        mesh.source = load(file);
        if (!mesh.source->failure().empty())
            throw Error(QString::fromStdString(mesh.source->failure()));
    });
}

/// From the level, so that nothing is subdivided on this thread.
void MeshSection::showSummary() {
    const std::vector<NodeKey>& keys = session().selection().nodes();
    const std::span<const PartId> parts = session().level().partsOf(keys.back());
    const MeshShape* shape = keys.size() == 1 && !parts.empty() ? session().level().part(parts[0]).mesh.get() : nullptr;
    showRow(summary_, shape != nullptr);
    if (!shape)
        return;
    const QString size = tr("%Ln triangles", nullptr, static_cast<int>(shape->styles.size()));
    const QString repairs = describeRepairs(*shape);
    summary_->setText(repairs.isEmpty() ? size : tr("%1; %2").arg(size, repairs));
}

} // namespace mortise::ui
