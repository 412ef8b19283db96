#include "ui/panels/outliner_row_painter.h"

#include "ui/panels/node_labels.h"
#include "ui/render/colours.h"
#include "ui/text/user_text.h"
#include "ui/window/theme.h"

#include <QPainter>
#include <QPalette>

namespace mortise::ui {
namespace {

void paintCellIcon(QPainter& painter, const QRect& cell, const QString& name, double opacity) {
    constexpr int side = 16;
    painter.setOpacity(opacity);
    icon(name).paint(&painter, cell.x() + (cell.width() - side) / 2, cell.y() + (cell.height() - side) / 2, side, side);
    painter.setOpacity(1);
}

void paintRowName(QPainter& painter, QRect cell, const Node& node) {
    QFont font = painter.font();
    font.setStrikeOut(!node.enabled);
    painter.setFont(font);
    const auto write = [&](const QString& text, const QColor& colour) {
        const QString shown = painter.fontMetrics().elidedText(text, Qt::ElideRight, cell.width());
        painter.setPen(colour);
        painter.drawText(cell, Qt::AlignVCenter | Qt::TextSingleLine, shown);
        cell.setLeft(cell.left() + painter.fontMetrics().horizontalAdvance(shown) + 6);
    };
    write(displayName(node), node.enabled && !node.hidden ? colours::text : colours::dimText);
    if (node.name.empty())
        write(oneLine(node.id), colours::dimText.darker(125));
}

} // namespace

OutlinerCells::OutlinerCells(const QRect& whole, int depth) : row(whole) {
    constexpr int indent = 14;
    constexpr int iconWidth = 19;
    const auto cellAt = [&](int left, int width) { return QRect(left, whole.top(), width, whole.height()); };
    chevron = cellAt(std::min(2 + depth * indent, whole.width() / 2), 16);
    operation = cellAt(chevron.right() + 1, iconWidth);
    type = cellAt(operation.right() + 1, iconWidth);
    eye = cellAt(whole.right() - iconWidth - 2, iconWidth);
    lock = cellAt(eye.left() - iconWidth, iconWidth);
    name = cellAt(type.right() + 4, whole.right() - type.right() - 6);
}

void paintOutlinerRow(QPainter& painter, const QPalette& palette, const OutlinerCells& cells, const Node& node,
                      const OutlinerRowState& state) {
    if (state.selected || state.hovered)
        painter.fillRect(cells.row, state.selected ? palette.highlight() : palette.alternateBase());
    if (state.hasChildren)
        paintCellIcon(painter, cells.chevron, state.open ? "chevron-down" : "chevron-right", 0.6);
    if (isOperand(node))
        paintCellIcon(painter, cells.operation, iconName(node.operation), node.enabled ? 1 : 0.4);
    paintCellIcon(painter, cells.type, state.faulty ? "problem" : iconName(node), 0.75);

    QRect name = cells.name;
    if (node.hidden || state.hovered) {
        paintCellIcon(painter, cells.eye, node.hidden ? "hidden" : "visible", node.hidden ? 1 : 0.6);
        name.setRight(cells.eye.left());
    }
    if (node.locked || state.hovered) {
        paintCellIcon(painter, cells.lock, node.locked ? "locked" : "unlocked", node.locked ? 1 : 0.6);
        name.setRight(cells.lock.left());
    }
    paintRowName(painter, name, node);
}

} // namespace mortise::ui
