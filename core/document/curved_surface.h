#pragma once

#include "core/document/node.h"

namespace mortise {

class JsonReader;

/// Throws `Error` unless the grid has an odd number of finite points each way, from 3 up, and a UV for each.
void checkCurvedSurface(const CurvedSurface& surface);

/// Triangles that keep within a centimetre of the surface, up to a limit on their number, with its normals and UVs.
/// The points are listed column after column. Seen from the front, the next column is clockwise from the next row.
[[nodiscard]] std::shared_ptr<const MeshShape> tessellate(const CurvedSurface& surface);
/// How many that would give if every span were sharply bent.
[[nodiscard]] std::size_t mostTrianglesOf(const CurvedSurface& surface);

/// False if the field is not one of a `patch` node.
[[nodiscard]] bool readCurvedSurfaceField(std::string_view field, JsonReader& json, CurvedSurface& surface);
void appendCurvedSurfaceFields(const CurvedSurface& surface, UnknownFields& fields);

} // namespace mortise
