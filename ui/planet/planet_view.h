#pragma once

#include "ui/inspectors/inspector.h"
#include "ui/planet/planet_pilot.h"
#include "ui/planet/planet_preview.h"
#include "ui/planet/planet_scene.h"

namespace mortise::ui {

/// The picture of the planet. Where drawing is slow it is coarse while things move, and fine once they rest.
class PlanetView : public Inspector {
    Q_OBJECT

public:
    explicit PlanetView(Session& session);

    [[nodiscard]] PlanetPreview& preview() { return preview_; }
    [[nodiscard]] const QImage& picture() const { return picture_; }
    [[nodiscard]] const PlanetScene::Counts& counts() const { return counts_; }
    [[nodiscard]] bool settled() const override;
    [[nodiscard]] QSize sizeHint() const override { return {900, 600}; }

protected:
    void refresh() override {}

    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void keyReleaseEvent(QKeyEvent* event) override;

private:
    [[nodiscard]] View viewFrom(const PlanetCamera& camera) const;
    [[nodiscard]] planet::Sight lodSight() const;
    void redraw();
    void drawMoving();
    /// `scale` is pixels drawn for each of the screen's, along each side.
    void draw(double scale);
    void paintCulled(QPainter& painter) const;
    [[nodiscard]] QString figures() const;

    PlanetPreview preview_;
    PlanetPilot pilot_{preview_};
    std::optional<PlanetScene> scene_;
    std::shared_ptr<const planet::Cut> cut_;
    PlanetScene::Counts counts_;
    QImage picture_;
    QTimer soon_;
    QTimer atRest_;
    /// For pictures in motion, and what the last of them took.
    double scale_ = 1;
    std::chrono::milliseconds frameTime_{0};
    /// The camera of the last picture.
    PlanetCamera drawnFrom_;
    QPointF pressedAt_;
    QPointF lastAt_;
};

} // namespace mortise::ui
