#include "core/volume/expression/expression.h"

#include "core/volume/expression/noise.h"

#include <algorithm>
#include <cmath>

namespace mortise::volume {
namespace {

constexpr double largestWholeExponent = 1024;

double held(double value) {
    return std::clamp(value, -largestValue, largestValue);
}

} // namespace

double resultOf(Opcode opcode, double a, double b) {
    switch (opcode) {
    case Opcode::Negate: return -a;
    case Opcode::Abs: return std::abs(a);
    case Opcode::Square: return held(a * a);
    case Opcode::Sqrt: return std::sqrt(std::max(a, 0.0));
    case Opcode::Sin: return std::sin(a);
    case Opcode::Cos: return std::cos(a);
    case Opcode::Add: return held(a + b);
    case Opcode::Subtract: return held(a - b);
    case Opcode::Multiply: return held(a * b);
    case Opcode::Divide: return a == 0 ? 0 : held(a / b);
    case Opcode::Power: return held(std::pow(a > 0 ? a : 0.0, b));
    case Opcode::Min: return std::min(a, b);
    case Opcode::Max: return std::max(a, b);
    default: return 0;
    }
}

bool Expression::uses(Opcode opcode) const {
    return std::ranges::find(instructions_, opcode, &Instruction::opcode) != instructions_.end();
}

double Expression::cost() const {
    constexpr double dearInstruction = 20;
    double cost = 0;
    for (const Instruction& instruction : instructions_) {
        const Opcode opcode = instruction.opcode;
        const bool byLibrary = opcode == Opcode::Sin || opcode == Opcode::Cos || opcode == Opcode::Power;
        cost += 1 + dearInstruction * (instruction.octaves + (byLibrary ? 1 : 0));
    }
    return cost;
}

double Expression::valueAt(const Vec3& point) const {
    thread_local std::vector<double> values;
    values.resize(instructions_.size());
    for (std::size_t i = 0; i < instructions_.size(); ++i) {
        const Instruction& instruction = instructions_[i];
        const auto [a, b, c] = instruction.operands;
        switch (instruction.opcode) {
        case Opcode::X: values[i] = point.x; break;
        case Opcode::Y: values[i] = point.y; break;
        case Opcode::Z: values[i] = point.z; break;
        case Opcode::Constant: values[i] = instruction.constant; break;
        case Opcode::Fbm:
        case Opcode::Ridged: values[i] = fractalAt(instruction, {values[a], values[b], values[c]}); break;
        default: values[i] = resultOf(instruction.opcode, values[a], values[b]);
        }
    }
    return values.back();
}

Term ExpressionBuilder::add(const Instruction& instruction) {
    const auto [found, isNew] = known_.try_emplace(instruction, static_cast<Term>(instructions_.size()));
    if (isNew)
        instructions_.push_back(instruction);
    return found->second;
}

ExpressionBuilder::Point ExpressionBuilder::point() {
    return {add({Opcode::X}), add({Opcode::Y}), add({Opcode::Z})};
}

Term ExpressionBuilder::constant(double value) {
    return add({.constant = held(value)});
}

Term ExpressionBuilder::apply(Opcode opcode, Term a, Term b) {
    if (operandCount(opcode) == 1)
        b = a;
    if (instructions_[a].opcode == Opcode::Constant && instructions_[b].opcode == Opcode::Constant)
        return constant(resultOf(opcode, instructions_[a].constant, instructions_[b].constant));
    // Bounds on a square know that it is not negative.
    return add({opcode == Opcode::Multiply && a == b ? Opcode::Square : opcode, {a, b}});
}

Term ExpressionBuilder::fractal(Opcode opcode, const Point& at, int octaves, std::uint32_t seed) {
    return add({.opcode = opcode, .operands = at, .octaves = octaves, .seed = seed});
}

Term ExpressionBuilder::power(Term base, Term exponent) {
    const double count = instructions_[exponent].constant;
    if (instructions_[exponent].opcode != Opcode::Constant || count != std::floor(count) ||
        std::abs(count) > largestWholeExponent)
        return apply(Opcode::Power, base, exponent);
    if (count < 0)
        return apply(Opcode::Divide, constant(1), power(base, constant(-count)));
    if (count <= 1)
        return count == 0 ? constant(1) : base;
    const Term even = apply(Opcode::Square, power(base, constant(std::floor(count / 2))));
    return std::fmod(count, 2) == 0 ? even : apply(Opcode::Multiply, even, base);
}

Term ExpressionBuilder::length(std::span<const Term> parts) {
    Term sum = apply(Opcode::Square, parts.front());
    for (const Term part : parts.subspan(1))
        sum = apply(Opcode::Add, sum, apply(Opcode::Square, part));
    return apply(Opcode::Sqrt, sum);
}

Term ExpressionBuilder::clamp(Term value, Term low, Term high) {
    return apply(Opcode::Min, apply(Opcode::Max, value, low), high);
}

ExpressionBuilder::Point ExpressionBuilder::relativeTo(const Vec3& origin) {
    Point moved = point();
    for (int axis = 0; axis < 3; ++axis)
        moved[axis] = apply(Opcode::Subtract, moved[axis], constant(origin[axis]));
    return moved;
}

Term ExpressionBuilder::dot(const Point& point, const Vec3& direction) {
    Term sum = apply(Opcode::Multiply, point[0], constant(direction.x));
    for (int axis = 1; axis < 3; ++axis)
        sum = apply(Opcode::Add, sum, apply(Opcode::Multiply, point[axis], constant(direction[axis])));
    return sum;
}

Term ExpressionBuilder::call(const Expression& expression, const Point& at) {
    std::vector<Term> terms;
    terms.reserve(expression.instructions().size());
    for (Instruction instruction : expression.instructions()) {
        for (int i = 0; i < operandCount(instruction.opcode); ++i)
            instruction.operands[i] = terms[instruction.operands[i]];
        if (instruction.opcode <= Opcode::Z)
            terms.push_back(at[static_cast<std::size_t>(instruction.opcode)]);
        else
            terms.push_back(add(instruction));
    }
    return terms.back();
}

Expression ExpressionBuilder::finish(Term result) const {
    std::vector<bool> needed(result + 1);
    needed[result] = true;
    for (Term term = result + 1; term-- > 0;)
        for (int i = 0; needed[term] && i < operandCount(instructions_[term].opcode); ++i)
            needed[instructions_[term].operands[i]] = true;

    Expression expression;
    expression.instructions_.clear();
    std::vector<Term> renumbered(result + 1);
    for (Term term = 0; term <= result; ++term) {
        if (!needed[term])
            continue;
        renumbered[term] = static_cast<Term>(expression.instructions_.size());
        Instruction& kept = expression.instructions_.emplace_back(instructions_[term]);
        for (int i = 0; i < 3; ++i)
            kept.operands[i] = i < operandCount(kept.opcode) ? renumbered[kept.operands[i]] : 0;
    }
    return expression;
}

} // namespace mortise::volume
