#include "ui/text/typing.h"

#include <QApplication>
#include <QLineEdit>
#include <QPointer>

namespace mortise::ui {

bool isBeingTyped(const QLineEdit& field) {
    return field.hasFocus() && field.isModified();
}

void finishTyping() {
    const QPointer<QWidget> field = QApplication::focusWidget();
    if (!field || !field->testAttribute(Qt::WA_InputMethodEnabled))
        return;
    field->clearFocus();
    if (field && field->isVisible())
        field->setFocus();
}

} // namespace mortise::ui
