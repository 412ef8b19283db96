#pragma once

#include "core/document/error.h"
#include "core/document/paths.h"
#include "core/document/scene.h"
#include "core/geometry/progress.h"

#include <functional>

namespace mortise {

/// The newest version of the scene file, which is the one that is written.
inline constexpr int sceneFileVersion = 1;

/// Reads decoded text. Throws `Error`, also when it is cancelled. Errors and warnings name the line, but no file.
[[nodiscard]] Scene parseScene(std::string_view text, Warnings& warnings, Progress* progress = nullptr);

/// Hands the file's text to `write` piece by piece. Paths are made relative to `folder`, if one is given.
void writeScene(const Scene& scene, const std::string& folder, const std::function<void(std::string_view)>& write);
[[nodiscard]] std::string sceneText(const Scene& scene, const std::string& folder = {});

/// The fields that the scene file gives a node, children aside, each with its JSON.
[[nodiscard]] UnknownFields fieldsOf(const Node& node);

} // namespace mortise
