#pragma once

#include "core/document/scene.h"

namespace mortise::benchmark {

/// A scene of about so many brushes, or nothing if there is no such kind.
///  - `keep`: rooms, passages and vaults on a whole grid, all added, as in a Quake level.
///  - `village`: turned huts with decimal sizes, hollowed out, with doors from a prefab.
///  - `ruins`: turned, roofless houses apart from each other, with no flush faces, so that CGAL can do them too.
///  - `hall`: one floor under many columns.
///  - `quarry`: one block, less boxes at any angle.
[[nodiscard]] std::optional<Scene> sceneOf(const std::string& kind, int brushes);

} // namespace mortise::benchmark
