#include "ui/inspectors/bsp_diagram.h"

#include "ui/render/colours.h"

#include <QMouseEvent>
#include <QPainter>

#include <deque>

namespace mortise::ui {
namespace {

constexpr double spotRadius = 10;
constexpr QSizeF spotSpacing{24, 30};
constexpr int nodesOpenAtFirst = 20;

std::size_t numberOf(bsp::Tree::Link node) {
    return static_cast<std::size_t>(node);
}

} // namespace

BspDiagram::BspDiagram() {
    setMinimumHeight(80);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    setToolTip(
        tr("Left is behind a plane, right is in front. A full square is a solid leaf, a hollow one is empty. "
           "Click a node to show and unfold it, double click to fold it, drag to pan, and use the wheel to zoom."));
}

void BspDiagram::setTree(const bsp::Tree* tree) {
    tree_ = tree;
    open_.assign(tree ? tree->nodes().size() : 0, false);
    built_ = open_.size();
    path_.clear();
    chosen_.reset();
    view_.reset();
    std::deque<Link> shallowestFirst{tree ? tree->root() : Link::Empty};
    for (int opened = 0; opened < nodesOpenAtFirst && !shallowestFirst.empty(); shallowestFirst.pop_front()) {
        if (const Link link = shallowestFirst.front(); !bsp::Tree::isLeaf(link)) {
            open_[numberOf(link)] = true;
            ++opened;
            shallowestFirst.insert(shallowestFirst.end(), {(*tree)[link].behind, (*tree)[link].inFront});
        }
    }
    layOut();
}

void BspDiagram::setChosen(std::optional<Link> node) {
    chosen_ = node;
    for (Link above = node.value_or(Link::Root); above != Link::Root; above = (*tree_)[above].parent)
        open_[numberOf(above)] = true;
    if (node)
        open_[0] = true;
    layOut();
}

void BspDiagram::setPath(std::vector<Link> path) {
    path_ = std::move(path);
    layOut();
}

void BspDiagram::setBuilt(std::size_t count) {
    built_ = count;
    update();
}

std::optional<QPointF> BspDiagram::placeOf(Link node) const {
    const auto spot = std::ranges::find(spots_, node, &Spot::link);
    return spot == spots_.end() ? std::nullopt : std::optional(toWidget().map(spot->place));
}

void BspDiagram::paintEvent(QPaintEvent*) {
    QPainter painter(this);
    painter.fillRect(rect(), colours::drawingBoard);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setTransform(toWidget());
    QFont font = painter.font();
    font.setPixelSize(9);
    painter.setFont(font);
    for (const Spot& spot : spots_) {
        painter.setOpacity(isBuilt(spot) ? 1 : 0.2);
        QPen pen(spot.onPath ? colours::accent : colours::dimText, spot.onPath ? 2.5 : 1);
        pen.setCosmetic(true);
        painter.setPen(pen);
        painter.drawLine(spots_[spot.parent].place, spot.place);
    }
    for (const Spot& spot : spots_)
        paintSpot(painter, spot);
}

void BspDiagram::mousePressEvent(QMouseEvent* event) {
    lastMouse_ = event->position();
    if (const std::optional<Link> node = nodeAt(lastMouse_); node && event->button() == Qt::LeftButton)
        Q_EMIT nodeClicked(*node);
}

void BspDiagram::mouseDoubleClickEvent(QMouseEvent* event) {
    if (const std::optional<Link> node = nodeAt(event->position()))
        open_[numberOf(*node)] = false;
    else
        view_.reset();
    layOut();
}

void BspDiagram::mouseMoveEvent(QMouseEvent* event) {
    const QPointF by = event->position() - std::exchange(lastMouse_, event->position());
    view_ = toWidget() * QTransform::fromTranslate(by.x(), by.y());
    update();
}

void BspDiagram::wheelEvent(QWheelEvent* event) {
    const double scale = toWidget().m11();
    const double factor = std::clamp(scale * std::pow(1.25, event->angleDelta().y() / 120.0), 0.005, 4.0) / scale;
    const QPointF fixed = event->position();
    view_ = toWidget() *
            QTransform().translate(fixed.x(), fixed.y()).scale(factor, factor).translate(-fixed.x(), -fixed.y());
    update();
}

// Without recursion, since a tree may be as deep as it has nodes. Ends stand side by side, and a node over its two.
void BspDiagram::layOut() {
    spots_.clear();
    std::vector<std::pair<Spot, std::size_t>> pending;
    if (tree_)
        pending.push_back({{tree_->root(), 0, {}, !path_.empty()}, 0});
    std::vector<bool> isEnd;
    double ends = 0;
    while (!pending.empty()) {
        auto [spot, depth] = pending.back();
        pending.pop_back();
        isEnd.push_back(bsp::Tree::isLeaf(spot.link) || !(spot.onPath || isOpen(spot.link)));
        spot.place = {isEnd.back() ? spotSpacing.width() * ends++ : 0,
                      spotSpacing.height() * static_cast<double>(depth)};
        if (!isEnd.back())
            for (const Link child : {(*tree_)[spot.link].inFront, (*tree_)[spot.link].behind})
                pending.push_back({{child, spots_.size(), {}, spot.onPath && path_[depth + 1] == child}, depth + 1});
        spots_.push_back(spot);
    }
    extent_ = {};
    for (std::size_t i = spots_.size(); i-- > 0;) {
        if (i > 0)
            spots_[spots_[i].parent].place.rx() += spots_[i].place.x() / 2;
        extent_ |= QRectF(spots_[i].place, QSizeF(1, 1));
    }
    extent_ += QMarginsF(2, 2, 2, 2) * spotRadius;
    update();
}

void BspDiagram::paintSpot(QPainter& painter, const Spot& spot) const {
    const QColor line = spot.onPath ? colours::accent : colours::text;
    painter.setOpacity(isBuilt(spot) ? 1 : 0.2);
    painter.setPen(QPen(line, 1.2));
    if (bsp::Tree::isLeaf(spot.link)) {
        painter.setBrush(spot.link == Link::Solid ? line : colours::drawingBoard);
        painter.drawRect(QRectF(spot.place - QPointF(5.5, 5.5), QSizeF(11, 11)));
        return;
    }
    const bool chosen = spot.link == chosen_;
    painter.setBrush(chosen ? colours::entity : palette().button().color());
    painter.drawEllipse(spot.place, spotRadius, spotRadius);
    if (!spot.onPath && !isOpen(spot.link))
        painter.drawText(QRectF(spot.place + QPointF(-10, 8), QSizeF(20, 12)), Qt::AlignCenter, "+");
    painter.setPen(chosen ? colours::drawingBoard : line);
    painter.drawText(QRectF(spot.place - QPointF(20, 10), QSizeF(40, 20)), Qt::AlignCenter,
                     QString::number(numberOf(spot.link) + 1));
}

bool BspDiagram::isOpen(Link link) const {
    return open_[numberOf(link)];
}

bool BspDiagram::isBuilt(const Spot& spot) const {
    const Link node = bsp::Tree::isLeaf(spot.link) ? spots_[spot.parent].link : spot.link;
    return bsp::Tree::isLeaf(node) || numberOf(node) < built_;
}

QTransform BspDiagram::toWidget() const {
    if (view_ || extent_.isEmpty())
        return view_.value_or(QTransform());
    const double scale = std::min({width() / extent_.width(), height() / extent_.height(), 1.3});
    return QTransform()
        .translate(width() / 2.0, height() / 2.0)
        .scale(scale, scale)
        .translate(-extent_.center().x(), -extent_.center().y());
}

std::optional<BspDiagram::Link> BspDiagram::nodeAt(const QPointF& point) const {
    const QPointF place = toWidget().inverted().map(point);
    for (const Spot& spot : spots_)
        if (!bsp::Tree::isLeaf(spot.link) && QLineF(spot.place, place).length() <= spotRadius + 2)
            return spot.link;
    return std::nullopt;
}

} // namespace mortise::ui
