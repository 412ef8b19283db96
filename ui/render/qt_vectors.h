#pragma once

#include "core/geometry/vector.h"

#include <QPointF>
#include <QVector3D>

namespace mortise::ui {

[[nodiscard]] inline QVector3D toQt(const Vec3& v) {
    return {static_cast<float>(v.x), static_cast<float>(v.y), static_cast<float>(v.z)};
}

[[nodiscard]] inline QPointF toQt(const Vec2& v) {
    return {v.x, v.y};
}

[[nodiscard]] inline Vec2 fromQt(const QPointF& p) {
    return {p.x(), p.y()};
}

} // namespace mortise::ui
