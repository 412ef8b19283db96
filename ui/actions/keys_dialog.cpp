#include "ui/actions/keys_dialog.h"

#include "ui/actions/action_list.h"
#include "ui/actions/action_table.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QKeySequenceEdit>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace mortise::ui {

KeysDialog::KeysDialog(ActionTable& table, QWidget* parent)
    : QDialog(parent), table_(table), list_(new ActionList(table, this)), newKey_(new QKeySequenceEdit(this)),
      outcome_(new QLabel(tr("Choose a command, then press its new key."), this)) {
    setWindowTitle(tr("Keys"));
    auto* filter = new QLineEdit(this);
    filter->setAccessibleName(tr("Filter commands"));
    filter->setPlaceholderText(tr("Filter commands"));
    auto* remove = new QPushButton(tr("No Key"), this);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::RestoreDefaults | QDialogButtonBox::Close, this);
    buttons->button(QDialogButtonBox::Close)->setDefault(true);
    outcome_->setObjectName("caption");
    outcome_->setTextFormat(Qt::PlainText);
    list_->search({}, false);

    connect(filter, &QLineEdit::textChanged, this, [this](const QString& text) { list_->search(text, false); });
    connect(list_, &QTreeWidget::itemClicked, newKey_, qOverload<>(&QWidget::setFocus));
    connect(newKey_, &QKeySequenceEdit::editingFinished, this, [this] {
        if (!newKey_->keySequence().isEmpty())
            rebindCurrent(newKey_->keySequence()[0]);
    });
    connect(remove, &QPushButton::clicked, this, [this] { rebindCurrent({}); });
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(buttons->button(QDialogButtonBox::RestoreDefaults), &QPushButton::clicked, this, [this] {
        table_.resetKeys();
        list_->showKeysAgain();
    });

    auto* keyRow = new QHBoxLayout;
    keyRow->addWidget(newKey_, 1);
    keyRow->addWidget(remove);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(filter);
    layout->addWidget(list_);
    layout->addWidget(outcome_);
    layout->addLayout(keyRow);
    layout->addWidget(buttons);
    resize(560, 560);
    filter->setFocus();
}

void KeysDialog::rebindCurrent(const QKeySequence& key) {
    const QAction* action = list_->currentAction();
    if (!action)
        return;
    const QString keyName = key.toString(QKeySequence::NativeText);
    if (const QAction* loser = table_.rebind(action->objectName(), key))
        outcome_->setText(
            tr("%1 now runs “%2”, and no longer “%3”.").arg(keyName, plainName(*action), plainName(*loser)));
    else if (key.isEmpty())
        outcome_->setText(tr("“%1” now has no key.").arg(plainName(*action)));
    else
        outcome_->setText(tr("%1 now runs “%2”.").arg(keyName, plainName(*action)));
    newKey_->clear();
    list_->showKeysAgain();
    list_->setFocus();
}

} // namespace mortise::ui
