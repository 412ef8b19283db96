#include "ui/panels/number_field.h"

#include "ui/render/colours.h"
#include "ui/text/typing.h"

#include <QKeyEvent>
#include <QPainter>
#include <QTimer>

namespace mortise::ui {

NumberField::NumberField(Unit unit, QWidget* parent) : QLineEdit(parent), unit_(unit) {
    setPlaceholderText("—");
    connect(this, &QLineEdit::editingFinished, this, &NumberField::commit);
}

void NumberField::setValue(std::optional<double> value) {
    value_ = value;
    if (!isBeingTyped(*this))
        showValue();
}

void NumberField::setAxis(int axis) {
    axis_ = axis;
    setTextMargins(9, 0, -4, 0);
}

QSize NumberField::sizeHint() const {
    return {fontMetrics().horizontalAdvance("00.000 m") + 12, QLineEdit::sizeHint().height()};
}

void NumberField::focusInEvent(QFocusEvent* event) {
    QLineEdit::focusInEvent(event);
    // After the click that gave the focus has placed the cursor.
    QTimer::singleShot(0, this, [this] {
        if (hasFocus() && !isModified())
            selectAll();
    });
}

void NumberField::keyPressEvent(QKeyEvent* event) {
    const bool steps = event->key() == Qt::Key_Up || event->key() == Qt::Key_Down;
    if (!steps || !value_)
        return QLineEdit::keyPressEvent(event);
    setModified(false);
    Q_EMIT entered(*value_ + (event->key() == Qt::Key_Up ? step_ : -step_));
}

void NumberField::paintEvent(QPaintEvent* event) {
    QLineEdit::paintEvent(event);
    if (!axis_)
        return;
    QPainter painter(this);
    painter.setPen(colours::axes[*axis_]);
    painter.drawText(QRect(3, 0, 12, height()), Qt::AlignCenter, QChar('X' + *axis_));
}

void NumberField::commit() {
    if (!isModified())
        return;
    const QString typed = text();
    showValue();
    if (const std::optional<double> value = parseQuantity(typed, unit_))
        Q_EMIT entered(*value);
    else if (!typed.trimmed().isEmpty())
        Q_EMIT notUnderstood(tr("“%1” is not a number.").arg(typed));
}

void NumberField::showValue() {
    const QString suffix = unit_ == Unit::Metres ? " m" : unit_ == Unit::Degrees ? "°" : "";
    setText(value_ ? formatNumber(*value_) + suffix : QString());
    setCursorPosition(0);
    if (hasFocus())
        selectAll();
}

} // namespace mortise::ui
