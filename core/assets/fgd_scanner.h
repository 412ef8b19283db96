#pragma once

#include "core/document/error.h"

namespace mortise {

/// The tokens of an FGD file: words, texts in quotes, and single marks.
class FgdScanner {
public:
    explicit FgdScanner(std::string_view text) : text_(text) {}

    /// Skips space and comments, and gives the character after them; 0 at the end.
    [[nodiscard]] char peek();
    [[nodiscard]] bool accept(char mark);
    void expect(char mark);

    /// A name or a number.
    [[nodiscard]] std::string word();
    /// A word, or texts in quotes that `+` joins.
    [[nodiscard]] std::string value();
    /// All that stands between the bracket ahead and the one that closes it.
    [[nodiscard]] std::string bracketed();

    [[nodiscard]] std::size_t line() const { return line_; }
    [[nodiscard]] Error error(const QString& cause) const;

private:
    [[nodiscard]] std::string quoted();
    [[nodiscard]] Error expected(const QString& what);

    std::string_view text_;
    std::size_t at_ = 0;
    std::size_t line_ = 1;
};

} // namespace mortise
