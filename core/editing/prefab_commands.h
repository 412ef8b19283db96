#pragma once

#include "core/editing/input.h"
#include "core/editing/workbench.h"

/// Commands, as in commands.h, for prefabs, entities and models.
namespace mortise::commands {

/// Moves the selected nodes into a new prefab, and puts an instance in their place. The prefab's origin is under their
/// middle, on the grid.
void makePrefab(Workbench& bench, const std::string& name);
/// Replaces each selected instance with a group of copies of its prefab's nodes.
void unpackInstances(Workbench& bench);
/// Opens the selected instance, and selects all in its prefab.
void editPrefab(Workbench& bench);
/// Opens the instance that owns a part, and selects the node of its prefab that the part lies in.
void editPrefabAt(Workbench& bench, PartId part);
/// Closes the innermost open instance, and selects it.
void finishPrefab(Workbench& bench);
/// Opens and closes instances, so that the tools find the selected nodes where they are shown.
void openInstancesAroundSelection(Workbench& bench);
/// It must have no instances.
void deletePrefab(Workbench& bench, const std::string& name);

/// A scene that holds one prefab, all that it uses, and one instance of it.
[[nodiscard]] Scene sceneOfPrefab(const Document& document, const std::string& name);
/// Copies a prefab of another scene into the document with all that it uses, unless it is there already. Returns the
/// name that it has there.
std::string importPrefab(Workbench& bench, Scene library, const std::string& name);

/// Puts the selected nodes into a new model, which is a solid of its own.
void makeModel(Workbench& bench, const std::string& className);
/// Turns the selected models into groups, so that they are part of the solid around them.
void dissolveModels(Workbench& bench);

/// Where something that is dropped at a pointer lands.
struct Landing {
    Vec3 point{0};
    /// Of unit length, towards the air.
    Vec3 normal{0, 1, 0};
    /// The height of the floor in front of a wall.
    std::optional<double> floor;
    /// Level, and towards the viewer.
    Vec3 front{0, 0, 1};
    /// The model that the surface belongs to, or else the root.
    NodeKey solid = NodeKey::Root;
    /// What the surface is made of.
    std::string material;
};

/// On the grid of the surface under the pointer, or of the ground.
[[nodiscard]] Landing landingUnder(const Workbench& bench, const Pointer& pointer);
/// Adds an instance and selects it. On a wall it stands upright with its +Z to the air, and on the floor if it is built
/// up from its origin and the floor is near. On anything else its +Y points to the air.
void placePrefab(Workbench& bench, const std::string& name, const Landing& landing);
/// Adds a model that holds a box, and selects it.
void placeModel(Workbench& bench, const std::string& className, const Landing& landing);
/// Adds an entity and selects it. It stands clear of the surface by its `bounds`, which may be empty.
void placeEntity(Workbench& bench, const std::string& className, const Bounds& bounds, const Landing& landing);

} // namespace mortise::commands
