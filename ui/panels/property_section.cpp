#include "ui/panels/property_section.h"

#include "core/document/document.h"
#include "ui/window/session.h"

#include <QCheckBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>

namespace mortise::ui {

PropertySection::PropertySection(Session& session, const QString& heading)
    : session_(session), form_(new QFormLayout(this)) {
    form_->setContentsMargins(0, 0, 0, 0);
    form_->setVerticalSpacing(4);
    form_->setHorizontalSpacing(4);
    if (!heading.isEmpty()) {
        auto* label = new QLabel(heading);
        label->setObjectName("heading");
        form_->addRow(label);
    }
}

std::vector<const Node*> PropertySection::selectedNodes() const {
    std::vector<const Node*> nodes;
    for (const NodeKey key : session_.selection().nodes())
        nodes.push_back(&session_.document().node(key));
    return nodes;
}

void PropertySection::editSelected(const QString& label, const std::function<void(Node&)>& edit) {
    session_.editNodes(label, session_.selection().nodes(), edit);
}

void PropertySection::addRow(const QString& label, QWidget* field) {
    if (label.isEmpty()) {
        form_->addRow(field);
        return;
    }
    auto* caption = new QLabel(label);
    caption->setObjectName("caption");
    // The same in every section, so that their fields line up.
    caption->setMinimumWidth(fontMetrics().height() * 7 / 2);
    field->setAccessibleName(label);
    form_->addRow(caption, field);
}

void PropertySection::showRow(QWidget* field, bool shown) {
    if (field->isHidden() == shown)
        form_->setRowVisible(field, shown);
}

QLineEdit* PropertySection::addTextRow(const QString& label, const char* name,
                                       std::function<void(const std::string&)> entered) {
    auto* field = new QLineEdit;
    field->setObjectName(name);
    connect(field, &QLineEdit::editingFinished, this, [field, entered = std::move(entered)] {
        if (field->isModified()) {
            field->setModified(false);
            entered(field->text().trimmed().toStdString());
        }
    });
    addRow(label, field);
    return field;
}

QCheckBox* PropertySection::addCheckRow(const QString& text, const char* name, std::function<void(bool)> clicked) {
    auto* box = new QCheckBox(text);
    box->setObjectName(name);
    box->setFocusPolicy(Qt::TabFocus);
    connect(box, &QCheckBox::clicked, this, std::move(clicked));
    addRow(" ", box);
    box->setAccessibleName(text);
    return box;
}

void PropertySection::showText(QLineEdit* field, const Shared<std::string>& text) {
    showRow(field, text.any());
    field->setText(QString::fromStdString(text.value().value_or("")));
    field->setPlaceholderText(text.value() ? "" : "—");
    if (!field->hasFocus())
        field->setCursorPosition(0);
}

void PropertySection::showCheck(QCheckBox* box, const Shared<bool>& checked) {
    showRow(box, checked.any());
    box->setTristate(false);
    box->setCheckState(!checked.value() ? Qt::PartiallyChecked : *checked.value() ? Qt::Checked : Qt::Unchecked);
}

} // namespace mortise::ui
