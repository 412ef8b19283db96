#pragma once

#include <QString>

#include <string>

class QFile;

/// These throw `Error`, which names the file.
namespace mortise {

void openToRead(QFile& file);

/// All of a file or a pipe, unless it passes the limit on size or does not fit in memory.
[[nodiscard]] std::string readBytes(const QString& path);

/// For a file that another file names: a device or a pipe might never end.
void requirePlainFile(const QString& path);

} // namespace mortise
