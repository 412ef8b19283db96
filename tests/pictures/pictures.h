#pragma once

#include "tests/support/suite.h"
#include "tests/ui/user.h"

namespace mortise::test {

/// Writes docs/images/<name>.png, or .jpg for what has no sharp edges. A name with no extension is a PNG.
void savePicture(const QString& name, const QImage& image);

/// Gives the perspective view the whole window, at a size that suits a page.
void useOneView(User& user);

} // namespace mortise::test
