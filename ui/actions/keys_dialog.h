#pragma once

#include <QDialog>

class QKeySequenceEdit;
class QLabel;

namespace mortise::ui {

class ActionList;
class ActionTable;

/// Lists every action, and gives any of them another key.
class KeysDialog : public QDialog {
    Q_OBJECT

public:
    KeysDialog(ActionTable& table, QWidget* parent);

private:
    void rebindCurrent(const QKeySequence& key);

    ActionTable& table_;
    ActionList* list_;
    QKeySequenceEdit* newKey_;
    QLabel* outcome_;
};

} // namespace mortise::ui
