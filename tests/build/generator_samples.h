#pragma once

#include "tests/support/dice.h"

#include <functional>
#include <map>
#include <string>

namespace mortise::test {

/// A generator with random parameters, and the volume that school geometry gives it.
struct GeneratorSample {
    /// Its fields in the scene file, each with a comma before it.
    std::string fields;
    double volume = 0;
};

/// By type.
[[nodiscard]] const std::map<std::string, std::function<GeneratorSample(Dice&)>>& generatorSamplers();

} // namespace mortise::test
