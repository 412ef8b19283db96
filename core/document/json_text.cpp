#include "core/document/json_text.h"

#include <array>
#include <charconv>
#include <cmath>

namespace mortise {

void appendNumber(std::string& out, double value) {
    std::array<char, 48> digits{};
    const double size = std::abs(value);
    const auto format =
        size == 0 || (size >= 1e-6 && size < 1e15) ? std::chars_format::fixed : std::chars_format::scientific;
    out.append(digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), value + 0.0, format).ptr);
}

std::string jsonText(std::string_view text) {
    constexpr std::string_view hex = "0123456789abcdef";
    std::string out = "\"";
    for (const char c : text) {
        if (c == '"' || c == '\\')
            out += {'\\', c};
        else if (c == '\n')
            out += "\\n";
        else if (static_cast<unsigned char>(c) < ' ')
            out += {'\\', 'u', '0', '0', hex[c >> 4], hex[c & 15]};
        else
            out += c;
    }
    return out + '"';
}

std::string jsonObject(const UnknownFields& fields) {
    std::string out = "{";
    for (const auto& [name, value] : fields) {
        if (out.size() > 1)
            out += ", ";
        out.append(jsonText(name)).append(": ").append(value);
    }
    return out + '}';
}

std::string jsonNumbers(std::initializer_list<double> values) {
    std::string out = "[";
    for (const double value : values) {
        if (out.size() > 1)
            out += ", ";
        appendNumber(out, value);
    }
    return out + ']';
}

std::string jsonNumber(double value) {
    std::string out;
    appendNumber(out, value);
    return out;
}

} // namespace mortise
