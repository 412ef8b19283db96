#pragma once

#include <QString>

#include <string>

class QLabel;

/// Names come from users and from files, and may hold anything. These keep Qt from reading them as markup.
namespace mortise::ui {

/// For a place with room for one line: line breaks, tabs and other control characters become spaces.
[[nodiscard]] QString oneLine(QString text);
[[nodiscard]] QString oneLine(const std::string& text);

/// For menus, buttons and tabs, where an ampersand would mark a key.
[[nodiscard]] QString buttonText(const QString& text);
/// For a window's title, where "[*]" would stand for the mark of unsaved changes.
[[nodiscard]] QString titleText(const QString& text);
[[nodiscard]] QString plainTooltip(const QString& text);
/// The style sheet gives a look to roles such as "caption", "heading" and "problem".
[[nodiscard]] QLabel* plainLabel(const QString& text, const char* role = "");
/// One that wraps, and gets its text later.
[[nodiscard]] QLabel* plainNote(const char* role);

} // namespace mortise::ui
