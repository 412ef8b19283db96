#pragma once

#include "core/document/volume_description.h"
#include "core/editing/terrain/step_list.h"

#include <QString>

namespace mortise::ui {

class Session;

/// The volume that the terrain panels are about, and the operation that is chosen in it.
class VolumeSubject {
public:
    explicit VolumeSubject(Session& session) : session_(session) {}

    /// The selected volume, or else the first. None if the level has none.
    [[nodiscard]] NodeKey key() const;
    /// Null if there is none, or its fields could not be read.
    [[nodiscard]] const volume::Recipe* recipe() const;
    /// One undo step.
    void edit(const QString& label, const std::function<void(volume::Recipe&)>& change) const;

    /// The run that now holds the step that was chosen, if there still is one there.
    [[nodiscard]] std::optional<StepRun> chosen() const;
    [[nodiscard]] const volume::Step* chosenStep() const;
    void choose(const StepRun& run);

private:
    Session& session_;
    StepRun chosen_;
};

} // namespace mortise::ui
