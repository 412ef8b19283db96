#pragma once

#include "core/document/document.h"
#include "core/document/error.h"
#include "core/editing/picker.h"
#include "core/editing/selection.h"
#include "core/editing/settings.h"

namespace mortise {

/// What `repeatLast` does: all that was done to one selection since it was made or duplicated.
struct Repetition {
    bool duplicates = false;
    Transform motion;
    std::vector<NodeKey> subject;
};

/// What tools and commands work on. The level may lag behind the document, so it only says what was pointed at;
/// every edit starts from the document's values.
struct Workbench {
    Document& document;
    Selection& selection;
    Picker picker;
    EditSettings settings;
    /// The corners that the vertex tool has selected, in world space.
    std::vector<Vec3> corners;
    Repetition repetition;
    /// Of what was last drawn or selected. A flat view takes the depth of a new shape from it.
    Bounds lastBounds{Vec3(0), Vec3(2)};
};

} // namespace mortise
