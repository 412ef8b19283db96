#pragma once

#include "core/bsp/tree.h"
#include "core/geometry/convex_shape.h"
#include "ui/inspectors/inspector.h"
#include "ui/jobs/latest_job.h"

class QComboBox;
class QSlider;

namespace mortise::ui {

class BspDiagram;

/// The BSP tree of the selected node, or else of the level. In the viewports it shows the chosen node's plane,
/// polygons and cell, and a probe point to drag.
class BspInspector : public Inspector {
    Q_OBJECT

public:
    explicit BspInspector(Session& session);

    [[nodiscard]] bool settled() const override { return Inspector::settled() && !job_.busy(); }
    [[nodiscard]] const Vec3& probe() const { return probe_; }
    [[nodiscard]] const QString& probeText() const { return probeText_; }

    bool takeHold(const View& view, const Vec2& pixel) override;
    void dragTo(const View& view, const Vec2& pixel) override;

protected:
    void refresh() override;
    bool stopWork() override { return job_.cancel(); }
    void paintInView(QPainter& painter, const View& view) const override;

private:
    struct Built;

    void showTree(std::shared_ptr<const Built> built, const QString& failure);
    void choose(bsp::Tree::Link node);
    void replayTo(int count);
    void moveProbe(const Vec3& point);

    LatestJob<Built> job_;
    std::shared_ptr<const Built> built_;
    QString subject_;
    std::optional<bsp::Tree::Link> chosen_;
    ConvexShape cell_;
    /// The chosen node's plane, within its cell.
    std::vector<Vec3> section_;
    Vec3 probe_{0};
    QString probeText_;
    QComboBox* splitters_;
    QSlider* replay_;
    QLabel* figures_;
    BspDiagram* diagram_;
};

} // namespace mortise::ui
