#pragma once

#include "core/geometry/triangle_mesh.h"
#include "core/planet/ground.h"
#include "core/planet/sight.h"

namespace mortise::planet {

/// How far chunks have come from their parent's shape, at 0, to their own, at 1, as time goes by.
struct Morph {
    /// In seconds: when it is 0, or would be.
    double start = 0;
    /// A second, and negative on the way back. 0: it stands at 1.
    double rate = 0;

    [[nodiscard]] double at(double now) const { return rate == 0 ? 1 : glm::clamp((now - start) * rate, 0.0, 1.0); }
    bool operator==(const Morph&) const = default;
};

/// The leaves of the tree at one moment. Together they are a closed surface, at every stage of their morphs.
struct Cut {
    struct Leaf {
        SharedChunk chunk;
        Morph morph;
        /// The vertices of a side follow the lesser of these two, as the neighbour's do.
        std::array<std::array<Morph, 2>, 4> sides{};
        /// The chunk's, side by side with the other leaves', since every frame reads them all.
        Extent extent;
        std::size_t triangles = 0;
    };

    std::shared_ptr<const Ground> ground;
    /// Only those with triangles.
    std::vector<Leaf> leaves;
    /// The radius of a ball that lies wholly under them.
    double core = 0;

    /// Chunks that are waiting to be built.
    std::size_t queued = 0;
    /// Of all chunks in the tree and in the cache.
    std::size_t bytes = 0;
    /// What the pixel error had to be multiplied by to stay within the budget.
    double strain = 1;
    /// Whether nothing more will change while the sight stays.
    bool settled = false;
};

/// All leaves, welded, in the planet's space. With `now`, as they are drawn at that time.
[[nodiscard]] TriangleMesh meshOf(const Cut& cut, std::optional<double> now = {});

/// How far along a ray of unit direction the first triangle is that faces it.
[[nodiscard]] std::optional<double> distanceAlong(const Cut& cut, const Vec3& from, const Vec3& direction);

} // namespace mortise::planet
