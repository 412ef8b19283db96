#include "core/assets/property_values.h"

#include <algorithm>
#include <charconv>
#include <cmath>

namespace mortise {

const std::string* valueOf(const Properties& properties, std::string_view key) {
    const auto found = std::ranges::find(properties, key, &Properties::value_type::first);
    return found == properties.end() ? nullptr : &found->second;
}

std::vector<double> numbersIn(const std::string& value) {
    constexpr std::string_view separators = " \t,[]+";
    std::vector<double> numbers;
    for (std::size_t at = value.find_first_not_of(separators); at != std::string::npos;) {
        double number = 0;
        const auto [end, failure] = std::from_chars(value.data() + at, value.data() + value.size(), number);
        if (failure != std::errc() || !std::isfinite(number))
            return {};
        numbers.push_back(number);
        at = value.find_first_not_of(separators, end - value.data());
    }
    return numbers;
}

std::vector<double> numbersOf(const Properties& properties, std::initializer_list<std::string_view> keys) {
    for (const std::string_view key : keys)
        if (const std::string* value = valueOf(properties, key))
            if (std::vector<double> numbers = numbersIn(*value); !numbers.empty())
                return numbers;
    return {};
}

std::optional<Vec3> colourIn(const std::vector<double>& numbers) {
    if (numbers.size() < 3)
        return std::nullopt;
    const Vec3 colour{numbers[0], numbers[1], numbers[2]};
    return glm::clamp(colour / (largestComponent(colour) > 1 ? 255.0 : 1.0), 0.0, 1.0);
}

Vec3 linearFromSrgb(Vec3 colour) {
    for (int i = 0; i < 3; ++i)
        colour[i] = colour[i] <= 0.04045 ? colour[i] / 12.92 : std::pow((colour[i] + 0.055) / 1.055, 2.4);
    return colour;
}

} // namespace mortise
