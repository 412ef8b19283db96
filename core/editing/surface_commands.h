#pragma once

#include "core/editing/surfaces/surface_face.h"

#include <set>

/// Commands, as in commands.h, that change how surfaces look. None of them changes a solid.
namespace mortise::commands {

/// Gives the scene those of the materials whose names it does not have yet.
void addMaterials(Workbench& bench, Materials materials);
/// Changes a material wherever it is used.
void changeMaterial(Workbench& bench, const std::string& name, const std::function<void(Material&)>& change);
/// The materials that nodes and prefabs name, whether the scene defines them or not.
[[nodiscard]] std::set<std::string> materialsInUse(const Document& document);

/// On the face that was hit, or on all of its node.
void paint(Workbench& bench, const Hit& hit, const std::string& material, bool wholeNode);

/// The rest work on the selected faces, or else on all faces of the selected brushes.
void alignTextures(Workbench& bench, const QString& label,
                   const std::function<TextureProjection(const SurfaceFace&)>& align);
/// Faces in one plane are covered together.
void fitTextures(Workbench& bench, const Vec2& repeats);
void turnTextures(Workbench& bench, double degrees);
/// 0 mirrors left and right, 1 top and bottom.
void flipTextures(Workbench& bench, int axis);
/// Back to the projection along the world's axes.
void resetTextures(Workbench& bench);
/// Sets a flag such as `drawn`, of faces that are not in the result too.
void setFaceFlag(Workbench& bench, const QString& label, bool FaceStyle::* flag, bool on);

/// Gives a face the material of another, and carries its texture on round the corner between them.
void wrapTexture(Workbench& bench, const SurfaceFace& from, const SurfaceFace& to);

} // namespace mortise::commands
