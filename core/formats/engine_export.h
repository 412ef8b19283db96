#pragma once

#include "core/formats/export_level.h"
#include "core/formats/export_options.h"

namespace mortise {

/// The level with all that the options ask for. Throws `Error`.
/// The builder's level must be up to date with the document. Only colliders need the rest of the builder.
[[nodiscard]] ExportLevel exportLevelOf(const Document& document, const Builder& builder, ExportScope scope,
                                        const ExportOptions& options, Warnings& warnings);

} // namespace mortise
