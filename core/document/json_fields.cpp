#include "core/document/json_fields.h"

#include "core/document/spelling.h"

#include <algorithm>
#include <cmath>

namespace mortise {

std::uint32_t readWhole(JsonReader& json, std::string_view field, std::uint32_t least, std::uint32_t most) {
    const double value = json.number();
    if (value < least || value > most || value != std::floor(value))
        throw json.error(
            Error::tr("%1 must be a whole number from %2 to %3").arg(inQuotes(field)).arg(least).arg(most));
    return static_cast<std::uint32_t>(value);
}

std::size_t readChoice(JsonReader& json, std::string_view field, Names names) {
    const std::string given = json.text();
    const auto found = std::ranges::find(names, given);
    if (found != names.end())
        return static_cast<std::size_t>(found - names.begin());
    QStringList all;
    for (const std::string_view name : names)
        all << QString::fromUtf8(QByteArrayView(name));
    throw json.error(
        Error::tr("%1 is %2, but must be one of: %3").arg(inQuotes(field), inQuotes(given), all.join(u", ")));
}

std::vector<Vec3> readPoints(JsonReader& json) {
    std::vector<Vec3> points;
    for (json.enterArray(); json.nextItem();)
        points.push_back(json.numbers<3>());
    return points;
}

std::optional<JsonReader> findField(JsonReader json, std::string_view field) {
    for (std::string name; json.nextField(name); json.skip())
        if (name == field)
            return json;
    return std::nullopt;
}

QString slipWarning(std::string_view name, Names known) {
    const auto nearest = nearestWord(name, known);
    if (!nearest || nearest == name)
        return {};
    return Error::tr("%1 is not a known field; did you mean %2?").arg(inQuotes(name), inQuotes(*nearest));
}

QString suggestionFor(std::string_view word, Names known) {
    const auto nearest = nearestWord(word, known);
    return nearest ? Error::tr("; did you mean %1?").arg(inQuotes(*nearest)) : QString();
}

QString whyMissing(JsonReader json, std::string_view field, const QString& otherwise) {
    for (std::string name; json.nextField(name); json.skip())
        if (QString slip = slipWarning(name, {&field, 1}); !slip.isEmpty())
            return slip;
    return otherwise.isEmpty() ? Error::tr("%1 is missing").arg(inQuotes(field)) : otherwise;
}

} // namespace mortise
