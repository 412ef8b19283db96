#pragma once

#include "core/document/mesh_links.h"
#include "core/volume/recipe.h"

/// The images and meshes that a volume's operations name. Each function returns nothing if it changes nothing.
namespace mortise {

/// Reads the step's file, or notes its failure.
void loadStep(volume::Step& step, const MeshLoader& load);
[[nodiscard]] std::optional<Node> linkedVolume(const Node& node, const MeshLoader& load);

/// With paths that name the same files from another folder.
[[nodiscard]] std::optional<Node> rebasedVolume(const Node& node, const std::string& from, const std::string& to);

/// Lets a volume that was read anew go on with the files and the chunks of the one that it replaces.
void continueVolume(const Node& before, Node& after);

} // namespace mortise
