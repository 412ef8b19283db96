#include "ui/inspectors/operation_tables.h"

#include "ui/inspectors/category_look.h"
#include "ui/panels/node_labels.h"
#include "ui/render/colours.h"
#include "ui/viewport/world_painter.h"

#include <QPainter>

namespace mortise::ui {
namespace {

constexpr int operationCellHeight = 15;

void paintCategoryCell(QPainter& painter, const QRectF& cell, csg::Category category, bool heading) {
    const QColor colour = lookOf(category).colour;
    if (!heading)
        painter.fillRect(cell.adjusted(0, 0, -1, -1), withOpacity(colour, 0.16));
    painter.setPen(QPen(colour, 1));
    for (const bool front : {false, true}) {
        painter.setBrush((front ? csg::solidInFront(category) : csg::solidBehind(category)) ? QBrush(colour)
                                                                                            : QBrush());
        painter.drawEllipse(cell.center() + QPointF(front ? 3.5 : -4.5, -0.5), 2.8, 2.8);
    }
}

} // namespace

OperationTables::OperationTables() {
    setFixedHeight(6 * operationCellHeight + 4);
    setToolTip(tr("Down the side: how what comes before sees a piece. Along the top: how the next node sees it. "
                  "The dots say whether it is solid behind the piece, and in front."));
}

void OperationTables::paintEvent(QPaintEvent*) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);

    const double cellWidth = width() / 16.0;
    for (int table = 0; table < 3; ++table) {
        const auto operation = static_cast<Operation>(table);
        const auto cellAt = [&](int row, int column) {
            return QRectF((table * 5.5 + column) * cellWidth, 4 + (row + 1) * operationCellHeight, cellWidth,
                          operationCellHeight);
        };
        painter.setPen(colours::of(operation));
        painter.drawText(cellAt(-1, 1).united(cellAt(-1, 4)).translated(0, -2), Qt::AlignCenter,
                         operationLabel(operation));
        for (int i = 0; i < 4; ++i) {
            paintCategoryCell(painter, cellAt(0, i + 1), csg::categories[i], true);
            paintCategoryCell(painter, cellAt(i + 1, 0), csg::categories[i], true);
            for (int j = 0; j < 4; ++j)
                paintCategoryCell(painter, cellAt(i + 1, j + 1),
                                  csg::combine(operation, csg::categories[i], csg::categories[j]), false);
        }
    }
}

} // namespace mortise::ui
