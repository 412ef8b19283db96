#include "ui/inspectors/bsp_inspector.h"

#include "core/inspect/solids.h"
#include "ui/inspectors/bsp_diagram.h"
#include "ui/panels/node_labels.h"
#include "ui/render/colours.h"
#include "ui/text/user_text.h"
#include "ui/viewport/world_painter.h"
#include "ui/window/session.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QSlider>

namespace mortise::ui {

struct BspInspector::Built {
    std::shared_ptr<const bsp::Surface> surface;
    bsp::Tree tree;
    inspect::TreeFigures figures;
    /// In metres, with a margin. Cells are shown within it.
    Bounds space;
};

BspInspector::BspInspector(Session& session)
    : Inspector(session, Follows::LevelAndSelection, std::chrono::milliseconds(100)),
      job_([this](auto built, const QString& failure) { showTree(std::move(built), failure); }),
      splitters_(new QComboBox), replay_(new QSlider(Qt::Horizontal)), figures_(plainNote("caption")),
      diagram_(new BspDiagram) {
    splitters_->addItems({tr("Splitters in order"), tr("Balanced splitters")});
    splitters_->setCurrentIndex(static_cast<int>(bsp::Splitters::Balanced));
    splitters_->setAccessibleName(tr("BSP Tree"));
    replay_->setAccessibleName(tr("Replay"));
    replay_->setToolTip(tr("Replays the construction, node by node"));
    connect(splitters_, &QComboBox::activated, this, &BspInspector::invalidate);
    connect(replay_, &QSlider::valueChanged, this, &BspInspector::replayTo);
    connect(diagram_, &BspDiagram::nodeClicked, this, &BspInspector::choose);

    auto* controls = new QHBoxLayout;
    controls->addWidget(splitters_);
    controls->addWidget(plainLabel(tr("Replay"), "caption"));
    controls->addWidget(replay_, 1);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(9, 2, 9, 6);
    layout->addLayout(controls);
    layout->addWidget(diagram_, 1);
    layout->addWidget(figures_);
}

bool BspInspector::takeHold(const View& view, const Vec2& pixel) {
    return active() && built_ && view.pixelsTo(probe_, pixel) <= 10;
}

void BspInspector::dragTo(const View& view, const Vec2& pixel) {
    const Ray ray = view.ray(pixel);
    if (const auto distance = ray.distanceTo(Plane::through(probe_, view.forward)); distance && built_)
        moveProbe(ray.at(*distance));
}

void BspInspector::refresh() {
    const Document& document = session().document();
    const std::vector<NodeKey>& selected = session().selection().nodes();
    subject_ = selected.empty() ? tr("The level") : displayName(document.node(selected.back()));
    figures_->setText(tr("Building the tree…"));
    job_.start([scene = selected.empty() ? document.scene() : inspect::sceneOf(document, selected.back()),
                splitters = static_cast<bsp::Splitters>(splitters_->currentIndex())](Progress& progress) {
        const auto surface = inspect::worldSurfaceOf(scene, &progress);
        if (!surface)
            return std::shared_ptr<Built>();
        const auto polygons = surface->polygons();
        auto built =
            std::make_shared<Built>(Built{surface, {{polygons.begin(), polygons.end()}, splitters, &progress}});
        if (progress.cancelled || polygons.empty())
            return std::shared_ptr<Built>();
        built->figures = inspect::figuresOf(built->tree);
        const Bounds bounds{inMetres(surface->bounds().low), inMetres(surface->bounds().high)};
        built->space = bounds.grown(largestComponent(bounds.size()) / 12);
        return built;
    });
}

void BspInspector::paintInView(QPainter& painter, const View& view) const {
    if (!built_)
        return;
    const WorldPainter world(painter, view);
    const std::span<const bsp::Tree::Node> nodes = built_->tree.nodes();
    if (replay_->value() < replay_->maximum()) {
        constexpr int mostNodesShown = 600;
        for (int i = std::max(0, replay_->value() - mostNodesShown); i < replay_->value(); ++i)
            for (const bsp::Polygon& polygon : nodes[i].polygons)
                world.polygon(polygon.corners(), withOpacity(numberedColour(i), 0.25), QPen(numberedColour(i), 1));
    }
    if (chosen_) {
        world.outline(cell_, QPen(withOpacity(colours::entity, 0.8), 1));
        world.polygon(section_, withOpacity(colours::entity, 0.2), QPen(colours::entity, 2));
        for (const bsp::Polygon& polygon : built_->tree[*chosen_].polygons)
            world.polygon(polygon.corners(), withOpacity(colours::entity, 0.65), QPen(Qt::white, 1.2));
    }
    world.dot(probe_, 6, colours::accent, QPen(colours::drawingBoard, 2));
    world.label(probe_, probeText_, colours::accent);
}

void BspInspector::showTree(std::shared_ptr<const Built> built, const QString& failure) {
    built_ = std::move(built);
    chosen_.reset();
    diagram_->setTree(built_ ? &built_->tree : nullptr);
    const QSignalBlocker quiet(replay_);
    replay_->setEnabled(built_ != nullptr);
    if (!built_) {
        figures_->setText(failure.isEmpty() ? tr("%1: there is no solid here.").arg(subject_) : failure);
        repaintViews();
        return;
    }
    const inspect::TreeFigures& figures = built_->figures;
    replay_->setRange(1, static_cast<int>(figures.nodes));
    replay_->setValue(replay_->maximum());
    figures_->setText(subject_ + tr(": nodes %L1 · solid leaves %L2 · empty leaves %L3 · depth %L4 · splits %L5")
                                     .arg(figures.nodes)
                                     .arg(figures.solidLeaves)
                                     .arg(figures.emptyLeaves)
                                     .arg(figures.depth)
                                     .arg(figures.splits));
    moveProbe(built_->space.contains(probe_) && !probeText_.isEmpty() ? probe_ : built_->space.centre());
}

void BspInspector::choose(bsp::Tree::Link node) {
    chosen_ = node;
    diagram_->setChosen(node);
    std::vector<Plane> planes = planesAround(built_->space);
    std::ranges::copy(built_->tree.cellOf(node), std::back_inserter(planes));
    cell_ = convexShapeOf(planes).value_or(ConvexShape());

    planes.insert(planes.begin(), bsp::planeInMetres(built_->tree[node].plane()));
    const ConvexShape behind = convexShapeOf(planes).value_or(ConvexShape());
    section_.clear();
    if (const auto face = std::ranges::find(behind.faces, 0U, &ConvexShape::Face::plane); face != behind.faces.end())
        for (const std::uint32_t corner : face->corners)
            section_.push_back(behind.corners[corner]);
    repaintViews();
}

void BspInspector::replayTo(int count) {
    diagram_->setBuilt(count);
    choose(static_cast<bsp::Tree::Link>(count - 1));
}

void BspInspector::moveProbe(const Vec3& point) {
    probe_ = point;
    std::vector<bsp::Tree::Link> path = built_->tree.pathOf(point);
    probeText_ = path.back() == bsp::Tree::Link::Solid ? tr("Probe: solid") : tr("Probe: empty");
    diagram_->setPath(std::move(path));
    repaintViews();
}

} // namespace mortise::ui
