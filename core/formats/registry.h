#pragma once

#include "core/formats/format.h"

namespace mortise {

/// The format plugins that the program is linked with, by name, and then those that were added.
[[nodiscard]] const std::vector<const Format*>& formats();
/// It must last as long as the program. Of two formats for an extension, the earlier is used.
void addFormat(const Format& format);

/// These go by the extension, in any letter case. If no format fits, they throw `Error` with those that would.
[[nodiscard]] const Format& formatToRead(const QString& path);
[[nodiscard]] const Format& formatOfMesh(const QString& path);
[[nodiscard]] const Format& formatToWrite(const QString& path);

} // namespace mortise
