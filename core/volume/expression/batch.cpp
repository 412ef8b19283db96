#include "core/volume/expression/batch.h"

#include "core/volume/expression/kernels.h"

#include <algorithm>
#include <cmath>

namespace mortise::volume {
namespace {

using Slopes = std::array<Lanes, 3>;

/// The derivatives of a result by each of its one or two operands.
void findPartials(Opcode opcode, const Lanes& a, const Lanes& b, const Lanes& result, std::size_t count,
                  Slopes& partials) {
    const auto each = [&](const auto& partialsAt) {
        for (std::size_t i = 0; i < count; ++i) {
            const Vec2 both = partialsAt(a.at[i], b.at[i], result.at[i]);
            partials[0].at[i] = both.x;
            partials[1].at[i] = both.y;
        }
    };
    const auto choice = [](bool first) { return first ? Vec2(1, 0) : Vec2(0, 1); };
    switch (opcode) {
    case Opcode::Negate: return each([](double, double, double) { return Vec2(-1, 0); });
    case Opcode::Abs: return each([](double x, double, double) { return Vec2(x < 0 ? -1 : 1, 0); });
    case Opcode::Square: return each([](double x, double, double) { return Vec2(2 * x, 0); });
    case Opcode::Sqrt: return each([](double, double, double r) { return Vec2(r > 0 ? 0.5 / r : 0, 0); });
    case Opcode::Sin: return each([](double x, double, double) { return Vec2(std::cos(x), 0); });
    case Opcode::Cos: return each([](double x, double, double) { return Vec2(-std::sin(x), 0); });
    case Opcode::Add: return each([](double, double, double) { return Vec2(1, 1); });
    case Opcode::Subtract: return each([](double, double, double) { return Vec2(1, -1); });
    case Opcode::Multiply: return each([](double x, double y, double) { return Vec2(y, x); });
    case Opcode::Divide: return each([](double, double y, double r) { return Vec2(1 / y, -r / y); });
    case Opcode::Min: return each([&](double x, double y, double) { return choice(x <= y); });
    case Opcode::Max: return each([&](double x, double y, double) { return choice(x >= y); });
    default:
        return each([](double x, double y, double r) { return x > 0 ? Vec2(r * y / x, r * std::log(x)) : Vec2(0); });
    }
}

/// The results of all instructions for one batch of points. Each thread keeps one.
class Registers {
public:
    void load(const Expression& expression, bool withSlopes) {
        code_ = expression.instructions();
        withSlopes_ = withSlopes;
        values_.resize(std::max(values_.size(), code_.size()));
        slopes_.resize(std::max(slopes_.size(), withSlopes ? code_.size() : 0));
    }

    void run(std::span<const Vec3> points) {
        count_ = (points.size() + laneMultiple - 1) / laneMultiple * laneMultiple;
        for (std::size_t term = 0; term < code_.size(); ++term) {
            if (operandCount(code_[term].opcode) == 0)
                runInput(term, points);
            else
                runOperation(term);
        }
    }

    [[nodiscard]] double value(std::size_t lane) const { return values_[code_.size() - 1].at[lane]; }
    [[nodiscard]] Vec3 gradient(std::size_t lane) const {
        const Slopes& slopes = slopes_[code_.size() - 1];
        return {slopes[0].at[lane], slopes[1].at[lane], slopes[2].at[lane]};
    }

private:
    void runInput(std::size_t term, std::span<const Vec3> points) {
        const auto input = static_cast<int>(code_[term].opcode);
        std::fill_n(values_[term].at, count_, code_[term].constant);
        if (code_[term].opcode != Opcode::Constant)
            for (std::size_t i = 0; i < points.size(); ++i)
                values_[term].at[i] = points[i][input];
        for (int axis = 0; withSlopes_ && axis < 3; ++axis)
            std::fill_n(slopes_[term][axis].at, count_, axis == input ? 1.0 : 0.0);
    }

    void runOperation(std::size_t term) {
        const Instruction& instruction = code_[term];
        const auto [a, b, c] = instruction.operands;
        if (instruction.octaves > 0) {
            runFractal(instruction, {&values_[a], &values_[b], &values_[c]}, count_, values_[term],
                       withSlopes_ ? partials_.data() : nullptr);
        } else {
            runArithmetic(instruction.opcode, values_[a], values_[b], count_, values_[term]);
            if (withSlopes_)
                findPartials(instruction.opcode, values_[a], values_[b], values_[term], count_, partials_);
        }
        if (withSlopes_)
            applyChainRule(term);
    }

    void applyChainRule(std::size_t term) {
        bool first = true;
        for (int i = 0; i < operandCount(code_[term].opcode); ++i) {
            const Term operand = code_[term].operands[i];
            if (code_[operand].opcode == Opcode::Constant)
                continue;
            for (int axis = 0; axis < 3; ++axis)
                runProduct(partials_[i], slopes_[operand][axis], !first, count_, slopes_[term][axis]);
            first = false;
        }
        if (first)
            slopes_[term] = {};
    }

    std::span<const Instruction> code_;
    bool withSlopes_ = false;
    std::size_t count_ = 0;
    std::vector<Lanes> values_;
    std::vector<Slopes> slopes_;
    Slopes partials_{};
};

} // namespace

void evaluate(const Expression& expression, std::span<const Vec3> points, std::span<double> values) {
    evaluate(expression, points, values, {});
}

void evaluate(const Expression& expression, std::span<const Vec3> points, std::span<double> values,
              std::span<Vec3> gradients) {
    thread_local Registers registers;
    registers.load(expression, !gradients.empty());
    for (std::size_t first = 0; first < points.size(); first += batchSize) {
        const std::size_t count = std::min(batchSize, points.size() - first);
        registers.run(points.subspan(first, count));
        for (std::size_t lane = 0; lane < count; ++lane)
            values[first + lane] = registers.value(lane);
        for (std::size_t lane = 0; lane < count && !gradients.empty(); ++lane)
            gradients[first + lane] = registers.gradient(lane);
    }
}

} // namespace mortise::volume
