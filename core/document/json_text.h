#pragma once

#include "core/document/node.h"

namespace mortise {

/// The shortest digits that read back as the same number, in any locale. Zero has no sign.
void appendNumber(std::string& out, double value);

[[nodiscard]] std::string jsonText(std::string_view text);
/// An object on one line, from names and the JSON of their values.
[[nodiscard]] std::string jsonObject(const UnknownFields& fields);
[[nodiscard]] std::string jsonNumbers(std::initializer_list<double> values);
[[nodiscard]] std::string jsonNumber(double value);

[[nodiscard]] inline std::string jsonVector(const Vec3& v) {
    return jsonNumbers({v.x, v.y, v.z});
}

template <typename Items, typename Spell>
[[nodiscard]] std::string jsonList(const Items& items, const Spell& spell) {
    std::string out = "[";
    for (const auto& item : items)
        out.append(out.size() > 1 ? ", " : "").append(spell(item));
    return out + ']';
}

} // namespace mortise
