#pragma once

#include "core/document/error.h"
#include "core/document/scene.h"

namespace mortise {

/// Gives each material the image of its name from the first folder that has one, in any letter case.
void findMapTextures(Materials& materials, const QStringList& folders, Warnings& warnings);

} // namespace mortise
