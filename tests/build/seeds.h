#pragma once

#include <QByteArray>

#include <algorithm>

namespace mortise::test {

/// MORTISE_SOAK=N runs N times as many seeds.
inline int seeds(int usual) {
    return usual * std::max(1, qEnvironmentVariableIntValue("MORTISE_SOAK"));
}

inline QByteArray seedName(int seed) {
    return "seed " + QByteArray::number(seed);
}

} // namespace mortise::test
