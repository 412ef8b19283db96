#pragma once

#include <QCoreApplication>
#include <QFileInfo>

namespace mortise::ui {

/// Where the open level came from.
struct LevelOrigin {
    /// Absolute. Empty if it has no file.
    QString path;
    /// Of that file, when it was last read or written here.
    QByteArray digest;
    /// Stands in for a file's name.
    QString title;

    [[nodiscard]] QString name() const {
        if (!path.isEmpty())
            return QFileInfo(path).fileName();
        return title.isEmpty() ? QCoreApplication::translate("LevelOrigin", "Untitled") : title;
    }
};

} // namespace mortise::ui
