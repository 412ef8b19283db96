#include "ui/files/recent_files.h"

#include "ui/window/session.h"

#include <QDir>
#include <QSettings>

namespace mortise::ui {
namespace {

constexpr auto recentSetting = "recentFiles";
constexpr qsizetype mostRecentFiles = 10;

} // namespace

QStringList recentFiles() {
    return QSettings().value(recentSetting).toStringList();
}

void rememberRecentFile(const QString& path) {
    QStringList paths = recentFiles();
    paths.removeAll(path);
    paths.prepend(path);
    QSettings().setValue(recentSetting, paths.mid(0, mostRecentFiles));
}

void forgetRecentFile(const QString& path) {
    QStringList paths = recentFiles();
    paths.removeAll(path);
    QSettings().setValue(recentSetting, paths);
}

QString nearbyFolder(const Session& session) {
    const QString near = session.path().isEmpty() ? recentFiles().value(0) : session.path();
    return near.isEmpty() ? QDir::homePath() : QFileInfo(near).absolutePath();
}

QString suggestedPath(const Session& session, const QString& extension) {
    return QDir(nearbyFolder(session)).filePath(QFileInfo(session.name()).completeBaseName() + '.' + extension);
}

} // namespace mortise::ui
