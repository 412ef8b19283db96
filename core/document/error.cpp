#include "core/document/error.h"

namespace mortise {

Error Error::at(const QString& place) const {
    return Error(onOneLine(place) + QStringLiteral(": ") + message());
}

QString onOneLine(QString text) {
    for (QChar& character : text)
        if (character.category() == QChar::Other_Control)
            character = QChar::ReplacementCharacter;
    return text;
}

QString inQuotes(std::string_view text) {
    constexpr std::size_t longest = 80;
    const auto continuesCharacter = [](char byte) { return (byte & 0xc0) == 0x80; };
    std::size_t length = std::min(text.size(), longest);
    while (length > 0 && length < text.size() && continuesCharacter(text[length]))
        --length;
    const QString shown = onOneLine(QString::fromStdString(std::string(text.substr(0, length))));
    return u'"' + shown + (length < text.size() ? QStringLiteral("...\"") : QStringLiteral("\""));
}

Error memoryError() {
    return Error(Error::tr("there is not enough memory"));
}

} // namespace mortise
