#include "ui/panels/outliner_view.h"

#include "core/editing/commands.h"
#include "ui/panels/node_labels.h"
#include "ui/panels/outliner_accessibility.h"
#include "ui/render/colours.h"
#include "ui/text/user_text.h"
#include "ui/window/session.h"
#include "ui/window/theme.h"

#include <QApplication>
#include <QKeyEvent>
#include <QLineEdit>
#include <QPainter>
#include <QScopedValueRollback>
#include <QScrollBar>
#include <QToolTip>

namespace mortise::ui {

OutlinerView::OutlinerView(Session& session, QWidget* parent)
    : QAbstractScrollArea(parent), session_(session), rows_(session.document()), nameField_(new QLineEdit(viewport())) {
    nameField_->setAccessibleName(tr("Name"));
    setFrameShape(NoFrame);
    setAccessibleName(tr("Outliner"));
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    viewport()->setMouseTracking(true);
    nameField_->hide();
    dragTicks_.setInterval(40);

    connect(nameField_, &QLineEdit::editingFinished, this, &OutlinerView::finishRenaming);
    connect(verticalScrollBar(), &QScrollBar::valueChanged, this, &OutlinerView::finishRenaming);
    connect(&dragTicks_, &QTimer::timeout, this, &OutlinerView::dragOn);
    connect(&session, &Session::replaced, this, &OutlinerView::startOver);
    connect(&session, &Session::selectionChanged, this, &OutlinerView::revealSelection);
    connect(&session, &Session::levelUpdated, viewport(), qOverload<>(&QWidget::update));
    startOver();
}

void OutlinerView::setFilter(const QString& text) {
    rows_.setFilter(text);
    rowsChanged();
    revealSelection();
}

void OutlinerView::rename() {
    revealSelection();
    if (current_ < 0 || current_ >= rows_.count())
        return;
    renamed_ = rows_.rows()[current_].key;
    nameField_->setGeometry(cellsAt(current_).name.adjusted(-4, 0, 0, 0));
    const Node& node = session_.document().node(renamed_);
    nameField_->setText(node.name.empty() ? displayName(node) : QString::fromStdString(node.name));
    nameField_->selectAll();
    nameField_->show();
    nameField_->setFocus();
}

std::optional<OutlinerCells> OutlinerView::cellsOf(NodeKey key) const {
    const int row = rows_.rowOf(key);
    return row < 0 ? std::nullopt : std::optional(cellsAt(row));
}

const Node& OutlinerView::nodeAt(int row) const {
    return session_.document().node(rows_.rows()[row].key);
}

OutlinerRowState OutlinerView::stateAt(int row) const {
    const NodeKey key = rows_.rows()[row].key;
    const std::span<const PartId> parts = session_.level().partsOf(key);
    return {.hasChildren = !rows_.childrenOf(key).empty(),
            .open = rows_.isOpen(key),
            .selected = session_.selection().contains(key),
            .hovered = pointer_ && !drop_ && rowAt(*pointer_) == row,
            .faulty = !parts.empty() && session_.level().part(parts[0]).fault};
}

bool OutlinerView::event(QEvent* event) {
    // Esc ends a drag or a renaming here, and must not reach the action that has that key.
    if (event->type() == QEvent::ShortcutOverride && (drop_ || renamed_ != NodeKey::None)) {
        event->accept();
        return true;
    }
    return QAbstractScrollArea::event(event);
}

bool OutlinerView::viewportEvent(QEvent* event) {
    if (event->type() == QEvent::Leave) {
        pointer_.reset();
        viewport()->update();
    } else if (event->type() == QEvent::ToolTip) {
        const auto* help = static_cast<QHelpEvent*>(event);
        QToolTip::showText(help->globalPos(), tooltipAt(help->pos()), viewport());
        return true;
    }
    return QAbstractScrollArea::viewportEvent(event);
}

void OutlinerView::paintEvent(QPaintEvent*) {
    fitScrollBar();
    QPainter painter(viewport());
    painter.fillRect(viewport()->rect(), palette().window());
    if (rows_.count() == 0) {
        painter.setPen(colours::dimText);
        painter.drawText(viewport()->rect().adjusted(12, 12, -12, 0), Qt::AlignHCenter | Qt::TextWordWrap,
                         rows_.filtered() ? tr("Nothing matches.")
                                          : tr("Brushes are listed here, in the order in which they add and carve."));
    }
    const int first = verticalScrollBar()->value();
    const int end = std::min(rows_.count(), first + viewport()->height() / OutlinerCells::height + 1);
    for (int row = first; row < end; ++row)
        paintOutlinerRow(painter, palette(), cellsAt(row), nodeAt(row), stateAt(row));
    if (drop_) {
        painter.setPen(colours::accent);
        painter.drawRect(drop_->mark.adjusted(0, 0, -1, -1));
    }
}

void OutlinerView::resizeEvent(QResizeEvent*) {
    fitScrollBar();
}

void OutlinerView::mousePressEvent(QMouseEvent* event) {
    const int row = rowAt(event->pos());
    if (row < 0) {
        session_.selection().set({});
        return;
    }
    const bool left = event->button() == Qt::LeftButton;
    if (left && pressButtonAt(row, event->pos()))
        return;
    // A press on a selected row may start a drag of the whole selection, so that row is singled out on release.
    if (!session_.selection().contains(rows_.rows()[row].key) || event->modifiers() != Qt::NoModifier)
        selectRow(row, event->modifiers());
    if (left && event->modifiers() == Qt::NoModifier)
        pressedAt_ = event->pos();
}

void OutlinerView::mouseDoubleClickEvent(QMouseEvent* event) {
    const int row = rowAt(event->pos());
    if (row >= 0 && !pressButtonAt(row, event->pos()) && event->modifiers() == Qt::NoModifier) {
        selectRow(row, Qt::NoModifier);
        rename();
    }
}

void OutlinerView::mouseMoveEvent(QMouseEvent* event) {
    pointer_ = event->pos();
    if (pressedAt_ && (drop_ || (*pointer_ - *pressedAt_).manhattanLength() >= QApplication::startDragDistance())) {
        drop_ = dropAt(*pointer_);
        if (!dragTicks_.isActive())
            dragTicks_.start();
    }
    viewport()->update();
}

void OutlinerView::mouseReleaseEvent(QMouseEvent*) {
    const std::optional<Drop> drop = drop_;
    const int clicked = pressedAt_ ? rowAt(*pressedAt_) : -1;
    endDrag();
    if (drop) {
        session_.run(
            [&](Workbench& bench) { commands::reparent(bench, bench.selection.tops(), drop->parent, drop->index); });
        revealSelection();
    } else if (clicked >= 0) {
        selectRow(clicked, Qt::NoModifier);
    }
}

void OutlinerView::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Escape) {
        nameField_->setModified(false);
        finishRenaming();
        endDrag();
        return;
    }
    if (rows_.count() == 0)
        return;
    const int last = rows_.count() - 1;
    const auto goTo = [&](int row) { selectRow(std::clamp(row, 0, last), event->modifiers() & Qt::ShiftModifier); };
    const NodeKey key = rows_.rows()[std::clamp(current_, 0, last)].key;
    switch (event->key()) {
    case Qt::Key_Up: goTo(current_ - 1); break;
    case Qt::Key_Down: goTo(current_ + 1); break;
    case Qt::Key_PageUp: goTo(current_ - verticalScrollBar()->pageStep()); break;
    case Qt::Key_PageDown: goTo(current_ + verticalScrollBar()->pageStep()); break;
    case Qt::Key_Home: goTo(0); break;
    case Qt::Key_End: goTo(last); break;
    case Qt::Key_Left: setOpen(key, false); break;
    case Qt::Key_Right: setOpen(key, true); break;
    default: event->ignore();
    }
}

void OutlinerView::startOver() {
    renamed_ = NodeKey::None;
    nameField_->hide();
    endDrag();
    current_ = anchor_ = -1;
    rows_ = OutlinerRows(session_.document());
    connect(&session_.document(), &Document::changed, this, [this](const Change& change) {
        const bool sameRows = change.kind == Change::Kind::Values && !rows_.filtered() &&
                              !std::holds_alternative<Instance>(session_.document().node(change.key).content);
        if (!sameRows)
            rows_.invalidate();
    });
    connect(&session_.document(), &Document::settled, viewport(), qOverload<>(&QWidget::update));
    verticalScrollBar()->setValue(0);
    rowsChanged();
}

void OutlinerView::rowsChanged() {
    fitScrollBar();
    viewport()->update();
}

void OutlinerView::fitScrollBar() {
    const int page = std::max(1, viewport()->height() / OutlinerCells::height);
    verticalScrollBar()->setPageStep(page);
    verticalScrollBar()->setRange(0, std::max(0, rows_.count() + 1 - page));
}

void OutlinerView::revealSelection() {
    viewport()->update();
    const auto& selected = session_.selection().nodes();
    if (selectingHere_ || selected.empty())
        return;
    rows_.openAbove(selected.back());
    if (current_ < 0 || current_ >= rows_.count() || rows_.rows()[current_].key != selected.back())
        current_ = anchor_ = rows_.rowOf(selected.back());
    if (current_ >= 0)
        scrollTo(current_);
}

void OutlinerView::scrollTo(int row) {
    fitScrollBar();
    QScrollBar* bar = verticalScrollBar();
    bar->setValue(std::clamp(bar->value(), row + 1 - bar->pageStep(), row));
}

int OutlinerView::rowAt(const QPoint& point) const {
    const int row = verticalScrollBar()->value() + std::max(0, point.y()) / OutlinerCells::height;
    return row < rows_.count() ? row : -1;
}

OutlinerCells OutlinerView::cellsAt(int row) const {
    const int top = (row - verticalScrollBar()->value()) * OutlinerCells::height;
    return {QRect(0, top, viewport()->width(), OutlinerCells::height), rows_.rows()[row].depth};
}

QString OutlinerView::tooltipAt(const QPoint& point) const {
    const int row = rowAt(point);
    if (row < 0)
        return {};
    const OutlinerCells cells = cellsAt(row);
    const Node& node = nodeAt(row);
    if (cells.eye.contains(point))
        return node.hidden ? tr("Show") : tr("Hide. It stays in the result.");
    if (cells.lock.contains(point))
        return node.locked ? tr("Unlock") : tr("Lock, so that clicks pass through it");
    if (cells.operation.contains(point) && isOperand(node))
        return tr("Click to change between add, subtract and intersect");
    return plainTooltip(tr("%1\n%2, id %3").arg(displayName(node), typeLabel(node), QString::fromStdString(node.id)));
}

bool OutlinerView::pressButtonAt(int row, const QPoint& point) {
    const OutlinerCells cells = cellsAt(row);
    const std::array keys{rows_.rows()[row].key};
    const Node& node = session_.document().node(keys[0]);
    if (cells.chevron.contains(point) && !rows_.childrenOf(keys[0]).empty()) {
        setOpen(keys[0], !rows_.isOpen(keys[0]));
    } else if (cells.eye.contains(point)) {
        session_.run([&, hides = !node.hidden](Workbench& bench) { commands::setHidden(bench, keys, hides); });
    } else if (cells.lock.contains(point)) {
        session_.run([&, locks = !node.locked](Workbench& bench) { commands::setLocked(bench, keys, locks); });
    } else if (cells.operation.contains(point) && isOperand(node)) {
        const auto next = static_cast<Operation>((static_cast<int>(node.operation) + 1) % 3);
        session_.run([&](Workbench& bench) { commands::setOperation(bench, keys, next); });
    } else {
        return false;
    }
    return true;
}

void OutlinerView::selectRow(int row, Qt::KeyboardModifiers modifiers) {
    const bool range = modifiers.testFlag(Qt::ShiftModifier) && anchor_ >= 0 && anchor_ < rows_.count();
    if (!range)
        anchor_ = row;
    current_ = row;

    std::vector<NodeKey> keys;
    if (modifiers.testFlag(Qt::ControlModifier))
        keys = session_.selection().nodes();
    if (range || std::erase(keys, rows_.rows()[row].key) == 0)
        for (int each = std::min(row, anchor_); each <= std::max(row, anchor_); ++each)
            keys.push_back(rows_.rows()[each].key);

    const QScopedValueRollback here(selectingHere_, true);
    session_.selection().set(keys);
    scrollTo(row);
    announceCurrentRow(*this);
}

void OutlinerView::setOpen(NodeKey key, bool open) {
    rows_.setOpen(key, open);
    rowsChanged();
    announceCurrentRow(*this);
}

OutlinerView::Drop OutlinerView::dropAt(const QPoint& point) const {
    const auto lineAt = [](const OutlinerCells& cells, int y) {
        return QRect(QPoint(cells.operation.left(), std::max(0, y - 1)), QSize(cells.row.width(), 2));
    };
    const int row = rowAt(point);
    if (row < 0) {
        const int bottom = (rows_.count() - verticalScrollBar()->value()) * OutlinerCells::height;
        return {.mark = QRect(0, bottom - 1, viewport()->width(), 2)};
    }
    const Document& document = session_.document();
    const OutlinerCells cells = cellsAt(row);
    const NodeKey key = rows_.rows()[row].key;
    const double within = static_cast<double>(point.y() - cells.row.top()) / OutlinerCells::height;
    if (holdsChildren(document.node(key)) && within > 0.25 && (within < 0.75 || rows_.isOpen(key)))
        return {key, std::nullopt, cells.row};

    const int below = within < 0.5 ? 0 : 1;
    return {document.parent(key), document.indexInParent(key) + below,
            lineAt(cells, cells.row.top() + below * OutlinerCells::height)};
}

void OutlinerView::dragOn() {
    if (!pointer_)
        return;
    constexpr int margin = OutlinerCells::height / 2;
    const int beyond =
        pointer_->y() - std::clamp(pointer_->y(), margin, std::max(margin, viewport()->height() - margin));
    verticalScrollBar()->setValue(verticalScrollBar()->value() + beyond / 6);
    drop_ = dropAt(*pointer_);
    viewport()->update();
}

void OutlinerView::endDrag() {
    dragTicks_.stop();
    pressedAt_.reset();
    drop_.reset();
    viewport()->update();
}

void OutlinerView::finishRenaming() {
    const std::array keys{std::exchange(renamed_, NodeKey::None)};
    if (keys[0] == NodeKey::None)
        return;
    if (nameField_->isModified() && session_.document().contains(keys[0]))
        session_.run(
            [&](Workbench& bench) { commands::rename(bench, keys, nameField_->text().trimmed().toStdString()); });
    if (nameField_->hasFocus())
        setFocus();
    nameField_->hide();
}

} // namespace mortise::ui
