#include "ui/files/recent_files.h"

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

} // namespace mortise::ui
