#pragma once

#include <QIcon>

namespace mortise::ui {

/// Gives the application its style, colours, font and icon.
void applyTheme();

/// One of resources/icons, by its name without the extension.
[[nodiscard]] QIcon icon(const QString& name);

} // namespace mortise::ui
