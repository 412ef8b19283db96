#pragma once

#include <QDir>
#include <QFile>
#include <QTemporaryDir>

namespace mortise::test {

/// A folder that lasts as long as one test.
class ScratchFolder {
public:
    [[nodiscard]] QString path(const QString& name = {}) const { return folder_.filePath(name); }
    [[nodiscard]] QStringList names() const { return QDir(folder_.path()).entryList(QDir::Files | QDir::Hidden); }

    QString write(const QString& name, const QByteArray& bytes) const {
        QDir().mkpath(QFileInfo(path(name)).path());
        QFile file(path(name));
        if (!file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size())
            qFatal("A scratch file cannot be written");
        return path(name);
    }

    [[nodiscard]] QByteArray read(const QString& name) const {
        QFile file(path(name));
        return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    }

private:
    QTemporaryDir folder_;
};

} // namespace mortise::test
