#include "core/formats/output_files.h"

#include "core/document/error.h"

#include <QDir>
#include <QSaveFile>

#include <sys/resource.h>

namespace mortise {
namespace {

Error writeError(const QSaveFile& file, const QString& mainPath) {
    const QString cause =
        QFileInfo(file).absoluteDir().exists() ? file.errorString() : Error::tr("its folder does not exist");
    if (file.fileName() == mainPath)
        return Error(Error::tr("it cannot be written: %1").arg(cause));
    return Error(Error::tr("its companion %1 cannot be written: %2").arg(QFileInfo(file).fileName(), cause));
}

/// Each companion stays open until all are committed, and a map may have more textures than the usual 1,024 files.
void allowAllOpenFiles() {
    if (rlimit limit{}; getrlimit(RLIMIT_NOFILE, &limit) == 0 && limit.rlim_cur < limit.rlim_max) {
        limit.rlim_cur = limit.rlim_max;
        setrlimit(RLIMIT_NOFILE, &limit);
    }
}

/// Flushing finds a full disk before any file is committed.
bool writeThrough(QSaveFile& file, std::string_view bytes) {
    const QByteArrayView view(bytes);
    return file.write(view.data(), view.size()) == view.size() && file.flush();
}

} // namespace

OutputFiles::OutputFiles(const QString& path) : path_(path) {
    open(path);
}

OutputFiles::~OutputFiles() = default;

std::string OutputFiles::folder() const {
    return QFileInfo(path_).absoluteDir().canonicalPath().toStdString();
}

void OutputFiles::open(const QString& path) {
    // Committing renames a new file over the old, which must not happen to a device or a pipe.
    if (const QFileInfo old(path); old.exists() && !old.isFile())
        throw Error(Error::tr("it cannot be written: %1 is not a plain file").arg(old.fileName()));
    files_.push_back(std::make_unique<QSaveFile>(path));
    if (!files_.back()->open(QIODevice::WriteOnly))
        throw writeError(*files_.back(), path_);
}

void OutputFiles::write(std::string_view bytes) {
    constexpr std::size_t worthAWrite = 1 << 18;
    if (pending_.size() + bytes.size() > worthAWrite)
        flush();
    if (bytes.size() <= worthAWrite)
        pending_ += bytes;
    else if (!writeThrough(*files_.front(), bytes))
        throw writeError(*files_.front(), path_);
}

void OutputFiles::flush() {
    if (!writeThrough(*files_.front(), pending_))
        throw writeError(*files_.front(), path_);
    pending_.clear();
}

void OutputFiles::addCompanion(const QString& name, std::string_view bytes) {
    if (name.contains(u'/') || name.contains(QChar(0)))
        throw Error(Error::tr("its companion %1 cannot be written: %2")
                        .arg(onOneLine(name), Error::tr("it is not a plain file")));
    allowAllOpenFiles();
    open(QFileInfo(path_).dir().filePath(name));
    if (!writeThrough(*files_.back(), bytes))
        throw writeError(*files_.back(), path_);
}

void OutputFiles::commit() {
    flush();
    for (; !files_.empty(); files_.pop_back())
        if (!files_.back()->commit())
            throw writeError(*files_.back(), path_);
}

} // namespace mortise
