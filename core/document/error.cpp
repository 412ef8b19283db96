#include "core/document/error.h"

namespace mortise {

QString inQuotes(std::string_view text) {
    constexpr std::size_t longest = 80;
    QString shown = QString::fromStdString(std::string(text.substr(0, longest)));
    for (QChar& character : shown)
        if (character.category() == QChar::Other_Control)
            character = QChar::ReplacementCharacter;
    return u'"' + shown + (text.size() > longest ? QStringLiteral("...\"") : QStringLiteral("\""));
}

} // namespace mortise
