#pragma once

#include <cstdint>
#include <numeric>
#include <vector>

namespace mortise {

/// Numbers that are joined into sets. Each set is known by its least member.
class DisjointSets {
public:
    void reset(std::size_t count) {
        parents_.resize(count);
        std::iota(parents_.begin(), parents_.end(), 0);
    }

    [[nodiscard]] std::uint32_t setOf(std::uint32_t member) {
        while (parents_[member] != member)
            member = parents_[member] = parents_[parents_[member]];
        return member;
    }

    void join(std::uint32_t a, std::uint32_t b) {
        a = setOf(a);
        b = setOf(b);
        parents_[a < b ? b : a] = a < b ? a : b;
    }

private:
    std::vector<std::uint32_t> parents_;
};

} // namespace mortise
