#pragma once

#include "ui/files/recovery_slot.h"

#include <QFutureWatcher>
#include <QTimer>

namespace mortise::ui {

class Session;

/// Keeps a copy of unsaved work in a recovery slot, a few seconds behind the edits, and drops it once the work is
/// saved or given up.
class Autosave : public QObject {
    Q_OBJECT

public:
    explicit Autosave(Session& session);
    ~Autosave() override;

    /// Goes on in the slot from which the open level was recovered.
    void adopt(std::shared_ptr<RecoverySlot> slot);
    void discard();

private:
    void follow();
    void store();
    void finish();

    Session& session_;
    std::shared_ptr<RecoverySlot> slot_ = std::make_shared<RecoverySlot>();
    bool stored_ = false;
    bool failing_ = false;
    QTimer due_;
    /// Gives the reason why it failed.
    QFutureWatcher<QString> job_;
};

} // namespace mortise::ui
