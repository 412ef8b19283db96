#pragma once

#include "app/cli/job.h"

namespace mortise::cli {

/// None without `--viewer`.
[[nodiscard]] std::optional<Viewer> viewerOf(const Arguments& arguments);

/// For `inspect lod`: the chunks of the planets at or under a node.
[[nodiscard]] UnknownFields lodReport(Job& job, const Arguments& arguments, NodeKey node);

/// For `export --ground`: a level that holds only the ground under the viewer, of the planet that is nearest.
[[nodiscard]] std::unique_ptr<Document> groundLevel(Job& job, const Arguments& arguments);

} // namespace mortise::cli
