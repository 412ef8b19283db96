#pragma once

#include <QStringList>

namespace mortise::ui {

/// Newest first.
[[nodiscard]] QStringList recentFiles();
void rememberRecentFile(const QString& path);
void forgetRecentFile(const QString& path);

class Session;

/// That of the open level, or else of the most recent one, or else the user's home.
[[nodiscard]] QString nearbyFolder(const Session& session);
/// The level's name with that extension, in the nearby folder.
[[nodiscard]] QString suggestedPath(const Session& session, const QString& extension);

} // namespace mortise::ui
