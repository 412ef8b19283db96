#pragma once

#include "ui/render/renderer.h"
#include "ui/viewport/navigator.h"
#include "ui/viewport/tool_input.h"
#include "ui/viewport/view_layer.h"

#include <QWidget>

namespace mortise::ui {

class Session;

/// Shows the renderer's picture under the tools' overlay, and hands input to the navigator or to the tools.
class Viewport : public QWidget, public Screen {
    Q_OBJECT

public:
    Viewport(Session& session, ViewKind kind);

    [[nodiscard]] const Camera& camera() const { return camera_; }
    [[nodiscard]] View view() const;
    /// What is seen at a place: the level, or else the ground, or else a point some way off.
    [[nodiscard]] Vec3 pointAt(const QPointF& place) const;
    void setCamera(const Camera& camera);
    /// Keeps clear of something that covers the right of the picture.
    void fit(std::span<const Bounds> boxes, int coveredWidth = 0);
    void centreOn(const Bounds& bounds);
    /// It must outlive the viewport's last event. Later layers lie over earlier ones.
    void addLayer(ViewLayer& layer) { layers_.push_back(&layer); }
    [[nodiscard]] Shading shading() const { return shading_; }
    void setShading(Shading shading);
    [[nodiscard]] const Navigator& navigator() const { return navigator_; }
    /// The level alone, without the overlay.
    [[nodiscard]] const QImage& picture() const { return picture_; }

    [[nodiscard]] std::optional<ViewFrame> frame() const override;
    [[nodiscard]] bool attended() const override { return underMouse() || hasFocus(); }
    void present(QImage picture) override;
    [[nodiscard]] QSize sizeHint() const override { return {400, 300}; }

Q_SIGNALS:
    void entered();
    void shadingChanged();

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void keyReleaseEvent(QKeyEvent* event) override;

private:
    void redraw();
    void cameraMoved();
    bool layerTakesClick(const QMouseEvent& release);

    Session& session_;
    Camera camera_;
    Navigator navigator_;
    Shading shading_;
    ToolInput tools_;
    QImage picture_;
    std::vector<ViewLayer*> layers_;
    ViewLayer* holder_ = nullptr;
    QPointF pressedAt_;
};

} // namespace mortise::ui
