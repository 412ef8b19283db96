#pragma once

#include <QTreeWidget>

namespace mortise::ui {

class ActionTable;

/// The actions that match some typed words, each with its menu and its keys.
class ActionList : public QTreeWidget {
public:
    ActionList(const ActionTable& table, QWidget* parent);

    /// Lists the best matches first, and makes the first one current.
    void search(const QString& words, bool onlyEnabled);
    void showKeysAgain();
    void moveCurrent(int rows);
    /// Null if nothing matches.
    [[nodiscard]] QAction* currentAction() const;

private:
    [[nodiscard]] QAction* actionOf(const QTreeWidgetItem& item) const;

    const ActionTable& table_;
};

} // namespace mortise::ui
