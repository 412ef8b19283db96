#pragma once

#include "core/document/error.h"
#include "core/geometry/vector.h"

#include <optional>

namespace mortise {

/// Reads decoded text line by line and word by word, in any locale. A word that starts with `#` ends its line, and a
/// `\` at the end of a line joins the next to it. What throws `Error` names the line.
class WordReader {
public:
    explicit WordReader(std::string_view text) : text_(text) {}

    /// Moves to the next line that has a word; the first call, to the first. False at the end of the text.
    [[nodiscard]] bool nextLine();
    [[nodiscard]] bool hasWord();
    /// Empty at the end of the line.
    std::string_view word();
    /// Without space at either end.
    [[nodiscard]] std::string_view restOfLine();

    [[nodiscard]] double number();
    [[nodiscard]] Vec3 vector();
    /// A whole number from 0.
    [[nodiscard]] std::uint32_t count();

    [[nodiscard]] Error error(const QString& cause) const;
    /// `found` is empty for the end of the line.
    [[nodiscard]] Error expected(const QString& what, std::string_view found) const;

private:
    [[nodiscard]] bool atNumberSign() const;
    /// Up to the next gap.
    std::string_view nextRun();

    std::string_view text_;
    std::size_t at_ = 0;
    std::size_t line_ = 0;
};

/// Nothing unless all of the word is one. It may have a decimal comma.
[[nodiscard]] std::optional<double> parseNumber(std::string_view word);
/// Compares in any letter case with a keyword in lower case.
[[nodiscard]] bool isKeyword(std::string_view word, std::string_view keyword);

} // namespace mortise
