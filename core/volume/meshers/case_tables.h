#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

/// The triangles of every case of a cell, worked out on first use from the cell's faces. On each face, every run of
/// solid corners is cut off by one segment; the segments join into loops, and each loop is filled. A face's segments
/// depend on its own corners alone, so any two cells that share it fit, with no ambiguous case.
namespace mortise::volume {

/// An edge of a cell, from its lower corner to its upper.
using CellEdge = std::array<std::uint8_t, 2>;
/// Each vertex lies on an edge. Anticlockwise from the air.
using CaseTriangle = std::array<CellEdge, 3>;

/// Corner x + 2y + 4z is solid if that bit is set.
[[nodiscard]] std::span<const CaseTriangle> cubeCase(unsigned solidCorners);

/// Lengyel's transition cell. Corners u + 3v, for u and v from 0 to 2, lie on its fine face, and their nine bits are
/// the case. Corners 9 + u + 2v, for u and v of 0 or 1, lie on its coarse face, and are as solid as the corners of
/// the fine one. The coarse face is the further along u × v.
[[nodiscard]] std::span<const CaseTriangle> transitionCase(unsigned solidCorners);

inline constexpr std::uint8_t firstCoarseCorner = 9;

} // namespace mortise::volume
