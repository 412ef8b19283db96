#pragma once

#include <QProcess>

/// A second editor, in a process of its own, which shares the first one's settings and recovery folder.
namespace mortise::test {

inline constexpr auto otherEditorFlag = "--other-editor";

/// It opens the file, or else a level of one cube, and raises everything. Then it plays its part:
/// "wait", "die-while-saving" or "save-without-opengl".
void startOtherEditor(QProcess& process, const QString& part, const QString& path = {});

/// The main function of that process.
int runOtherEditor(const QString& part, const QString& path);

} // namespace mortise::test
