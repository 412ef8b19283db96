#pragma once

#include <QFrame>

namespace mortise::ui {

class ActionList;
class ActionTable;

/// Finds an action by a few letters of its name, and runs it. It deletes itself when it closes.
class CommandSearch : public QFrame {
    Q_OBJECT

public:
    CommandSearch(const ActionTable& table, QWidget& window);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    void runCurrent();

    ActionList* list_;
};

} // namespace mortise::ui
