#pragma once

#include <QStringList>

namespace mortise::ui {

/// Newest first.
[[nodiscard]] QStringList recentFiles();
void rememberRecentFile(const QString& path);
void forgetRecentFile(const QString& path);

} // namespace mortise::ui
