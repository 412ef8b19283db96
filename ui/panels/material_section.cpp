#include "ui/panels/material_section.h"

#include "core/assets/builtin.h"
#include "core/document/texture_projection.h"
#include "core/editing/commands.h"
#include "core/editing/surface_commands.h"
#include "ui/panels/number_field.h"
#include "ui/render/material_colour.h"
#include "ui/text/typing.h"
#include "ui/text/user_text.h"
#include "ui/window/session.h"
#include "ui/window/theme.h"

#include <QBoxLayout>
#include <QColorDialog>
#include <QComboBox>
#include <QCompleter>
#include <QLineEdit>
#include <QToolButton>

namespace mortise::ui {
namespace {

std::string unusedMaterialName(const Materials& materials) {
    for (int number = 1;; ++number)
        if (std::string name = "colour-" + std::to_string(number); !materials.contains(name))
            return name;
}

} // namespace

MaterialSection::MaterialSection(Session& session)
    : PropertySection(session, tr("Surface")), name_(new QComboBox), colour_(new QToolButton),
      smoothAngle_(new NumberField(Unit::Degrees)) {
    name_->setObjectName("material");
    name_->setAccessibleName(tr("Material"));
    name_->setEditable(true);
    name_->setInsertPolicy(QComboBox::NoInsert);
    name_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    name_->setFocusPolicy(Qt::StrongFocus);
    name_->completer()->setCompletionMode(QCompleter::PopupCompletion);
    name_->completer()->setFilterMode(Qt::MatchContains);
    colour_->setObjectName("colour");
    colour_->setAccessibleName(tr("Colour"));
    colour_->setToolTip(tr("Choose the colour of this material, wherever it is used"));
    colour_->setFocusPolicy(Qt::TabFocus);

    auto* row = new QWidget;
    auto* layout = new QHBoxLayout(row);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(2);
    layout->addWidget(name_, 1);
    layout->addWidget(colour_);
    addRow(tr("Material"), row);
    const auto addFlag = [this](const QString& text, const char* name, const QString& label, bool FaceStyle::* flag) {
        return addCheckRow(text, name, [this, label, flag](bool on) {
            this->session().run([&](Workbench& bench) { commands::setFaceFlag(bench, label, flag, on); });
        });
    };
    smoothAngle_->setObjectName("smoothAngle");
    smoothAngle_->setToolTip(tr("Faces that meet at up to this angle are shaded as one curve"));
    smoothAngle_->setStep(5);
    addRow(tr("Smooth"), smoothAngle_);
    drawn_ = addFlag(tr("Drawn"), "drawn", tr("Set face drawn"), &FaceStyle::drawn);
    collides_ = addFlag(tr("Collides"), "collides", tr("Set face colliding"), &FaceStyle::collides);

    connect(smoothAngle_, &NumberField::entered, this, [this](double degrees) {
        editSelected(tr("Set smoothing"), [&](Node& node) { node.smoothAngle = degrees; });
    });
    connect(smoothAngle_, &NumberField::notUnderstood, &session, &Session::refused);
    connect(name_, &QComboBox::activated, this,
            [this](int index) { assign(name_->itemData(index).toString().toStdString()); });
    connect(name_->lineEdit(), &QLineEdit::editingFinished, this, [this] {
        if (name_->lineEdit()->isModified())
            assign(name_->currentText().trimmed().toStdString());
    });
    connect(colour_, &QToolButton::clicked, this, &MaterialSection::chooseColour);
    connect(&session, &Session::materialsChanged, this, [this] { listIsCurrent_ = false; });
}

bool MaterialSection::refresh() {
    shown_ = {};
    Shared<bool> drawn;
    Shared<bool> collides;
    const auto noteFlags = [&](const FaceStyle& style) {
        drawn.add(style.drawn);
        collides.add(style.collides);
    };
    for (const Node* node : selectedNodes()) {
        if (isBrush(*node) || (generatorOf(*node) && !holdsChildren(*node)))
            for (std::size_t face = 0, count = node->faces.empty() ? 1 : faceCountOf(*node); face < count; ++face)
                noteFlags(styleOf(*node, face));
        if (node->faces.empty() && !std::holds_alternative<Entity>(node->content))
            shown_.add(node->material);
        for (const FaceStyle& style : node->faces)
            shown_.add(style.material.empty() ? node->material : style.material);
    }
    for (const FaceKey& key : session().selection().faces()) {
        const Node& node = session().document().node(key.node);
        const FaceStyle& style = styleOf(node, key.face);
        shown_.add(style.material.empty() ? node.material : style.material);
        noteFlags(style);
    }
    if (!shown_.any())
        return false;

    if (!std::exchange(listIsCurrent_, true))
        listMaterials();
    const std::string material = shown_.value().value_or("");
    if (!isBeingTyped(*name_->lineEdit())) {
        name_->setCurrentIndex(-1);
        name_->setEditText(oneLine(material));
    }
    name_->lineEdit()->setPlaceholderText(shown_.value() ? tr("As its parent") : "—");
    colour_->setIcon(swatch(materialColour(session().document().materials(), material)));
    showCheck(drawn_, drawn);
    showCheck(collides_, collides);
    showSmoothAngle();
    return true;
}

void MaterialSection::showSmoothAngle() {
    Shared<double> angle;
    for (const NodeKey key : session().selection().nodes())
        if (const std::span<const PartId> parts = session().level().partsOf(key);
            !parts.empty() && !session().level().part(parts[0]).mesh)
            angle.add(session().level().part(parts[0]).smoothAngle);
    showRow(smoothAngle_, angle.any());
    smoothAngle_->setValue(angle.value());
}

void MaterialSection::listMaterials() {
    const Materials& materials = session().document().materials();
    name_->clear();
    for (const auto& [name, material] : materials)
        name_->addItem(material.texture.empty() ? swatch(materialColour(materials, name)) : icon("uv"), oneLine(name),
                       QString::fromStdString(name));
}

void MaterialSection::assign(const std::string& material) {
    name_->lineEdit()->setModified(false);
    session().runAsOneStep(tr("Set material"), [&](Workbench& bench) {
        if (const auto builtin = builtinLibrary().materials.find(material); builtin != builtinLibrary().materials.end())
            commands::addMaterials(bench, {*builtin});
        commands::setMaterial(bench, material);
    });
}

void MaterialSection::chooseColour() {
    const Materials& materials = session().document().materials();
    const std::string shown = shown_.value().value_or("");
    const QColor colour = QColorDialog::getColor(materialColour(materials, shown), this, tr("Colour"));
    if (!colour.isValid())
        return;

    // A colour belongs to a material, so what has none gets one.
    const std::string name = shown.empty() ? unusedMaterialName(materials) : shown;
    session().runAsOneStep(tr("Set colour"), [&](Workbench& bench) {
        commands::changeMaterial(bench, name, [&](Material& material) { material.color = sceneColour(colour); });
        if (shown.empty())
            commands::setMaterial(bench, name);
    });
}

} // namespace mortise::ui
