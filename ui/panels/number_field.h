#pragma once

#include "ui/panels/quantity.h"

#include <QLineEdit>

namespace mortise::ui {

/// A number with a unit, or a dash where the things that it stands for differ. Up and Down step it.
class NumberField : public QLineEdit {
    Q_OBJECT

public:
    explicit NumberField(Unit unit, QWidget* parent = nullptr);

    /// Nothing: mixed.
    void setValue(std::optional<double> value);
    void setStep(double step) { step_ = step; }
    /// Shows X, Y or Z before the number.
    void setAxis(int axis);

    [[nodiscard]] QSize sizeHint() const override;

Q_SIGNALS:
    void entered(double value);
    void notUnderstood(const QString& reason);

protected:
    void focusInEvent(QFocusEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    void commit();
    void showValue();

    Unit unit_;
    std::optional<double> value_;
    double step_ = 1;
    std::optional<int> axis_;
};

} // namespace mortise::ui
