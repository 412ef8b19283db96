#pragma once

#include <QAction>

#include <functional>
#include <vector>

class QMenu;

namespace mortise::ui {

/// Everything that the user can ask for. Menus, toolbars, tooltips, the command search, the page of keys and the
/// manual's key list all read it.
class ActionTable : public QObject {
    Q_OBJECT

public:
    struct Spec {
        /// Names the action in the settings file, and so never changes.
        QString id;
        QString text;
        /// In portable form, with "; " between alternatives.
        QString keys;
        QString icon;
        QString tip;
        /// None: always.
        std::function<bool()> enabled;
        /// None: it has no tick.
        std::function<bool()> checked;
        /// Whether its keys work only in a viewport, since lists have a use of their own for them.
        bool viewportOnly = false;
    };
    struct Row {
        Spec spec;
        QAction* action = nullptr;
        QString section;
    };

    /// The keys work wherever the focus is in this window.
    explicit ActionTable(QWidget& window);

    /// Actions added from now on go to the end of this menu, and are listed under the title of its top menu.
    void setMenu(QMenu* menu);
    void addSeparator();
    QAction* add(Spec spec, std::function<void()> run);

    [[nodiscard]] const std::vector<Row>& rows() const { return rows_; }
    /// Throws if there is none.
    [[nodiscard]] QAction* action(const QString& id) const;
    /// Puts actions in a menu or a toolbar, by their ids with spaces between. A bar stands for a separator.
    void addTo(QWidget& widget, const QString& ids) const;

    /// Asks each action again whether it is enabled and checked.
    void refresh();

    /// Takes the key from any action that has it, and returns that action. Remembered for later runs.
    QAction* rebind(const QString& id, const QKeySequence& key);
    void resetKeys();

private:
    void setKeys(const Row& row, const QList<QKeySequence>& keys);
    void rememberKeys(const Row& row, const QList<QKeySequence>& keys);

    QWidget& window_;
    QMenu* menu_ = nullptr;
    std::vector<Row> rows_;
};

/// The action's text without its mnemonic and its dots.
[[nodiscard]] QString plainName(const QAction& action);
[[nodiscard]] QString keysOf(const QAction& action);

} // namespace mortise::ui
