#pragma once

#include "core/document/node.h"

#include <QRect>

class QPainter;
class QPalette;

namespace mortise::ui {

/// Where the parts of one row lie, for painting and for clicking.
struct OutlinerCells {
    static constexpr int height = 23;

    OutlinerCells(const QRect& whole, int depth);

    QRect row;
    QRect chevron;
    QRect operation;
    QRect type;
    QRect name;
    QRect lock;
    QRect eye;
};

struct OutlinerRowState {
    bool hasChildren = false;
    bool open = false;
    bool selected = false;
    bool hovered = false;
    bool faulty = false;
};

void paintOutlinerRow(QPainter& painter, const QPalette& palette, const OutlinerCells& cells, const Node& node,
                      const OutlinerRowState& state);

} // namespace mortise::ui
