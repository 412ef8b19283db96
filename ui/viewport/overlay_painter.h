#pragma once

#include "core/editing/overlay.h"

#include <QRect>

class QPainter;

namespace mortise::ui {

/// Labels are kept within the picture.
void paintOverlay(QPainter& painter, const QRect& picture, const Overlay& overlay);

} // namespace mortise::ui
