#include "ui/browsers/material_dialog.h"

#include "core/editing/surface_commands.h"
#include "ui/panels/number_field.h"
#include "ui/render/material_colour.h"
#include "ui/text/user_text.h"
#include "ui/window/session.h"
#include "ui/window/theme.h"

#include <QColorDialog>
#include <QFileDialog>
#include <QFormLayout>
#include <QToolButton>

namespace mortise::ui {

MaterialDialog::MaterialDialog(Session& session, std::string name, QWidget* parent)
    : QDialog(parent), session_(session), name_(std::move(name)), form_(new QFormLayout(this)) {
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Material %1").arg(titleText(inQuotes(name_))));
    setMinimumWidth(380);
    addColourRow();
    addImageRow(tr("Texture"), "texture", &Material::texture);
    addImageRow(tr("Normal map"), "normalMap", &Material::normalMap);
    addNumberRow(tr("Repeat"), "textureScale", &Material::textureScale,
                 tr("The metres that one repeat of the image covers"));
    addNumberRow(tr("Roughness"), "roughness", &Material::roughness, tr("From 0, polished, to 1, matt"));
    addNumberRow(tr("Metallic"), "metallic", &Material::metallic, tr("From 0 to 1"));
    addNumberRow(tr("Opacity"), "opacity", &Material::opacity, tr("From 0, clear, to 1, opaque"));
    addNumberRow(tr("Emission"), "emission", &Material::emission, tr("From 0 to 1, where it glows in its own colour"));
    connect(&session, &Session::materialsChanged, this, &MaterialDialog::refresh);
    connect(&session, &Session::replaced, this, [this] {
        hide();
        deleteLater();
    });
    refresh();
}

void MaterialDialog::addColourRow() {
    auto* button = new QToolButton;
    button->setAccessibleName(tr("Colour"));
    connect(button, &QToolButton::clicked, this, [this] {
        const QColor chosen =
            QColorDialog::getColor(materialColour(session_.document().materials(), name_), this, tr("Colour"));
        if (chosen.isValid())
            change([&](Material& material) { material.color = sceneColour(chosen); });
    });
    rows_.emplace_back([this, button](const Material& material) {
        button->setIcon(swatch(materialColour({{name_, material}}, name_)));
    });
    form_->addRow(tr("Colour"), button);
}

void MaterialDialog::addImageRow(const QString& label, const char* field, std::string Material::* image) {
    auto* path = new QLineEdit;
    path->setObjectName(field);
    path->setPlaceholderText(tr("None"));
    const auto set = [this, image](const QString& text) {
        change([&](Material& material) { material.*image = text.toStdString(); });
    };
    connect(path, &QLineEdit::editingFinished, this, [path, set] { set(path->text().trimmed()); });
    QAction* browse = path->addAction(icon("open"), QLineEdit::TrailingPosition);
    browse->setToolTip(tr("Choose an image"));
    connect(browse, &QAction::triggered, this, [this, label, set] {
        const QString file = QFileDialog::getOpenFileName(
            this, label, QString::fromStdString(session_.document().folder()), tr("Images (*.png *.jpg *.jpeg *.tga)"));
        if (!file.isEmpty())
            set(file);
    });
    rows_.emplace_back(
        [path, image](const Material& material) { path->setText(QString::fromStdString(material.*image)); });
    form_->addRow(label, path);
}

void MaterialDialog::addNumberRow(const QString& label, const char* field, double Material::* number,
                                  const QString& tip) {
    const bool length = number == &Material::textureScale;
    auto* entry = new NumberField(length ? Unit::Metres : Unit::None);
    entry->setObjectName(field);
    entry->setToolTip(tip);
    entry->setStep(length ? 0.25 : 0.05);
    connect(entry, &NumberField::entered, this, [this, number, length](double value) {
        change([&](Material& material) { material.*number = length ? value : std::clamp(value, 0.0, 1.0); });
    });
    connect(entry, &NumberField::notUnderstood, &session_, &Session::refused);
    rows_.emplace_back([entry, number](const Material& material) { entry->setValue(material.*number); });
    form_->addRow(label, entry);
}

void MaterialDialog::change(const std::function<void(Material&)>& edit) {
    if (isVisible() && session_.document().materials().contains(name_))
        session_.run([&](Workbench& bench) { commands::changeMaterial(bench, name_, edit); });
    refresh();
}

void MaterialDialog::refresh() {
    const auto found = session_.document().materials().find(name_);
    setEnabled(found != session_.document().materials().end());
    if (found != session_.document().materials().end())
        for (const auto& show : rows_)
            show(found->second);
}

} // namespace mortise::ui
