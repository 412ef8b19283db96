#pragma once

#include "core/document/scene.h"
#include "core/geometry/progress.h"
#include "ui/window/level_origin.h"

#include <QDateTime>
#include <QLockFile>

namespace mortise::ui {

/// Where one running editor keeps its unsaved work. The slot is locked while its editor lives, so a slot that can be
/// locked was left by one that died.
class RecoverySlot {
public:
    /// A new, empty slot.
    RecoverySlot();

    /// The slots with work in them that no running editor holds, newest first. They are now locked.
    [[nodiscard]] static std::vector<std::shared_ptr<RecoverySlot>> claimAbandoned();

    /// May run on any thread. Throws `Error`.
    void store(const Scene& scene, const LevelOrigin& origin);
    void clear();

    /// Throws `Error`.
    [[nodiscard]] Scene scene(Progress* progress) const;
    [[nodiscard]] LevelOrigin origin() const;
    [[nodiscard]] QDateTime storedAt() const;

private:
    explicit RecoverySlot(const QString& stem);

    [[nodiscard]] QString sceneFile() const { return stem_ + ".mortise"; }
    [[nodiscard]] QString originFile() const { return stem_ + ".json"; }
    [[nodiscard]] QString originField(const QString& name) const;

    QString stem_;
    QLockFile lock_;
};

} // namespace mortise::ui
