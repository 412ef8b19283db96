#pragma once

#include "core/geometry/vector.h"

#include <initializer_list>
#include <random>

namespace mortise::test {

/// Seeded choices that are the same with every standard library.
class Dice {
public:
    explicit Dice(std::uint64_t seed) : engine_(seed) {}

    /// Both ends included.
    int between(int low, int high) { return low + static_cast<int>(engine_() % static_cast<unsigned>(high - low + 1)); }
    std::size_t below(std::size_t count) { return engine_() % count; }
    double real(double low, double high) { return low + (high - low) * static_cast<double>(engine_() >> 11) * 0x1p-53; }
    bool chance(double probability) { return real(0, 1) < probability; }

    Vec3 vector(double low, double high) { return Vec3{real(low, high), real(low, high), real(low, high)}; }
    Vec3 wholeVector(int low, int high) { return Vec3{between(low, high), between(low, high), between(low, high)}; }

    template <typename T>
    T pick(std::initializer_list<T> choices) {
        return choices.begin()[below(choices.size())];
    }

private:
    std::mt19937_64 engine_;
};

} // namespace mortise::test
