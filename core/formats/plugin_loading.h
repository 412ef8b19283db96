#pragma once

#include "core/document/error.h"

namespace mortise {

/// The installation's, and then the user's.
[[nodiscard]] QStringList pluginFolders();

/// Adds the generators and formats of each plugin in the folders. Call it before any file is read.
/// Returns what was skipped, and why.
[[nodiscard]] Warnings loadPlugins(const QStringList& folders = pluginFolders());

} // namespace mortise
