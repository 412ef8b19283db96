#pragma once

#include "app/cli/commands.h"

namespace CLI {
class App;
}

namespace mortise::cli {

/// The options for engines. Each one that is given becomes an entry of `Arguments::exportChanges`.
void addExportFlags(CLI::App& command, Arguments& arguments);

} // namespace mortise::cli
