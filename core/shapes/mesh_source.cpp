#include "core/shapes/mesh_source.h"

namespace mortise {

std::shared_ptr<const MeshShape> MeshSource::shape(const std::optional<Subdivision>& subdivision, MeshUse use) const {
    // Nothing under this lock may start parallel work: a waiting thread would take up a task that wants it too.
    const std::scoped_lock lock(mutex_);
    std::erase_if(made_, [](const Made& each) { return each.shape.expired(); });
    for (const Made& each : made_)
        if (auto held = each.shape.lock(); held && each.use == use && each.subdivision == subdivision)
            return held;
    latest_ = std::make_shared<const MeshShape>(subdivision ? subdivided(polygons_, *subdivision, use)
                                                            : shapeOf(polygons_, use));
    made_.push_back({subdivision, use, latest_});
    return latest_;
}

} // namespace mortise
