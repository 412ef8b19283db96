#pragma once

#include "core/editing/settings.h"

#include <QToolBar>

namespace mortise::ui {

class ActionTable;

class Session;

/// The tools, down the left of the window.
class ToolPalette : public QToolBar {
    Q_OBJECT

public:
    explicit ToolPalette(const ActionTable& actions);
};

/// Along the top: the operation, the grid, and the options of the present tool.
class OptionsBar : public QToolBar {
    Q_OBJECT

public:
    OptionsBar(const ActionTable& actions, Session& session);

    /// Off where there is no viewport for the tools to work in.
    void setToolsOffered(bool offered);

private:
    struct Option {
        QAction* item = nullptr;
        /// It shows only while one of these is in use. None: with every tool.
        std::vector<ToolKind> tools;
    };

    void addOption(QWidget* widget, const std::vector<ToolKind>& tools = {});
    void showOptions();

    Session& session_;
    std::vector<Option> options_;
    bool toolsOffered_ = true;
};

} // namespace mortise::ui
