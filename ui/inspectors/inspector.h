#pragma once

#include "ui/viewport/view_layer.h"

#include <QTimer>
#include <QWidget>

class QLabel;

namespace mortise::ui {

class Session;

/// A panel that looks into the level. It follows edits while it can be seen, and does nothing while it cannot.
class Inspector : public QWidget, public ViewLayer {
    Q_OBJECT

public:
    void setActive(bool active);
    /// Whether it shows the level as it is.
    [[nodiscard]] virtual bool settled() const { return !active_ || !stale_; }

    void paintOver(QPainter& painter, const View& view) const final;

protected:
    enum class Follows : std::uint8_t { Level, LevelAndSelection };

    /// It looks again once there has been no change for `delay`.
    Inspector(Session& session, Follows follows, std::chrono::milliseconds delay);

    /// Called only while the level is current. What is kept must not refer to the level, which moves on.
    virtual void refresh() = 0;
    virtual void paintInView(QPainter&, const View&) const {}

    /// It can no longer be seen, or the level is another. True if that cuts some work short.
    virtual bool stopWork() { return false; }

    void invalidate();
    void repaintViews() const;
    [[nodiscard]] bool active() const { return active_; }
    [[nodiscard]] Session& session() const { return session_; }

private:
    Session& session_;
    QTimer due_;
    bool active_ = false;
    bool stale_ = true;
};

} // namespace mortise::ui
