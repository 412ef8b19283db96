#include "core/document/text_decoding.h"

#include <QStringDecoder>

#include <algorithm>

namespace mortise {
namespace {

using Encoding = QStringConverter::Encoding;

/// Every format starts with ASCII, so the zeros around the first character give a wide encoding away.
std::optional<Encoding> wideEncodingOf(const std::string& bytes) {
    if (const auto marked = QStringConverter::encodingForData(bytes))
        return marked == Encoding::Utf8 ? std::nullopt : marked;
    if (bytes.size() < 4 || (bytes[0] != 0 && bytes[1] != 0) || bytes.find_first_not_of('\0') > 3)
        return std::nullopt;
    if (bytes[1] == 0 && bytes[2] == 0)
        return bytes[0] != 0 ? Encoding::Utf32LE : Encoding::Utf32BE;
    return bytes[0] != 0 ? Encoding::Utf16LE : Encoding::Utf16BE;
}

std::string fromWindows1252(const std::string& bytes) {
    // Where it differs from Latin-1, from 0x80 on.
    constexpr std::u16string_view block = u"€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";
    static_assert(block.size() == 32);
    QString text = QString::fromLatin1(bytes);
    for (QChar& character : text)
        if (character.unicode() >= 0x80 && character.unicode() < 0xa0)
            character = block[character.unicode() - 0x80];
    return text.toStdString();
}

void dropByteOrderMarks(std::string& text) {
    std::string_view rest = text;
    while (rest.starts_with(byteOrderMark))
        rest.remove_prefix(byteOrderMark.size());
    text.erase(0, text.size() - rest.size());
}

void unifyLineEnds(std::string& text) {
    std::size_t kept = text.find('\r');
    if (kept == std::string::npos)
        return;
    for (std::size_t i = kept; i < text.size(); ++i) {
        if (text[i] != '\r')
            text[kept++] = text[i];
        else if (text[i + 1] != '\n')
            text[kept++] = '\n';
    }
    text.resize(kept);
}

} // namespace

std::string decodeText(std::string bytes) {
    if (const auto encoding = wideEncodingOf(bytes))
        bytes = QString(QStringDecoder(*encoding).decode(bytes)).toStdString();
    dropByteOrderMarks(bytes);
    if (!QByteArrayView(bytes).isValidUtf8())
        bytes = fromWindows1252(bytes);
    unifyLineEnds(bytes);
    // Old tools end a file with Ctrl+Z or pad it with zeros.
    bytes.resize(bytes.find_last_not_of(std::string_view("\x1a\0", 2)) + 1);
    return bytes;
}

} // namespace mortise
