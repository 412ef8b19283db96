#pragma once

#include "core/bsp/tree.h"

#include <QWidget>

namespace mortise::ui {

/// A BSP tree as a diagram that is panned, zoomed and unfolded by mouse. What is behind a plane is on its left.
class BspDiagram : public QWidget {
    Q_OBJECT

public:
    using Link = bsp::Tree::Link;

    BspDiagram();

    /// The tree must live until the next call. Its top is unfolded.
    void setTree(const bsp::Tree* tree);
    /// These unfold what they show.
    void setChosen(std::optional<Link> node);
    void setPath(std::vector<Link> path);
    /// Nodes from this number on are not made yet, and are faint.
    void setBuilt(std::size_t count);
    /// Nothing while it is folded away.
    [[nodiscard]] std::optional<QPointF> placeOf(Link node) const;

Q_SIGNALS:
    void nodeClicked(mortise::bsp::Tree::Link node);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    struct Spot {
        Link link = Link::Empty;
        /// The root is its own parent.
        std::size_t parent = 0;
        QPointF place;
        bool onPath = false;
    };

    void layOut();
    void paintSpot(QPainter& painter, const Spot& spot) const;
    [[nodiscard]] bool isOpen(Link link) const;
    [[nodiscard]] bool isBuilt(const Spot& spot) const;
    [[nodiscard]] QTransform toWidget() const;
    [[nodiscard]] std::optional<Link> nodeAt(const QPointF& point) const;

    const bsp::Tree* tree_ = nullptr;
    std::vector<bool> open_;
    std::vector<Link> path_;
    std::optional<Link> chosen_;
    std::size_t built_ = 0;
    std::vector<Spot> spots_;
    QRectF extent_;
    /// None: the whole diagram is fitted, until the user pans or zooms.
    std::optional<QTransform> view_;
    QPointF lastMouse_;
};

} // namespace mortise::ui
