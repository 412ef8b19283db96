#include "core/document/spelling.h"

#include <algorithm>
#include <vector>

namespace mortise {
namespace {

bool sameLetter(char a, char b) {
    return lowerCase(a) == lowerCase(b);
}

/// Insertions, deletions, replacements and swaps of neighbours.
std::size_t slipsBetween(std::string_view a, std::string_view b) {
    std::vector<std::size_t> table((a.size() + 1) * (b.size() + 1));
    const auto cost = [&](std::size_t i, std::size_t j) -> std::size_t& { return table[i * (b.size() + 1) + j]; };
    for (std::size_t i = 0; i <= a.size(); ++i) {
        for (std::size_t j = 0; j <= b.size(); ++j) {
            if (i == 0 || j == 0) {
                cost(i, j) = i + j;
                continue;
            }
            const std::size_t replaced = cost(i - 1, j - 1) + (sameLetter(a[i - 1], b[j - 1]) ? 0 : 1);
            cost(i, j) = std::min({cost(i - 1, j) + 1, cost(i, j - 1) + 1, replaced});
            if (i > 1 && j > 1 && sameLetter(a[i - 1], b[j - 2]) && sameLetter(a[i - 2], b[j - 1]))
                cost(i, j) = std::min(cost(i, j), cost(i - 2, j - 2) + 1);
        }
    }
    return table.back();
}

} // namespace

std::string lowerCase(std::string text) {
    for (char& c : text)
        c = lowerCase(c);
    return text;
}

std::optional<std::string_view> nearestWord(std::string_view word, std::span<const std::string_view> known) {
    const std::size_t allowed = std::min<std::size_t>(word.size() / 3, 2);
    std::optional<std::string_view> nearest;
    // Of equally near words, the one that differs latest is the likelier: "side" is for "sides", not for "size".
    std::pair<std::size_t, std::ptrdiff_t> best{allowed + 1, 0};
    for (const std::string_view candidate : known) {
        if (word.size() > candidate.size() + allowed || candidate.size() > word.size() + allowed)
            continue;
        const std::pair distance{slipsBetween(word, candidate),
                                 word.end() - std::ranges::mismatch(word, candidate, sameLetter).in1};
        if (distance < best) {
            best = distance;
            nearest = candidate;
        }
    }
    return nearest;
}

} // namespace mortise
