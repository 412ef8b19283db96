#pragma once

#include "core/volume/expression/expression.h"

#include <exception>
#include <string>
#include <string_view>

namespace mortise::volume {

/// Why some text is no expression. The words for it are the caller's, so that they can be translated.
struct SyntaxError : std::exception {
    enum class Kind : std::uint8_t {
        ValueExpected,
        OperatorExpected,
        OpenerExpected,
        CloserExpected,
        BadNumber,
        UnknownName,
        TooFewArguments,
        TooManyArguments,
        BadOctaves,
        TooLong,
    };

    Kind kind = Kind::ValueExpected;
    /// In characters, from 1.
    std::size_t column = 1;
    /// What stands there; empty at the end of the text.
    std::string word;
    /// The limit that was passed, if one was.
    std::size_t limit = 0;

    [[nodiscard]] const char* what() const noexcept override { return "not an expression"; }
};

/// Throws `SyntaxError`. The seed is that of all noise in it. Names may be in any letter case.
[[nodiscard]] Expression parseExpression(std::string_view text, std::uint32_t seed = 0);

/// All variables, constants and functions.
[[nodiscard]] std::vector<std::string_view> expressionNames();

} // namespace mortise::volume
