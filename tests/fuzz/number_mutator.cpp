// Changed bytes seldom leave a text that parses. Half of the mutations therefore swap one number for an awkward one.

#include <algorithm>
#include <array>
#include <random>
#include <string>
#include <string_view>
#include <vector>

namespace {

using Random = std::minstd_rand;

std::vector<std::string_view> numbersIn(std::string_view text) {
    std::vector<std::string_view> numbers;
    for (std::size_t end = 0;;) {
        const std::size_t start = text.find_first_of("-0123456789", end);
        if (start == std::string_view::npos)
            return numbers;
        end = std::min(text.find_first_not_of("-0123456789.e", start), text.size());
        numbers.push_back(text.substr(start, end - start));
    }
}

std::string_view oneOf(const auto& choices, Random& random) {
    return choices[random() % choices.size()];
}

std::string replacementFor(std::string_view number, const std::vector<std::string_view>& others, Random& random) {
    constexpr auto ordinary = std::to_array({"0", "1", "-1", "2", "3", "0.5", "0.1", "45", "90", "180", "360", "-360"});
    constexpr auto extreme = std::to_array({"-0.0", "1e-5", "3e-7", "1e-12", "1e-300", "4000", "65535", "-65536",
                                            "2147483647", "4294967296", "9223372036854775808", "1e150", "-1e308"});
    constexpr auto hairs = std::to_array({"0001", "000001", "0000003", "000000000001"});
    switch (random() % 4) {
    case 0: return std::string(oneOf(ordinary, random));
    case 1: return std::string(oneOf(extreme, random));
    case 2: return std::string(oneOf(others, random));
    default:
        return std::string(number)
            .append(number.find('.') == std::string_view::npos ? "." : "")
            .append(oneOf(hairs, random));
    }
}

} // namespace

// NOLINTBEGIN(readability-identifier-naming): libFuzzer knows them by these names
extern "C" std::size_t LLVMFuzzerMutate(char* data, std::size_t size, std::size_t room);

extern "C" std::size_t LLVMFuzzerCustomMutator(char* data, std::size_t size, std::size_t room, unsigned seed) {
    Random random(seed);
    const std::vector<std::string_view> numbers = numbersIn({data, size});
    if (numbers.empty() || random() % 2 == 0)
        return LLVMFuzzerMutate(data, size, room);
    const std::string_view number = oneOf(numbers, random);
    std::string text(data, size);
    text.replace(static_cast<std::size_t>(number.data() - data), number.size(),
                 replacementFor(number, numbers, random));
    return text.copy(data, room);
}
// NOLINTEND(readability-identifier-naming)
