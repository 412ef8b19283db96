#pragma once

#include "ui/inspectors/inspector.h"
#include "ui/inspectors/method_comparison.h"
#include "ui/jobs/latest_job.h"
#include "ui/viewport/camera.h"

namespace mortise::ui {

/// Combines the two selected nodes by all four methods, and shows the results side by side through one camera.
class MethodsInspector : public Inspector {
    Q_OBJECT

public:
    explicit MethodsInspector(Session& session);

    [[nodiscard]] bool settled() const override { return Inspector::settled() && !job_.busy(); }
    /// Null until there is one.
    [[nodiscard]] const MethodComparison* comparison() const { return comparison_.get(); }

protected:
    void refresh() override;
    bool stopWork() override { return job_.cancel(); }
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    void showResult(std::shared_ptr<const MethodComparison> comparison, const QString& message);
    void paintPane(QPainter& painter, const QRect& pane, std::size_t method) const;

    LatestJob<MethodComparison> job_;
    std::shared_ptr<const MethodComparison> comparison_;
    QString message_;
    /// Only its direction counts.
    Camera camera_{ViewKind::Perspective};
    double zoom_ = 1;
    QPointF lastMouse_;
};

} // namespace mortise::ui
