#include "core/volume/expression/batch.h"
#include "core/volume/expression/interval.h"
#include "core/volume/expression/parser.h"
#include "tests/support/dice.h"
#include "tests/support/suite.h"

#include <QScopeGuard>
#include <QTest>

#include <hwy/targets.h>

namespace mortise::volume {
namespace {

/// With `smooth`, it has no kink and no pole.
std::string randomText(test::Dice& dice, int depth, bool smooth) {
    if (depth == 0)
        return dice.pick({"x", "y", "z", "x", "y", "z", "0.37", "2", "(-1.5)"});
    const char* pattern =
        smooth || dice.chance(0.5)
            ? dice.pick({"(# + #)", "(# - #)", "(# * #)", "(# / (2 + #^2))", "sin(#)", "cos(#)", "length(#, #, 1)",
                         "noise(#, #, #)", "fbm(#, #, #, 3)", "(1 + #^2)^sin(#)", "-#", "mix(#, #, 0.3)"})
            : dice.pick({"(# / #)", "(#)^(#)", "(#)^3", "(#)^-2", "sqrt(#)", "abs(#)", "min(#, #)", "max(#, #, #)",
                         "clamp(#, #, #)", "ridged(#, #, #, 4)", "smoothstep(#, #, #)", "(0 * #)", "(1e140 * #)"});
    std::string text;
    for (const char c : std::string_view(pattern))
        text += c == '#' ? randomText(dice, dice.between(0, depth - 1), smooth) : std::string(1, c);
    return text;
}

SyntaxError faultIn(const std::string& text) {
    try {
        std::ignore = parseExpression(text);
    } catch (const SyntaxError& error) {
        return error;
    }
    SyntaxError none;
    none.column = 0;
    return none;
}

} // namespace

class ExpressionTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void operatorsBindAsInMathematics() {
        const std::vector<std::pair<const char*, double>> cases{{"1 + 2 * 3", 7},
                                                                {"-x^2", -9},
                                                                {"2^3^2", 512},
                                                                {"2^-1", 0.5},
                                                                {"8 / 4 / 2", 1},
                                                                {"1 - 2 - 3", -4},
                                                                {"(-x)^3", -27},
                                                                {"Length(X, y)", 5},
                                                                {"min(x, y, z)", -12},
                                                                {"clamp(z, 0, 1)", 0},
                                                                {"length(x,y,z)", 13},
                                                                {"1e2 + .5", 100.5},
                                                                {"sqrt(z)", 0},
                                                                {"mix(x, y, 0.5)", 3.5},
                                                                {"smoothstep(2, 4, x)", 0.5},
                                                                {"y^0.5", 2},
                                                                {"0 / 0", 0},
                                                                {"cos(pi)", -1}};
        for (const auto& [text, value] : cases)
            QVERIFY2(parseExpression(text).valueAt({3, 4, -12}) == value, text);
    }

    void aMistakeIsNamedWithItsColumn() {
        using enum SyntaxError::Kind;
        const std::vector<std::tuple<std::string, SyntaxError::Kind, std::size_t, std::string>> cases{
            {"", ValueExpected, 1, ""},
            {"x + * 2", ValueExpected, 5, "*"},
            {"2 x", OperatorExpected, 3, "x"},
            {"length(x, y", CloserExpected, 12, ""},
            {"1 + lenght(x)", UnknownName, 5, "lenght"},
            {"sin x", OpenerExpected, 5, "x"},
            {"noise(x, y)", TooFewArguments, 1, "noise"},
            {"y - abs(x, y)", TooManyArguments, 5, "abs"},
            {"fbm(x, y, z, 2.5)", BadOctaves, 14, "2.5"},
            {"fbm(x, y, z, x)", BadOctaves, 14, "x"},
            {"1e999", BadNumber, 1, "1e999"},
            {"x − 1", OperatorExpected, 3, "−"},
            {std::string(100'000, '('), TooLong, 201, "("}};
        for (const auto& [text, kind, column, word] : cases) {
            const SyntaxError error = faultIn(text);
            QVERIFY2(error.kind == kind && error.column == column && error.word == word, text.substr(0, 30).c_str());
        }
    }

    void noiseDependsOnItsSeedAndSpreadsBothWays() {
        const Expression first = parseExpression("noise(x, y, z)", 1);
        const Expression second = parseExpression("noise(x, y, z)", 2);
        double sum = 0;
        double squares = 0;
        double together = 0;
        constexpr int count = 8000;
        for (int i = 0; i < count; ++i) {
            const Vec3 point{i % 20, i / 20 % 20, i / 400};
            sum += first.valueAt(point);
            squares += first.valueAt(point) * first.valueAt(point);
            together += first.valueAt(point) * second.valueAt(point);
        }
        QVERIFY(std::abs(sum / count) < 0.02);
        QVERIFY(squares / count > 0.03);
        QVERIFY(std::abs(together) < 0.1 * squares);
    }

    void everyInstructionSetGivesTheBitsOfTheScalarPath() {
        const auto restore = qScopeGuard([] { hwy::SetSupportedTargetsForTest(0); });
        for (const auto target : hwy::SupportedAndGeneratedTargets()) {
            hwy::SetSupportedTargetsForTest(target);
            test::Dice dice(1);
            for (int round = 0; round < 300; ++round) {
                const std::string text = randomText(dice, 4, false);
                const Expression expression = parseExpression(text, round);
                std::vector<Vec3> points(dice.between(1, 300));
                for (Vec3& point : points)
                    point = dice.chance(0.3) ? dice.wholeVector(-2, 2) : dice.vector(-50, 50);
                std::vector<double> values(points.size());
                std::vector<double> again(points.size());
                std::vector<Vec3> gradients(points.size());
                evaluate(expression, points, values);
                evaluate(expression, points, again, gradients);
                for (std::size_t i = 0; i < points.size(); ++i)
                    QVERIFY2(values[i] == expression.valueAt(points[i]) && again[i] == values[i], text.c_str());
            }
        }
    }

    void intervalsHoldEverySample() {
        test::Dice dice(2);
        for (int round = 0; round < 4000; ++round) {
            const std::string text = round % 4 == 0 ? "fbm(x, y, z, 2)" : randomText(dice, 4, false);
            const Expression expression = parseExpression(text, round);
            const Vec3 low = dice.chance(0.2) ? dice.wholeVector(-2, 1) : dice.vector(-5, 5);
            const Bounds box{low, low + dice.vector(0, 1) * dice.pick({0.0, 0.01, 0.1, 0.4, 5.0})};
            const Interval range = rangeOf(expression, box);
            for (int sample = 0; sample < 40; ++sample) {
                const Vec3 share = sample < 8 ? Vec3(sample & 1, sample >> 1 & 1, sample >> 2) : dice.vector(0, 1);
                const Vec3 point = glm::clamp(glm::mix(box.low, box.high, share), box.low, box.high);
                QVERIFY2(range.contains(expression.valueAt(point)), text.c_str());
            }
        }
    }

    void intervalsOfNoiseNarrowWithTheBox() {
        const Interval range = rangeOf(parseExpression("fbm(x, y, z, 3)"), {Vec3(0.3), Vec3(0.31)});
        QVERIFY(range.high - range.low < 0.1);
    }

    void gradientsMatchFiniteDifferences() {
        test::Dice dice(3);
        int checked = 0;
        for (int round = 0; round < 1500; ++round) {
            const bool smooth = round % 2 == 0;
            const std::string text = randomText(dice, smooth ? 3 : 1, smooth);
            const Expression expression = parseExpression(text, round);
            const std::array points{dice.vector(-2, 2)};
            std::array<double, 1> value{};
            std::array<Vec3, 1> gradient{};
            evaluate(expression, points, value, gradient);
            for (int axis = 0; axis < 3; ++axis) {
                Vec3 step{0};
                step[axis] = 2e-4;
                const double ahead = (expression.valueAt(points[0] + step) - value[0]) / step[axis];
                const double behind = (value[0] - expression.valueAt(points[0] - step)) / step[axis];
                const double tolerance = 0.01 * (1 + std::abs(ahead));
                // Differences say nothing across a kink.
                if (std::abs(ahead - behind) > tolerance)
                    continue;
                ++checked;
                QVERIFY2(std::abs(gradient[0][axis] - (ahead + behind) / 2) < tolerance / 2, text.c_str());
            }
        }
        QVERIFY(checked > 4300);
    }
};

MORTISE_SUITE(ExpressionTest);

} // namespace mortise::volume

#include "expression_test.moc"
