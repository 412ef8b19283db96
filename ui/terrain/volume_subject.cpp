#include "ui/terrain/volume_subject.h"

#include "core/editing/terrain/terrain_commands.h"
#include "ui/window/session.h"

namespace mortise::ui {

NodeKey VolumeSubject::key() const {
    return subjectOf(session_.editor().workbench(), session_.level(),
                     [](const Node& node) { return volumeOf(node) != nullptr; });
}

const volume::Recipe* VolumeSubject::recipe() const {
    const NodeKey found = key();
    const VolumeDescription* description = found == NodeKey::None ? nullptr : volumeOf(session_.document().node(found));
    return description && description->readable() ? &description->recipe() : nullptr;
}

void VolumeSubject::edit(const QString& label, const std::function<void(volume::Recipe&)>& change) const {
    if (!recipe())
        return;
    session_.editNodes(label, std::array{key()}, [&](Node& node) {
        volume::Recipe changed = volumeOf(node)->recipe();
        change(changed);
        setRecipe(node, std::move(changed));
    });
}

std::optional<StepRun> VolumeSubject::chosen() const {
    if (const volume::Recipe* found = recipe())
        for (const StepRun& run : runsAt(found->steps, chosen_.path))
            if (chosen_.first < run.first + run.count)
                return run;
    return std::nullopt;
}

const volume::Step* VolumeSubject::chosenStep() const {
    const std::optional<StepRun> run = chosen();
    return run ? (*listAt(recipe()->steps, run->path))[run->first].get() : nullptr;
}

void VolumeSubject::choose(const StepRun& run) {
    if (std::exchange(chosen_, run) != run)
        Q_EMIT session_.changed();
}

} // namespace mortise::ui
