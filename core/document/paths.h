#pragma once

#include <QString>

#include <string>

namespace mortise {

/// A path that starts from one folder, as seen from another. A folder that is empty is not known.
[[nodiscard]] std::string rebasedPath(const std::string& path, const std::string& from, const std::string& to);

/// The path as the disk spells it, where it was written for a system that takes `\` for `/`, ignores letter case or
/// stores accents apart from their letters. It comes back as it is if no file fits, or several do.
[[nodiscard]] QString locatedPath(const QString& path);
/// The same for a path that starts from `folder`.
[[nodiscard]] QString locatedPath(const std::string& path, const std::string& folder);

/// The file that a mesh file names. Modellers often write its place on their own computer, so one that is not there
/// is also looked for beside the mesh file.
[[nodiscard]] QString companionPath(const QString& meshFile, QString name);

} // namespace mortise
