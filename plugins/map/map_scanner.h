#pragma once

#include "core/document/error.h"

#include <optional>
#include <string>

namespace mortise {

/// The tokens of a `.map`. What a token is depends on where it stands, so the parser asks for each by its kind.
class MapScanner {
public:
    explicit MapScanner(std::string_view text) : text_(text) {}

    /// Skips space and comments, and gives the character after them; 0 at the end.
    [[nodiscard]] char peek();
    [[nodiscard]] bool atEnd() { return peek() == 0 && at_ >= text_.size(); }
    [[nodiscard]] bool accept(char punctuation);
    void expect(char punctuation);

    [[nodiscard]] bool atNumber();
    [[nodiscard]] double number();
    /// Raw text up to white space.
    [[nodiscard]] std::string_view word();
    /// Letters and digits, in lower case.
    [[nodiscard]] std::string keyword();
    [[nodiscard]] std::string materialName();
    [[nodiscard]] std::string key();
    [[nodiscard]] std::string value();

    [[nodiscard]] std::size_t line() const { return line_; }
    [[nodiscard]] double shareRead() const { return static_cast<double>(at_) / static_cast<double>(text_.size()); }
    [[nodiscard]] Error expected(const QString& what);

private:
    enum class Quoted : std::uint8_t { Key, Value, Material };

    [[nodiscard]] std::string quoted(Quoted kind);
    [[nodiscard]] std::optional<std::string> valueEndingLine();
    [[nodiscard]] bool closesValue(bool afterBackslash) const;

    std::string_view text_;
    std::size_t at_ = 0;
    std::size_t line_ = 1;
};

[[nodiscard]] QString mapLine(std::size_t line);
} // namespace mortise
