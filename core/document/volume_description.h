#pragma once

#include "core/document/node.h"
#include "core/geometry/progress.h"
#include "core/volume/recipe.h"
#include "core/volume/viewer.h"

#include <functional>
#include <mutex>

namespace mortise {

namespace volume {
class Terrain;
}

/// What a `volume` node says, which never changes, and the work that was done on it. One that is made from another
/// goes on with the same chunks, so an edit costs what it touches. Any thread may use it.
struct VolumeDescription {
    explicit VolumeDescription(volume::Recipe recipe, const VolumeDescription* earlier = nullptr);
    /// Stands for fields that could not be read. The node keeps them as unknown ones.
    explicit VolumeDescription(std::string failure);

    [[nodiscard]] const volume::Recipe& recipe() const { return recipe_; }
    [[nodiscard]] bool readable() const { return readable_; }
    /// Why it has no shape, for the user, or empty. Some volumes turn out too large only in `shape`.
    [[nodiscard]] std::string failure() const;

    /// Null if there is a failure, or if it was cancelled. The same object for as long as anyone holds it.
    [[nodiscard]] std::shared_ptr<const MeshShape> shape(const std::optional<Viewer>& viewer = {},
                                                         Progress* progress = nullptr) const;
    /// Lends out the chunks, brought up to date with this recipe, unless there is a failure. It may take long.
    void visit(const std::function<void(volume::Terrain&)>& visitor) const;

private:
    struct Workshop;

    volume::Recipe recipe_;
    bool readable_ = true;
    std::string failure_;
    std::shared_ptr<Workshop> workshop_;

    mutable std::atomic<bool> tooLarge_ = false;
    /// Guarded by the workshop.
    mutable std::weak_ptr<const MeshShape> shape_;
    mutable std::optional<Viewer> viewer_;
};

/// Null for other nodes.
[[nodiscard]] const VolumeDescription* volumeOf(const Node& node);

/// Gives a volume node another recipe.
void setRecipe(Node& node, volume::Recipe recipe);

/// Swaps each step, at any depth, for what `change` makes of it. Returning nothing keeps the step.
[[nodiscard]] volume::Steps changedSteps(volume::Steps steps,
                                         const std::function<std::optional<volume::Step>(const volume::Step&)>& change);

} // namespace mortise
