#pragma once

#include "ui/actions/action_table.h"

#include <QCoreApplication>

namespace mortise {
struct GeneratorKind;
enum class ToolKind : std::uint8_t;
struct Workbench;
} // namespace mortise

namespace mortise::ui {

class MainWindow;
class Session;

/// Of the action that draws that shape.
[[nodiscard]] QString drawActionId(const GeneratorKind& kind);

/// Fills the action table and the menu bar. The actions outlive this object, and so must not capture it.
class Menus {
    Q_DECLARE_TR_FUNCTIONS(mortise::ui::Menus)

public:
    explicit Menus(MainWindow& window);

    void addAll();
    /// What is most often wanted for the present selection.
    void fillContextMenu(QMenu& menu) const;

private:
    enum class Needs : std::uint8_t { Nothing, Selection, Nodes };

    QMenu* beginMenu(const QString& title);
    /// For one of core/editing/commands.h, or the like.
    void addCommand(ActionTable::Spec spec, Needs needs, std::function<void(Workbench&)> command);

    void addTool(ActionTable::Spec spec, ToolKind tool);

    void addFileMenu();
    void addRecentMenu(QMenu& fileMenu);
    void addEditMenu();
    void addClipboardActions();
    void addSelectMenu();
    void addCreateMenu();
    void addShapeActions();
    void addArrayActions();
    void addPrefabActions();
    void addToolsMenu();
    void addSurfaceMenu();
    void addBrushMenu();
    void addCageActions();
    void addPlacingActions(QMenu& brushMenu);
    void addViewMenu();
    void addVisibilityActions();
    void addWindowMenu();
    void addLanguageMenu(QMenu& windowMenu);
    void addHelpMenu();

    MainWindow& window_;
    Session& session_;
    ActionTable& table_;
};

} // namespace mortise::ui
