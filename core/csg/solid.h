#pragma once

#include "core/csg/operation.h"
#include "core/csg/patch.h"
#include "core/geometry/transform.h"

#include <memory>
#include <span>

namespace mortise {

/// A tree of brushes and meshes with its closed surface, for programs that use Mortise as a library.
/// An update costs what the changes since the last one touch, and runs on all cores.
/// What cannot be done throws `std::invalid_argument`, and changes nothing.
class Solid {
public:
    /// The id of a node that is removed may be given out again after the next update.
    enum class Id : std::uint32_t { Root = 0 };

    Solid();
    Solid(Solid&&) noexcept;
    Solid& operator=(Solid&&) noexcept;
    ~Solid();

    /// These add to the end of a list. A group's list is evaluated alone, and then combined by its operation.
    Id addGroup(Operation operation = Operation::Add, Id parent = Id::Root);
    Id addBrush(std::span<const Plane> planes, Operation operation = Operation::Add, Id parent = Id::Root);
    /// The mesh must be closed, over shared vertices.
    Id addMesh(const TriangleMesh& mesh, const Transform& placement, Operation operation = Operation::Add,
               Id parent = Id::Root);
    void setPlanes(Id brush, std::span<const Plane> planes);
    /// With all under it.
    void remove(Id node);

    /// Returns the brushes and meshes whose patches may have changed, removed ones too.
    std::vector<Id> update();
    /// What a brush or a mesh gave to the surface at the last update.
    [[nodiscard]] std::vector<std::shared_ptr<const Patch>> patchesOf(Id node) const;
    /// The whole surface as of the last update, welded.
    [[nodiscard]] TriangleMesh surface() const;

private:
    struct State;
    std::unique_ptr<State> state_;
};

/// In the order -X, +X, -Y, +Y, -Z, +Z.
[[nodiscard]] std::vector<Plane> boxPlanes(const Vec3& size, const Placement& placement = {});

} // namespace mortise
