#include "ui/inspectors/routing_inspector.h"

#include "ui/inspectors/category_look.h"
#include "ui/inspectors/operation_tables.h"
#include "ui/panels/node_labels.h"
#include "ui/render/colours.h"
#include "ui/text/user_text.h"
#include "ui/viewport/world_painter.h"
#include "ui/window/session.h"
#include "ui/window/theme.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QHeaderView>
#include <QLabel>
#include <QTableWidget>
#include <QTreeWidget>

#include <map>

namespace mortise::ui {
namespace {

constexpr int fateCount = 3;
constexpr int mostTableRows = 1000;

QTableWidgetItem* tableCell(const CategoryLook& look, bool onRoute) {
    auto* item = new QTableWidgetItem(look.name);
    item->setTextAlignment(Qt::AlignCenter);
    item->setForeground(onRoute ? colours::drawingBoard : look.colour);
    item->setBackground(onRoute ? colours::accent : withOpacity(look.colour, 0.1));
    return item;
}

} // namespace

RoutingInspector::RoutingInspector(Session& session)
    : Inspector(session, Follows::LevelAndSelection, std::chrono::milliseconds(0)), summary_(plainNote("caption")),
      reason_(plainNote("reason")), details_(new QWidget), colouring_(new QComboBox), version_(new QComboBox),
      stages_(new QTreeWidget), table_(new QTableWidget(0, 5)) {
    colouring_->addItems({tr("Colour by fate"), tr("Colour by category"), tr("Colour by brush")});
    colouring_->setToolTip(
        tr("White edges are the brush's own, amber ones are cuts, and dotted ones only divide it into "
           "triangles. Removed pieces are faint, and a red ring marks a sliver."));
    colouring_->setAccessibleName(tr("Colour"));
    version_->setAccessibleName(tr("Routing tables"));
    version_->setObjectName("tableVersion");
    version_->addItems({{}, {}});
    stages_->setHeaderLabels({tr("What touches it"), tr("Sees the piece"), tr("Then")});
    stages_->header()->setStretchLastSection(false);
    stages_->header()->setSectionResizeMode(0, QHeaderView::Stretch);
    stages_->header()->resizeSection(1, 105);
    stages_->header()->resizeSection(2, 66);
    stages_->setIndentation(12);
    stages_->setUniformRowHeights(true);
    QStringList headings{tr("Row asks")};
    for (const csg::Category category : csg::categories)
        headings << lookOf(category).sign + '\n' + lookOf(category).name;
    table_->setHorizontalHeaderLabels(headings);
    table_->horizontalHeader()->setDefaultSectionSize(68);
    table_->horizontalHeader()->setSectionResizeMode(0, QHeaderView::Stretch);
    for (int i = 0; i < 4; ++i)
        table_->horizontalHeaderItem(i + 1)->setForeground(lookOf(csg::categories[i]).colour);
    table_->verticalHeader()->hide();
    table_->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
    table_->setEditTriggers(QAbstractItemView::NoEditTriggers);
    table_->setSelectionMode(QAbstractItemView::NoSelection);
    table_->setWordWrap(false);

    connect(colouring_, &QComboBox::activated, this, &RoutingInspector::repaintViews);
    connect(version_, &QComboBox::activated, this, &RoutingInspector::showTable);
    connect(stages_, &QTreeWidget::currentItemChanged, this,
            [this](const QTreeWidgetItem* item) { chooseStage(item ? item->data(0, Qt::UserRole).toInt() : -1); });
    connect(table_, &QTableWidget::cellClicked, this,
            [this](int row) { chooseStage(table_->item(row, 0)->data(Qt::UserRole).toInt()); });

    auto* choices = new QHBoxLayout;
    choices->addWidget(version_, 1);
    choices->addWidget(colouring_);
    auto* details = new QVBoxLayout(details_);
    details->setContentsMargins(0, 0, 0, 0);
    details->addWidget(reason_);
    details->addWidget(stages_, 1);
    details->addLayout(choices);
    details->addWidget(table_, 1);
    details->addWidget(new OperationTables);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(9, 2, 9, 8);
    layout->addWidget(summary_, 0, Qt::AlignTop);
    layout->addWidget(details_, 1);
}

bool RoutingInspector::takeClick(const View& view, const Vec2& pixel) {
    const std::vector<std::size_t> under = active() ? cut_.piecesUnder(view, pixel) : std::vector<std::size_t>();
    if (under.empty())
        return false;
    // Clicking again goes on to the piece behind.
    const auto chosen = std::ranges::find(under, piece_);
    choose(chosen == under.end() || chosen + 1 == under.end() ? under.front() : *(chosen + 1));
    return true;
}

void RoutingInspector::refresh() {
    const bool hadChoice = !cut_.pieces().empty();
    const Vec3 before = hadChoice ? middleOf(piece().routed.corners) : Vec3(0);
    cut_ = CutBrushes(session().rebuilder().builder(), selectedShapes());
    showSummary();
    details_->setVisible(!cut_.pieces().empty());
    if (cut_.pieces().empty())
        return;
    // The choice stays in its place through an edit. At first it is the piece with the longest story.
    const auto rank = [&](const CutBrushes::Piece& each) {
        const auto turns = std::ranges::count_if(each.routed.route, [](const auto& step) {
            return step.before != step.after && step.seen == csg::Category::Inside;
        });
        return hadChoice ? glm::distance(middleOf(each.routed.corners), before) : -static_cast<double>(turns);
    };
    choose(std::ranges::min_element(cut_.pieces(), {}, rank) - cut_.pieces().begin());
}

void RoutingInspector::paintInView(QPainter& painter, const View& view) const {
    if (cut_.pieces().empty())
        return;
    cut_.paint(painter, view, static_cast<CutBrushes::Colouring>(colouring_->currentIndex()));
    const WorldPainter world(painter, view);
    if (stage_ >= 0) {
        const CutBrushes::Neighbour& neighbour = cell().neighbours[stage_];
        const QColor colour = colours::of(neighbour.node().operation);
        world.outline(neighbour.shape, QPen(colour, 2));
        if (!neighbour.shape.corners.empty())
            world.label(neighbour.shape.corners.back(), displayName(neighbour.node()), colour);
    }
    world.polygon(piece().routed.corners, withOpacity(Qt::yellow, 0.45), QPen(Qt::yellow, 2.5));
}

std::vector<PartId> RoutingInspector::selectedShapes() const {
    constexpr std::size_t mostBrushes = 200;
    const Document& document = session().document();
    const Level& level = session().level();
    std::vector<NodeKey> pending = session().selection().tops();
    for (const FaceKey& face : session().selection().faces())
        if (pending.empty() || pending.back() != face.node)
            pending.push_back(face.node);
    std::vector<PartId> parts;
    for (std::size_t i = 0; i < pending.size() && parts.size() < mostBrushes; ++i) {
        const NodeKey key = pending[i];
        if (std::holds_alternative<Instance>(document.node(key).content)) {
            for (std::size_t id = 0; id < level.idLimit(); ++id)
                if (const Part& part = level.part(static_cast<PartId>(id)); part.node && part.owner == key)
                    parts.push_back(static_cast<PartId>(id));
        } else if (!level.partsOf(key).empty()) {
            parts.push_back(level.partsOf(key).front());
        }
        std::ranges::copy(document.children(key), std::back_inserter(pending));
    }
    return parts;
}

void RoutingInspector::showSummary() {
    if (cut_.pieces().empty()) {
        summary_->setText(tr("Select a brush to see how its faces are cut, and why each piece is kept or removed."));
        return;
    }
    const auto count = [&](csg::Row fate) {
        return QString::number(
            std::ranges::count(cut_.pieces(), fate, [](const auto& each) { return each.routed.fate; }));
    };
    const QString figures = tr("Pieces: %1 kept, %2 flipped, %3 removed. Slivers: %4.")
                                .arg(count(csg::Row::Kept), count(csg::Row::Flipped), count(csg::Row::Removed))
                                .arg(cut_.sliverCount());
    summary_->setText(figures + ' ' +
                      (cut_.complete() ? tr("Click a piece in the view; click again for the one behind.")
                                       : tr("Only the first pieces are shown.")));
}

void RoutingInspector::choose(std::size_t piece) {
    piece_ = piece;
    reason_->setText(this->piece().reason);
    showStages();
    showTable();
    const inspect::RouteStep* step = decidingStep(this->piece().routed);
    chooseStage(step ? static_cast<int>(step->stage) : -1);
}

void RoutingInspector::showStages() {
    const QSignalBlocker quiet(stages_);
    stages_->clear();
    std::map<PartId, QTreeWidgetItem*> items;
    std::vector<QTreeWidgetItem*> byStage;
    for (const CutBrushes::Neighbour& neighbour : cell().neighbours) {
        QTreeWidgetItem* item = stages_->invisibleRootItem();
        for (const auto& [part, node] : neighbour.path) {
            if (!items.contains(part)) {
                items[part] = new QTreeWidgetItem(item, {displayName(*node)});
                items[part]->setIcon(0, icon(iconName(node->operation)));
                items[part]->setData(0, Qt::UserRole, -1);
                items[part]->setForeground(0, colours::dimText);
            }
            item = items[part];
        }
        item->setData(0, Qt::UserRole, static_cast<int>(byStage.size()));
        item->setForeground(0, colours::text);
        byStage.push_back(item);
    }
    byStage[cell().routed.self]->setText(1, tr("Its own face"));
    byStage[cell().routed.self]->setForeground(1, colours::accent);
    const RowOrder order(cell().routed.table);
    for (const inspect::RouteStep& step : piece().routed.route) {
        QTreeWidgetItem* item = byStage[step.stage];
        const CategoryLook seen = step.seen ? lookOf(*step.seen) : CategoryLook{tr("Not asked"), {}, colours::dimText};
        item->setText(1, (seen.sign + ' ' + seen.name).trimmed());
        item->setForeground(1, seen.colour);
        if (step.after != step.before) {
            item->setText(2, order.look(step.after).name);
            item->setForeground(2, order.look(step.after).colour);
        }
    }
    stages_->expandAll();
    if (const inspect::RouteStep* step = decidingStep(piece().routed))
        stages_->setCurrentItem(byStage[step->stage]);
}

void RoutingInspector::showTable() {
    const inspect::RoutedCell& routed = cell().routed;
    const auto rowsOf = [](const auto& table) { return std::max(0, static_cast<int>(table.size()) - fateCount); };
    version_->setItemText(0, tr("Least table: %Ln rows", nullptr, rowsOf(routed.table)));
    version_->setItemText(1, tr("Before merging: %Ln rows", nullptr, rowsOf(routed.unmerged)));
    const bool least = version_->currentIndex() == 0;
    const auto& entries = least ? routed.table : routed.unmerged;

    const RowOrder order(entries);
    table_->setRowCount(std::min(rowsOf(entries), mostTableRows));
    for (int line = 0; line < table_->rowCount(); ++line) {
        const csg::Row row = order.rows()[line];
        const csg::RoutingTable::Entry& entry = entries[static_cast<std::size_t>(row)];
        auto* asks = new QTableWidgetItem(
            QString("%1  %2").arg(line + 1).arg(displayName(cell().neighbours[entry.stage].node())));
        asks->setData(Qt::UserRole, static_cast<int>(entry.stage));
        table_->setItem(line, 0, asks);
        for (int column = 0; column < 4; ++column) {
            const auto passesHere = [&](const inspect::RouteStep& step) {
                return step.before == row && step.stage == entry.stage &&
                       step.seen.value_or(csg::Category::Outside) == csg::categories[column];
            };
            // Where faces coincide the later brush owns the area, a rule that the evaluator applies before the table.
            const bool yields = least && entry.stage > routed.self && csg::coincides(csg::categories[column]);
            table_->setItem(line, column + 1,
                            tableCell(order.look(yields ? csg::Row::Removed : entry.next[column]),
                                      least && std::ranges::any_of(piece().routed.route, passesHere)));
        }
    }
}

void RoutingInspector::chooseStage(int stage) {
    stage_ = stage;
    repaintViews();
}

} // namespace mortise::ui
