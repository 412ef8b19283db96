#pragma once

#include "core/document/scene.h"

namespace mortise::test {

struct TrueMeasures {
    double volume = 0;
    double area = 0;
};

/// The world solid of a scene of boxes and hulls, by CGAL's Nef polyhedra in rational numbers.
[[nodiscard]] TrueMeasures measureExactly(const Scene& scene);

} // namespace mortise::test
