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

private:
    /// It shows only while one of the tools is in use.
    void addOption(QWidget* widget, const std::vector<ToolKind>& tools);

    Session& session_;
};

} // namespace mortise::ui
