#include "ui/panels/property_section.h"

#include "core/document/document.h"
#include "ui/text/typing.h"
#include "ui/text/user_text.h"
#include "ui/window/session.h"

#include <QCheckBox>
#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>

namespace mortise::ui {

PropertySection::PropertySection(Session& session, const QString& heading)
    : session_(session), form_(new QGridLayout(this)) {
    form_->setContentsMargins(0, 0, 0, 0);
    form_->setVerticalSpacing(4);
    form_->setHorizontalSpacing(4);
    form_->setColumnStretch(1, 1);
    if (!heading.isEmpty())
        addRow({}, plainLabel(heading, "heading"));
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
        form_->addWidget(field, form_->rowCount(), 0, 1, 2);
        return;
    }
    QLabel* caption = plainLabel(label, "caption");
    // The same in every section, so that their fields line up.
    caption->setMinimumWidth(fontMetrics().height() * 7 / 2);
    field->setAccessibleName(label);
    const int row = form_->rowCount();
    form_->addWidget(caption, row, 0);
    form_->addWidget(field, row, 1);
}

void PropertySection::showRow(QWidget* field, bool shown) {
    if (field->isHidden() != shown && field->testAttribute(Qt::WA_WState_ExplicitShowHide))
        return;
    for (int row = 0; row < form_->rowCount(); ++row) {
        if (const QLayoutItem* item = form_->itemAtPosition(row, 1); !item || item->widget() != field)
            continue;
        field->setVisible(shown);
        if (const QLayoutItem* caption = form_->itemAtPosition(row, 0))
            caption->widget()->setVisible(shown);
    }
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
    auto* box = new QCheckBox(buttonText(text));
    box->setObjectName(name);
    box->setFocusPolicy(Qt::TabFocus);
    connect(box, &QCheckBox::clicked, this, std::move(clicked));
    addRow(" ", box);
    box->setAccessibleName(text);
    return box;
}

void PropertySection::showText(QLineEdit* field, const Shared<std::string>& text) {
    showRow(field, text.any());
    if (isBeingTyped(*field))
        return;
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
