#include "ui/inspectors/contacts_inspector.h"

#include "ui/inspectors/stage_bars.h"
#include "ui/panels/node_labels.h"
#include "ui/render/colours.h"
#include "ui/text/user_text.h"
#include "ui/viewport/world_painter.h"
#include "ui/window/session.h"

#include <QBoxLayout>
#include <QLabel>
#include <QListWidget>
#include <QPainter>

namespace mortise::ui {
namespace {

constexpr std::size_t mostContactsPainted = 4000;
constexpr std::size_t mostFlashed = 200;
constexpr std::size_t mostPiecesListed = 1000;

} // namespace

ContactsInspector::ContactsInspector(Session& session)
    : Inspector(session, Follows::Level, std::chrono::milliseconds(120)), summary_(plainNote("caption")),
      lastEdit_(plainNote("lastEdit")), stages_(new StageBars), pieces_(new QListWidget) {
    pieces_->setIconSize({10, 10});
    flashTime_.setSingleShot(true);
    flashTime_.setInterval(700);
    connect(&flashTime_, &QTimer::timeout, this, &ContactsInspector::repaintViews);
    connect(&session, &Session::levelUpdated, this, &ContactsInspector::flash);
    connect(pieces_, &QListWidget::clicked, this, [this](const QModelIndex& index) { selectPiece(index.row()); });
    lastEdit_->setText(tr("Edit something, and the brushes that it changes flash."));
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(9, 2, 9, 6);
    layout->addWidget(summary_);
    layout->addWidget(pieces_, 1);
    layout->addWidget(lastEdit_);
    layout->addWidget(stages_);
}

void ContactsInspector::refresh() {
    const Level& level = session().level();
    stages_->setTimes(session().lastUpdate().times);
    graph_ = inspect::contactsOf(session().rebuilder().builder());
    spots_.assign(graph_.brushes.size(), {});
    pieces_->clear();
    for (std::size_t piece = 0; piece < graph_.pieces.size(); ++piece) {
        const std::vector<std::size_t>& members = graph_.pieces[piece];
        for (const std::size_t brush : members) {
            const Part& part = level.part(graph_.brushes[brush]);
            spots_[brush] = {part.bounds.centre(), part.owner, piece};
        }
        if (piece >= mostPiecesListed)
            continue;
        auto* item = new QListWidgetItem(tr("%Ln brushes", nullptr, static_cast<int>(members.size())) + " · " +
                                             displayName(*level.part(graph_.brushes[members.front()]).node),
                                         pieces_);
        item->setData(Qt::DecorationRole, numberedColour(piece));
    }
    summary_->setText(tr("Brushes %L1 · contacts %L2 · connected pieces %L3. Click a piece to select it.")
                          .arg(graph_.brushes.size())
                          .arg(graph_.contacts.size())
                          .arg(graph_.pieces.size()));
}

void ContactsInspector::paintInView(QPainter& painter, const View& view) const {
    const WorldPainter world(painter, view);
    // Of a large graph, the part that is nearest to the eye.
    std::vector<std::pair<double, std::size_t>> shown;
    shown.reserve(graph_.contacts.size());
    for (std::size_t i = 0; i < graph_.contacts.size(); ++i)
        shown.emplace_back(glm::distance(spots_[graph_.contacts[i].first].centre, view.eye), i);
    if (shown.size() > mostContactsPainted) {
        std::ranges::nth_element(shown, shown.begin() + mostContactsPainted);
        shown.resize(mostContactsPainted);
    }
    painter.fillRect(painter.viewport(), withOpacity(colours::drawingBoard, 0.5));
    for (const auto& [distance, contact] : shown) {
        const Spot& from = spots_[graph_.contacts[contact].first];
        world.line(from.centre, spots_[graph_.contacts[contact].second].centre,
                   QPen(withOpacity(numberedColour(from.piece), 0.55), 1));
    }
    if (spots_.size() <= mostContactsPainted)
        for (const Spot& spot : spots_)
            world.dot(spot.centre, 2.5, numberedColour(spot.piece));
    if (flashTime_.isActive())
        for (const ConvexShape& shape : flashed_)
            world.outline(shape, QPen(Qt::yellow, 1.5));
}

void ContactsInspector::flash() {
    if (!active())
        return;
    const LevelUpdate& update = session().lastUpdate();
    flashed_.clear();
    for (const PartId id : update.changed)
        if (const Part& part = session().level().part(id);
            part.node && !part.bounds.empty() && flashed_.size() < mostFlashed)
            flashed_.push_back(convexShapeOf(planesAround(part.bounds)).value_or(ConvexShape()));
    lastEdit_->setText(tr("The last edit rebuilt %L1 of %L2 brushes, in %L3 ms.")
                           .arg(update.rebuilt)
                           .arg(session().level().brushCount())
                           .arg(update.times.total(), 0, 'f', 1));
    stages_->setTimes(update.times);
    flashTime_.start();
}

void ContactsInspector::selectPiece(int piece) {
    if (!settled())
        return;
    std::vector<NodeKey> keys;
    for (const std::size_t brush : graph_.pieces[piece])
        keys.push_back(spots_[brush].owner);
    session().selection().set(topsInOrder(session().document(), keys));
}

} // namespace mortise::ui
