#pragma once

#include "core/geometry/vector.h"

#include <array>
#include <cstdint>
#include <map>
#include <span>
#include <vector>

namespace mortise::volume {

/// Every result is held within this, so that no expression gives an infinity or a NaN, and bounds stay bounds.
inline constexpr double largestValue = 1e150;

enum class Opcode : std::uint8_t {
    X,
    Y,
    Z,
    Constant,
    Negate,
    Abs,
    Square,
    /// Of a negative number, 0.
    Sqrt,
    Sin,
    Cos,
    Add,
    Subtract,
    Multiply,
    /// 0 / 0 is 0.
    Divide,
    /// A negative base counts as 0. Whole exponents never get here: they become products.
    Power,
    Min,
    Max,
    Fbm,
    Ridged,
};

[[nodiscard]] constexpr int operandCount(Opcode opcode) {
    if (opcode <= Opcode::Constant)
        return 0;
    if (opcode <= Opcode::Cos)
        return 1;
    return opcode <= Opcode::Max ? 2 : 3;
}

/// The place of an instruction, which stands for its result.
using Term = std::uint32_t;

struct Instruction {
    Opcode opcode = Opcode::Constant;
    /// Earlier instructions.
    std::array<Term, 3> operands{};
    double constant = 0;
    /// For noise.
    int octaves = 0;
    std::uint32_t seed = 0;

    auto operator<=>(const Instruction&) const = default;
};

/// What an instruction with one or two operands makes of them.
[[nodiscard]] double resultOf(Opcode opcode, double a, double b);

/// A function of a point, as straight-line code whose last instruction gives the value.
class Expression {
public:
    /// The constant 0.
    Expression() = default;

    [[nodiscard]] std::span<const Instruction> instructions() const { return instructions_; }
    [[nodiscard]] bool uses(Opcode opcode) const;
    /// Roughly, in additions.
    [[nodiscard]] double cost() const;

    /// One point at a time. `evaluate` in batch.h gives the same bits, many times faster.
    [[nodiscard]] double valueAt(const Vec3& point) const;

    bool operator==(const Expression&) const = default;

private:
    friend class ExpressionBuilder;

    std::vector<Instruction> instructions_{1};
};

/// Assembles an expression. It folds constants, and computes what occurs twice only once.
class ExpressionBuilder {
public:
    using Point = std::array<Term, 3>;

    [[nodiscard]] Point point();
    [[nodiscard]] Term constant(double value);
    [[nodiscard]] Term apply(Opcode opcode, Term a, Term b = 0);
    [[nodiscard]] Term fractal(Opcode opcode, const Point& at, int octaves, std::uint32_t seed);

    [[nodiscard]] Term power(Term base, Term exponent);
    [[nodiscard]] Term length(std::span<const Term> parts);
    [[nodiscard]] Term clamp(Term value, Term low, Term high);
    [[nodiscard]] Point relativeTo(const Vec3& origin);
    [[nodiscard]] Term dot(const Point& point, const Vec3& direction);
    /// Another expression, of the given point.
    [[nodiscard]] Term call(const Expression& expression, const Point& at);

    [[nodiscard]] const Instruction& operator[](Term term) const { return instructions_[term]; }
    [[nodiscard]] std::size_t size() const { return instructions_.size(); }

    /// Leaves out what the result does not need.
    [[nodiscard]] Expression finish(Term result) const;

private:
    [[nodiscard]] Term add(const Instruction& instruction);

    std::vector<Instruction> instructions_;
    std::map<Instruction, Term> known_;
};

} // namespace mortise::volume
