#include "ui/panels/quantity.h"

#include <QRegularExpression>

#include <array>
#include <cmath>
#include <numbers>

namespace mortise::ui {
namespace {

struct UnitName {
    Unit unit;
    QStringView name;
    double factor;
};

// A name stands before any name that it starts with.
constexpr std::array unitNames{
    UnitName{Unit::Metres, u"mm", 0.001},
    UnitName{Unit::Metres, u"cm", 0.01},
    UnitName{Unit::Metres, u"km", 1000},
    UnitName{Unit::Metres, u"m", 1},
    UnitName{Unit::Metres, u"ft", 0.3048},
    UnitName{Unit::Metres, u"in", 0.0254},
    UnitName{Unit::Degrees, u"deg", 1},
    UnitName{Unit::Degrees, u"°", 1},
    UnitName{Unit::Degrees, u"rad", 180 / std::numbers::pi},
};

/// Recursive descent. What cannot be read is NaN, which spreads to the result.
class QuantityReader {
public:
    QuantityReader(QStringView text, Unit unit) : rest_(text), unit_(unit) {}

    double whole() {
        const double value = sum();
        return rest_.trimmed().isEmpty() ? value : NAN;
    }

private:
    bool take(QStringView token) {
        rest_ = rest_.trimmed();
        if (!rest_.startsWith(token, Qt::CaseInsensitive))
            return false;
        rest_ = rest_.mid(token.size());
        return true;
    }

    double sum() {
        for (double value = product();;) {
            if (take(u"+"))
                value += product();
            else if (take(u"-"))
                value -= product();
            else
                return value;
        }
    }

    double product() {
        for (double value = factor();;) {
            if (take(u"*"))
                value *= factor();
            else if (take(u"/"))
                value /= factor();
            else
                return value;
        }
    }

    double factor() {
        if (take(u"-"))
            return -factor();
        const double value = take(u"(") ? bracketed() : number();
        for (const UnitName& name : unitNames)
            if (name.unit == unit_ && take(name.name))
                return value * name.factor;
        return value;
    }

    double bracketed() {
        const double value = sum();
        return take(u")") ? value : NAN;
    }

    double number() {
        static const QRegularExpression pattern(R"(^\+?[0-9]*[.,]?[0-9]*([eE][-+]?[0-9]+)?)");
        QString digits = pattern.match(rest_.toString()).captured();
        rest_ = rest_.mid(digits.size());
        bool valid = false;
        const double value = digits.replace(',', '.').toDouble(&valid);
        return valid ? value : NAN;
    }

    QStringView rest_;
    Unit unit_;
};

} // namespace

std::optional<double> parseQuantity(const QString& text, Unit unit) {
    // The bound on length is the bound on recursion.
    constexpr qsizetype longestText = 200;
    const double value = text.size() <= longestText ? QuantityReader(text, unit).whole() : NAN;
    return std::isfinite(value) ? std::optional(value) : std::nullopt;
}

QString formatNumber(double value) {
    QString text = QString::number(value, 'f', 5);
    while (text.endsWith('0'))
        text.chop(1);
    if (text.endsWith('.'))
        text.chop(1);
    return text == "-0" ? "0" : text;
}

} // namespace mortise::ui
