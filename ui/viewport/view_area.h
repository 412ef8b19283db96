#pragma once

#include "ui/viewport/camera.h"

#include <QMainWindow>

#include <array>

namespace mortise::ui {

class ViewDock;
class Viewport;
class Session;

/// The middle of the window: the four viewports, as docks of their own, so that they take up all growth of the
/// window and one of them can fill the space.
class ViewArea : public QMainWindow {
    Q_OBJECT

public:
    enum class Arrangement : std::uint8_t { OneOverThree, Four, One };

    explicit ViewArea(Session& session);

    [[nodiscard]] const std::array<ViewDock*, 4>& docks() const { return docks_; }
    [[nodiscard]] Viewport& viewport(ViewKind kind) const;
    /// The one that the mouse was in last.
    [[nodiscard]] Viewport& current() const;

    void arrange(Arrangement arrangement);
    [[nodiscard]] bool maximised() const { return !beforeMaximising_.isEmpty(); }
    void toggleMaximised();
    /// The arrangement as it is when no view is maximised.
    [[nodiscard]] QByteArray arrangement() const { return maximised() ? beforeMaximising_ : saveState(); }

    /// The selection, or else the whole level, in every view.
    void frameSelection();
    void frameLevel();
    /// As when a level is opened.
    void placeFirstCameras();

Q_SIGNALS:
    void currentChanged();

private:
    void setCurrent(ViewDock* dock);

    Session& session_;
    std::array<ViewDock*, 4> docks_{};
    ViewDock* current_ = nullptr;
    QByteArray beforeMaximising_;
};

} // namespace mortise::ui
