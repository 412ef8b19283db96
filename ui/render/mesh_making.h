#pragma once

#include "ui/render/mesh.h"

class QColor;

namespace mortise::ui {

using Rgba = std::array<std::uint8_t, 4>;

[[nodiscard]] Rgba packed(const QColor& colour);
/// `highlight` is how much of the selection's colour lies over the surface, from 0 to 1.
[[nodiscard]] std::array<std::int8_t, 4> packedNormal(const Vec3& direction, double highlight = 0);

/// An empty mesh is left out.
void addPiece(Drawing& drawing, Layer layer, Mesh mesh, std::shared_ptr<const Finish> finish = {});

} // namespace mortise::ui
