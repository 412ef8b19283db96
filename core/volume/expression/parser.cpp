#include "core/volume/expression/parser.h"

#include "core/volume/expression/noise.h"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <numbers>

namespace mortise::volume {
namespace {

using Fault = SyntaxError::Kind;

constexpr std::size_t mostInstructions = 10'000;
constexpr std::size_t deepestNesting = 200;

struct Function {
    std::string_view name;
    std::size_t fewest = 1;
    std::size_t most = 1;
    /// `Constant` for those that are made of several instructions.
    Opcode opcode = Opcode::Constant;
};

constexpr auto functions = std::to_array<Function>({{"abs", 1, 1, Opcode::Abs},
                                                    {"sqrt", 1, 1, Opcode::Sqrt},
                                                    {"sin", 1, 1, Opcode::Sin},
                                                    {"cos", 1, 1, Opcode::Cos},
                                                    {"min", 2, mostInstructions, Opcode::Min},
                                                    {"max", 2, mostInstructions, Opcode::Max},
                                                    {"noise", 3, 3, Opcode::Fbm},
                                                    {"fbm", 4, 4, Opcode::Fbm},
                                                    {"ridged", 4, 4, Opcode::Ridged},
                                                    {"length", 1, mostInstructions},
                                                    {"clamp", 3, 3},
                                                    {"mix", 3, 3},
                                                    {"smoothstep", 3, 3}});

bool isDigit(char c) {
    return c >= '0' && c <= '9';
}

bool isLetter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
}

bool continuesCharacter(char c) {
    return (static_cast<unsigned char>(c) & 0xC0) == 0x80;
}

/// Recursive descent, from sums down to single values.
class Parser {
public:
    Parser(std::string_view text, std::uint32_t seed) : text_(text), seed_(seed) {}

    Expression parse() {
        const Term result = sum();
        if (place() < text_.size())
            fail(Fault::OperatorExpected, place());
        return builder_.finish(result);
    }

private:
    Term sum() {
        Term left = product();
        while (const char sign = takeOneOf("+-"))
            left = builder_.apply(sign == '+' ? Opcode::Add : Opcode::Subtract, left, product());
        return left;
    }

    Term product() {
        Term left = signedPower();
        while (const char sign = takeOneOf("*/"))
            left = builder_.apply(sign == '*' ? Opcode::Multiply : Opcode::Divide, left, signedPower());
        return left;
    }

    /// -x^2 is -(x^2), and 2^3^2 is 2^(3^2).
    Term signedPower() {
        if (++depth_ > deepestNesting || builder_.size() > mostInstructions)
            fail(Fault::TooLong, place());
        const char sign = takeOneOf("+-");
        Term term = sign ? signedPower() : value();
        if (sign == '-')
            term = builder_.apply(Opcode::Negate, term);
        else if (!sign && takeOneOf("^"))
            term = builder_.power(term, signedPower());
        --depth_;
        return term;
    }

    Term value() {
        if (takeOneOf("(")) {
            const Term inner = sum();
            close();
            return inner;
        }
        const char first = place() < text_.size() ? text_[at_] : '\0';
        if (isDigit(first) || first == '.')
            return number();
        if (!isLetter(first))
            fail(Fault::ValueExpected, at_);
        return named();
    }

    Term number() {
        double number = 0;
        const auto [end, error] = std::from_chars(text_.data() + at_, text_.data() + text_.size(), number);
        if (error != std::errc() || number > largestValue)
            fail(Fault::BadNumber, at_);
        at_ = static_cast<std::size_t>(end - text_.data());
        return builder_.constant(number);
    }

    Term named() {
        const std::size_t start = at_;
        std::string name;
        for (; at_ < text_.size() && (isLetter(text_[at_]) || isDigit(text_[at_])); ++at_)
            name += static_cast<char>(text_[at_] >= 'A' && text_[at_] <= 'Z' ? text_[at_] - 'A' + 'a' : text_[at_]);
        if (name == "x" || name == "y" || name == "z")
            return builder_.point()[static_cast<std::size_t>(name[0] - 'x')];
        if (name == "pi")
            return builder_.constant(std::numbers::pi);
        const auto* function = std::ranges::find(functions, name, &Function::name);
        if (function == functions.end())
            fail(Fault::UnknownName, start);
        if (!takeOneOf("("))
            fail(Fault::OpenerExpected, place());

        std::vector<Term> arguments;
        std::size_t lastArgument = 0;
        do {
            lastArgument = place();
            arguments.push_back(sum());
        } while (takeOneOf(","));
        close();
        if (arguments.size() < function->fewest)
            fail(Fault::TooFewArguments, start, function->fewest);
        if (arguments.size() > function->most)
            fail(Fault::TooManyArguments, start, function->most);
        if (operandCount(function->opcode) < 3)
            return call(*function, arguments);
        const int octaves = arguments.size() > 3 ? octavesIn(arguments[3], lastArgument) : 1;
        return builder_.fractal(function->opcode, {arguments[0], arguments[1], arguments[2]}, octaves, seed_);
    }

    [[nodiscard]] int octavesIn(Term term, std::size_t where) const {
        const double count = builder_[term].constant;
        if (count < 1 || count > noise::mostOctaves || count != std::floor(count))
            fail(Fault::BadOctaves, where, noise::mostOctaves);
        return static_cast<int>(count);
    }

    Term call(const Function& function, std::span<const Term> given) {
        ExpressionBuilder& b = builder_;
        if (function.name == "length")
            return b.length(given);
        if (function.name == "clamp")
            return b.clamp(given[0], given[1], given[2]);
        if (function.name == "mix") {
            const Term span = b.apply(Opcode::Subtract, given[1], given[0]);
            return b.apply(Opcode::Add, given[0], b.apply(Opcode::Multiply, span, given[2]));
        }
        if (function.name == "smoothstep")
            return smoothstep(given[0], given[1], given[2]);
        if (given.size() == 1)
            return b.apply(function.opcode, given[0]);
        Term result = given[0];
        for (const Term next : given.subspan(1))
            result = b.apply(function.opcode, result, next);
        return result;
    }

    Term smoothstep(Term from, Term to, Term value) {
        ExpressionBuilder& b = builder_;
        const Term past = b.apply(Opcode::Subtract, value, from);
        const Term share = b.apply(Opcode::Divide, past, b.apply(Opcode::Subtract, to, from));
        const Term zero = b.constant(0);
        const Term one = b.constant(1);
        const Term t = b.clamp(share, zero, one);
        const Term twice = b.apply(Opcode::Add, t, t);
        const Term rest = b.apply(Opcode::Subtract, b.constant(3), twice);
        // It is within 0 and 1 anyway, but intervals would not know.
        return b.apply(Opcode::Min, b.apply(Opcode::Multiply, b.apply(Opcode::Square, t), rest), one);
    }

    void close() {
        if (!takeOneOf(")"))
            fail(Fault::CloserExpected, place());
    }

    /// Where the next token starts.
    std::size_t place() {
        at_ = std::min(text_.find_first_not_of(" \t\r\n", at_), text_.size());
        return at_;
    }

    char takeOneOf(std::string_view signs) {
        const bool found = place() < text_.size() && signs.find(text_[at_]) != std::string_view::npos;
        return found ? text_[at_++] : '\0';
    }

    [[noreturn]] void fail(Fault kind, std::size_t where, std::size_t limit = 0) const {
        const auto inWord = [](char c) { return isLetter(c) || isDigit(c) || c == '.'; };
        std::size_t end = std::min(where + 1, text_.size());
        while (end < text_.size() && (inWord(text_[where]) ? inWord(text_[end]) : continuesCharacter(text_[end])))
            ++end;
        SyntaxError error;
        error.kind = kind;
        error.column = where + 1 - std::ranges::count_if(text_.substr(0, where), continuesCharacter);
        error.word = text_.substr(where, end - where);
        error.limit = limit;
        throw error;
    }

    std::string_view text_;
    std::uint32_t seed_;
    std::size_t at_ = 0;
    std::size_t depth_ = 0;
    ExpressionBuilder builder_;
};

} // namespace

Expression parseExpression(std::string_view text, std::uint32_t seed) {
    return Parser(text, seed).parse();
}

std::vector<std::string_view> expressionNames() {
    std::vector<std::string_view> names{"x", "y", "z", "pi"};
    for (const Function& function : functions)
        names.push_back(function.name);
    return names;
}

} // namespace mortise::volume
