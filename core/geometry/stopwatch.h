#pragma once

#include <chrono>
#include <utility>

namespace mortise {

class Stopwatch {
public:
    [[nodiscard]] double milliseconds() const { return Milliseconds(Clock::now() - start_).count(); }

    /// The same, and it starts again.
    double lap() {
        const Clock::time_point now = Clock::now();
        return Milliseconds(now - std::exchange(start_, now)).count();
    }

private:
    using Clock = std::chrono::steady_clock;
    using Milliseconds = std::chrono::duration<double, std::milli>;

    Clock::time_point start_ = Clock::now();
};

} // namespace mortise
