#pragma once

class QLineEdit;

namespace mortise::ui {

/// Whether the field holds text that the user has not yet entered, which a refresh must leave alone.
[[nodiscard]] bool isBeingTyped(const QLineEdit& field);

/// Enters what is being typed into a field, as leaving it would, so that a command such as Save sees it.
void finishTyping();

} // namespace mortise::ui
