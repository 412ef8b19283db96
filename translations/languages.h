#pragma once

#include <QLocale>

#include <array>

namespace mortise {

struct Language {
    /// As in the name of its file.
    const char* code;
    const char* ownName;
};

inline constexpr std::array languages{Language{"en", "English"}, Language{"de", "Deutsch"}, Language{"es", "Español"},
                                      Language{"fr", "Français"}, Language{"zh_CN", "简体中文"}};

/// The key of the editor's settings that holds a code. Empty: the system's language.
inline constexpr auto languageSetting = "language";

/// Has the application speak the first of the locale's languages that it can, and English otherwise.
/// Call it once the application object is made.
void speakLanguageOf(const QLocale& locale);

} // namespace mortise
