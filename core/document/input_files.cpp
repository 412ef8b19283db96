#include "core/document/input_files.h"

#include "core/document/error.h"
#include "core/document/input_limits.h"

#include <QFile>
#include <QFileInfo>

namespace mortise {
namespace {

Error readError(const QString& path, const QString& cause) {
    return Error(Error::tr("it cannot be read: %1").arg(cause)).at(path);
}

/// False at the end of the file.
bool appendBytes(QFile& file, qint64 count, std::string& bytes) {
    const qint64 start = std::ssize(bytes);
    bytes.resize(start + count);
    const qint64 got = file.read(bytes.data() + start, count);
    if (got < 0)
        throw readError(file.fileName(), file.errorString());
    bytes.resize(start + got);
    return got > 0;
}

} // namespace

void openToRead(QFile& file) {
    if (!file.open(QIODevice::ReadOnly))
        throw readError(file.fileName(), file.errorString());
}

std::string readBytes(const QString& path) try {
    QFile file(path);
    openToRead(file);
    // Where the size is known, one read takes it all, so a large file is never held twice.
    constexpr qint64 step = 1 << 16;
    std::string bytes;
    for (qint64 size = file.size(); size <= limits::fileBytes; size = std::ssize(bytes)) {
        if (!appendBytes(file, size - std::ssize(bytes) + step, bytes) || (!file.isSequential() && file.atEnd()))
            return bytes;
    }
    throw Error(Error::tr("it passes the limit of %1 GB a file").arg(limits::fileBytes >> 30)).at(path);
} catch (const std::bad_alloc&) {
    throw memoryError().at(path);
}

void requirePlainFile(const QString& path) {
    if (const QFileInfo file(path); file.exists() && !file.isFile())
        throw readError(path, Error::tr("it is not a plain file"));
}

} // namespace mortise
