#pragma once

#include "core/build/builder.h"
#include "core/document/scene.h"

namespace mortise::test {

/// One solid's triangles by position alone, measured without any of the product's code.
struct SolidMesh {
    std::vector<std::array<Vec3, 3>> triangles;

    [[nodiscard]] static SolidMesh of(const Builder& builder, PartId model = PartId::None);
    [[nodiscard]] static SolidMesh of(Scene scene);

    void add(std::span<const std::shared_ptr<const Patch>> patches);

    /// Directed edges that no opposite one cancels.
    [[nodiscard]] int openEdges() const;
    [[nodiscard]] int flatTriangles() const;
    [[nodiscard]] double volume() const;
    [[nodiscard]] double area() const;
    [[nodiscard]] SolidMesh inFloats() const;

    bool operator==(const SolidMesh&) const = default;
};

} // namespace mortise::test
