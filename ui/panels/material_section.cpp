#include "ui/panels/material_section.h"

#include "core/editing/commands.h"
#include "ui/render/material_colour.h"
#include "ui/window/session.h"

#include <QBoxLayout>
#include <QColorDialog>
#include <QComboBox>
#include <QCompleter>
#include <QLineEdit>
#include <QPainter>
#include <QScopeGuard>
#include <QToolButton>
#include <QUndoStack>

namespace mortise::ui {
namespace {

QIcon swatch(const QColor& colour) {
    QPixmap pixmap(48, 48);
    pixmap.fill(Qt::transparent);
    QPainter painter(&pixmap);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    painter.drawRoundedRect(pixmap.rect().adjusted(2, 2, -2, -2), 10, 10);
    return pixmap;
}

std::string unusedMaterialName(const Materials& materials) {
    for (int number = 1;; ++number)
        if (std::string name = "colour-" + std::to_string(number); !materials.contains(name))
            return name;
}

} // namespace

MaterialSection::MaterialSection(Session& session)
    : PropertySection(session, tr("Surface")), name_(new QComboBox), colour_(new QToolButton) {
    name_->setObjectName("material");
    name_->setEditable(true);
    name_->setInsertPolicy(QComboBox::NoInsert);
    name_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    name_->setFocusPolicy(Qt::StrongFocus);
    name_->completer()->setCompletionMode(QCompleter::PopupCompletion);
    name_->completer()->setFilterMode(Qt::MatchContains);
    colour_->setObjectName("colour");
    colour_->setToolTip(tr("Choose the colour of this material, wherever it is used"));
    colour_->setFocusPolicy(Qt::TabFocus);

    auto* row = new QWidget;
    auto* layout = new QHBoxLayout(row);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(2);
    layout->addWidget(name_, 1);
    layout->addWidget(colour_);
    addRow(tr("Material"), row);
    drawn_ = addCheckRow(tr("Drawn"), "drawn", [this](bool on) {
        editFaces(tr("Set face drawn"), [&](FaceStyle& face) { face.drawn = on; });
    });

    connect(name_, &QComboBox::textActivated, this, [this](const QString& text) { assign(text.toStdString()); });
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
    for (const Node* node : selectedNodes()) {
        if (node->faces.empty() && !std::holds_alternative<Entity>(node->content))
            shown_.add(node->material);
        for (const FaceStyle& style : node->faces)
            shown_.add(style.material.empty() ? node->material : style.material);
    }
    for (const FaceKey& key : session().selection().faces()) {
        const Node& node = session().document().node(key.node);
        const FaceStyle style = key.face < node.faces.size() ? node.faces[key.face] : FaceStyle();
        shown_.add(style.material.empty() ? node.material : style.material);
        drawn.add(style.drawn);
    }
    if (!shown_.any())
        return false;

    if (!std::exchange(listIsCurrent_, true))
        listMaterials();
    const std::string material = shown_.value().value_or("");
    name_->setCurrentIndex(-1);
    name_->setEditText(QString::fromStdString(material));
    name_->lineEdit()->setPlaceholderText(shown_.value() ? tr("As its parent") : "—");
    colour_->setIcon(swatch(materialColour(session().document().materials(), material)));
    showCheck(drawn_, drawn);
    return true;
}

void MaterialSection::listMaterials() {
    const Materials& materials = session().document().materials();
    name_->clear();
    for (const auto& [name, material] : materials)
        name_->addItem(swatch(materialColour(materials, name)), QString::fromStdString(name));
}

void MaterialSection::assign(const std::string& material) {
    name_->lineEdit()->setModified(false);
    session().run([&](Workbench& bench) { commands::setMaterial(bench, material); });
}

void MaterialSection::chooseColour() {
    Document& document = session().document();
    Materials materials = document.materials();
    const std::string shown = shown_.value().value_or("");
    const QColor colour = QColorDialog::getColor(materialColour(materials, shown), this, tr("Colour"));
    if (!colour.isValid())
        return;

    // A colour belongs to a material, so what has none gets one.
    const std::string name = shown.empty() ? unusedMaterialName(materials) : shown;
    materials[name].color = glm::round(Vec3(colour.redF(), colour.greenF(), colour.blueF()) * 1000.0) / 1000.0;
    std::vector<Edit> edits{SetMaterials{std::move(materials)}};
    session().run([&](Workbench& bench) {
        document.undoStack().beginMacro(tr("Set colour"));
        const auto ending = qScopeGuard([&] { document.undoStack().endMacro(); });
        document.apply({}, std::move(edits));
        if (shown.empty())
            commands::setMaterial(bench, name);
    });
}

void MaterialSection::editFaces(const QString& label, const std::function<void(FaceStyle&)>& edit) {
    std::vector<Edit> edits;
    for (const FaceKey& key : session().selection().faces()) {
        if (edits.empty() || std::get<SetNode>(edits.back()).key != key.node)
            edits.emplace_back(SetNode{key.node, session().document().node(key.node)});
        std::vector<FaceStyle>& faces = std::get<SetNode>(edits.back()).node.faces;
        faces.resize(std::max<std::size_t>(faces.size(), key.face + 1));
        edit(faces[key.face]);
    }
    session().run([&](Workbench& bench) { bench.document.apply(label, std::move(edits)); });
}

} // namespace mortise::ui
