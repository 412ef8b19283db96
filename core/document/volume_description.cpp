#include "core/document/volume_description.h"

#include "core/document/volume_check.h"
#include "core/volume/terrain.h"

namespace mortise {

struct VolumeDescription::Workshop {
    std::mutex mutex;
    volume::Terrain terrain;
};

VolumeDescription::VolumeDescription(volume::Recipe recipe, const VolumeDescription* earlier)
    : recipe_(std::move(recipe)), failure_(faultIn(recipe_).toStdString()),
      workshop_(earlier ? earlier->workshop_ : std::make_shared<Workshop>()) {}

VolumeDescription::VolumeDescription(std::string failure)
    : readable_(false), failure_(std::move(failure)), workshop_(std::make_shared<Workshop>()) {}

std::string VolumeDescription::failure() const {
    return tooLarge_ ? tooLargeMessage(recipe_).toStdString() : failure_;
}

std::shared_ptr<const MeshShape> VolumeDescription::shape(const std::optional<Viewer>& viewer,
                                                          Progress* progress) const {
    if (!failure_.empty())
        return nullptr;
    const std::scoped_lock lock(workshop_->mutex);
    if (auto known = shape_.lock(); known && viewer == viewer_)
        return known;
    workshop_->terrain.follow(recipe_);
    std::optional<MeshShape> made = workshop_->terrain.mesh(viewer, progress);
    tooLarge_ = !made && !(progress && progress->cancelled);
    auto shape = made ? std::make_shared<const MeshShape>(std::move(*made)) : nullptr;
    shape_ = shape;
    viewer_ = viewer;
    return shape;
}

void VolumeDescription::visit(const std::function<void(volume::Terrain&)>& visitor) const {
    if (!failure().empty())
        return;
    const std::scoped_lock lock(workshop_->mutex);
    workshop_->terrain.follow(recipe_);
    visitor(workshop_->terrain);
}

bool VolumeContent::operator==(const VolumeContent& other) const {
    return description == other.description ||
           (description && other.description && description->readable() && other.description->readable() &&
            description->recipe() == other.description->recipe());
}

const VolumeDescription* volumeOf(const Node& node) {
    const auto* content = std::get_if<VolumeContent>(&node.content);
    return content ? content->description.get() : nullptr;
}

void setRecipe(Node& node, volume::Recipe recipe) {
    node.content = VolumeContent{std::make_shared<const VolumeDescription>(std::move(recipe), volumeOf(node))};
}

volume::Steps changedSteps(volume::Steps steps,
                           const std::function<std::optional<volume::Step>(const volume::Step&)>& change) {
    for (auto& step : steps) {
        std::optional<volume::Step> changed = change(*step);
        if (volume::Steps children = changedSteps(step->children, change); children != step->children) {
            if (!changed)
                changed = *step;
            changed->children = std::move(children);
        }
        if (changed)
            step = std::make_shared<const volume::Step>(std::move(*changed));
    }
    return steps;
}

} // namespace mortise
