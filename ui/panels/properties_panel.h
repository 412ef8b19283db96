#pragma once

class QWidget;

namespace mortise::ui {

class Session;

/// Shows what the selected nodes have in common, and edits them all at once.
[[nodiscard]] QWidget* makePropertiesPanel(Session& session);

} // namespace mortise::ui
