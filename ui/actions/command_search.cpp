#include "ui/actions/command_search.h"

#include "ui/actions/action_list.h"
#include "ui/window/theme.h"

#include <QAction>
#include <QKeyEvent>
#include <QLineEdit>
#include <QVBoxLayout>

namespace mortise::ui {

CommandSearch::CommandSearch(const ActionTable& table, QWidget& window)
    : QFrame(&window, Qt::Popup), list_(new ActionList(table, this)) {
    setObjectName("card");
    setAttribute(Qt::WA_DeleteOnClose);

    auto* words = new QLineEdit(this);
    words->setAccessibleName(tr("Type a command"));
    words->setPlaceholderText(tr("Type a command"));
    words->addAction(icon("search"), QLineEdit::LeadingPosition);
    list_->setFocusPolicy(Qt::NoFocus);
    list_->search({}, true);
    connect(words, &QLineEdit::textChanged, this, [this](const QString& text) { list_->search(text, true); });
    connect(list_, &QTreeWidget::itemClicked, this, &CommandSearch::runCurrent);

    auto* layout = new QVBoxLayout(this);
    layout->addWidget(words);
    layout->addWidget(list_);
    resize(540, 380);
    move(window.mapToGlobal(QPoint((window.width() - width()) / 2, 70)));
    words->setFocus();
}

void CommandSearch::keyPressEvent(QKeyEvent* event) {
    switch (event->key()) {
    case Qt::Key_Up: list_->moveCurrent(-1); break;
    case Qt::Key_Down: list_->moveCurrent(1); break;
    case Qt::Key_Return:
    case Qt::Key_Enter: runCurrent(); break;
    default: QFrame::keyPressEvent(event);
    }
}

void CommandSearch::runCurrent() {
    if (QAction* action = list_->currentAction()) {
        close();
        action->trigger();
    }
}

} // namespace mortise::ui
