#pragma once

#include <QWidget>

namespace mortise::ui {

/// What add, subtract and intersect make of each pair of categories.
class OperationTables : public QWidget {
    Q_OBJECT

public:
    OperationTables();

protected:
    void paintEvent(QPaintEvent* event) override;
};

} // namespace mortise::ui
