#pragma once

#include "tests/ui/user.h"

/// What the tests of files and of faults work on.
namespace mortise::test {

inline constexpr auto oneCube = R"({"id": "a", "type": "box", "size": [2, 2, 2]})";

inline void raiseEverything(User& user) {
    user.key("Ctrl+A");
    user.key("PgUp");
}

/// Returns the file's path.
inline QString startWithSavedCube(User& user) {
    user.startWith(oneCube);
    user.willChooseFile(user.path("level.mortise"));
    user.key("Ctrl+S");
    return user.path("level.mortise");
}

inline QString writeTextFile(const QString& path, const QByteArray& text) {
    QFile file(path);
    if (!file.open(QIODevice::WriteOnly) || file.write(text) != text.size())
        qFatal("Cannot write %s", qPrintable(path));
    return path;
}

} // namespace mortise::test
