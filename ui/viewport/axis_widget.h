#pragma once

#include <QRect>

class QPainter;

namespace mortise::ui {

class Camera;

/// Shows in a corner of the picture which way X, Y and Z point.
void paintAxisWidget(QPainter& painter, const QRect& picture, const Camera& camera);

} // namespace mortise::ui
