#pragma once

#include "core/document/document.h"
#include "tests/support/dice.h"

namespace mortise::test {

/// Makes scenes on a coarse grid, where faces, edges and corners coincide all the time, and edits to them.
class RandomScenes {
public:
    /// If `turned`, nodes also turn by angles other than quarters.
    RandomScenes(std::uint64_t seed, bool turned) : dice_(seed), turned_(turned) {}

    /// Every operation, in groups, pass-through groups and instances of a prefab.
    [[nodiscard]] Scene scene(int brushes);
    /// A slab with enough small brushes on it that it is divided into cells.
    [[nodiscard]] Scene crowdedScene(int brushes);
    /// Any kind of edit, to the scene or to a prefab. The document may refuse it.
    [[nodiscard]] Edit editTo(const Document& document);

private:
    [[nodiscard]] std::vector<NodeTree> list(int brushes, int depth, bool withInstances);
    [[nodiscard]] Node brush();
    [[nodiscard]] Placement placement();
    [[nodiscard]] Operation operation();
    [[nodiscard]] Node altered(Node node);

    Dice dice_;
    bool turned_;
    double spread_ = 1;
};

[[nodiscard]] NodeTree boxAt(const Vec3& position, const Vec3& size, Operation operation = Operation::Add);

} // namespace mortise::test
