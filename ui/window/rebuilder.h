#pragma once

#include "core/build/builder.h"

#include <QFutureWatcher>
#include <QTimer>

namespace mortise::ui {

/// Keeps a level current: at once after a small change, and on another thread after a large one.
class Rebuilder : public QObject {
    Q_OBJECT

public:
    explicit Rebuilder(const Document& document);
    ~Rebuilder() override;

    [[nodiscard]] const Builder& builder() const { return builder_; }

    /// Takes up the document's changes now, and not when control returns to the event loop.
    void catchUp();
    [[nodiscard]] bool busy() const { return progress_ != nullptr; }
    /// From 0 to 1.
    [[nodiscard]] double done() const { return busy() ? progress_->done.load() : 1; }
    [[nodiscard]] bool current() const { return !busy() && !builder_.stale(); }

    /// Leaves the level out of date until the next change, or `resume`.
    void cancel();
    [[nodiscard]] bool paused() const { return paused_; }
    void resume();

    /// Has volumes meshed at the detail seen from there.
    void setViewer(const std::optional<Viewer>& viewer) {
        builder_.setViewer(viewer);
        soon_.start();
    }

Q_SIGNALS:
    void updated(const mortise::LevelUpdate& update);
    void stateChanged();

private:
    void finish();

    Builder builder_;
    std::unique_ptr<Progress> progress_;
    QFutureWatcher<bool> job_;
    QTimer soon_;
    bool paused_ = false;
};

} // namespace mortise::ui
