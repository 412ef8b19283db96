#pragma once

#include "core/csg/operation.h"
#include "core/geometry/transform.h"
#include "core/shapes/subdivision.h"

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <variant>
#include <vector>

namespace mortise {

class Generator;
class MeshSource;
struct PlanetDescription;
struct VolumeDescription;

/// Fields that this version does not know, each as its name and its JSON text, kept so that saving loses nothing.
using UnknownFields = std::vector<std::pair<std::string, std::string>>;
/// In file order.
using Properties = std::vector<std::pair<std::string, std::string>>;
/// The properties whose values are JSON other than text, such as numbers, and are saved as such.
using LiteralNames = std::vector<std::string>;

/// Maps a point of the node's own space to (u·p, v·p) + offset, with v running down the image.
struct TextureProjection {
    Vec3 u{0};
    Vec3 v{0};
    Vec2 offset{0};
    /// Whether the result counts texels, as in most `.map` dialects, or repeats of the image.
    bool inTexels = false;

    bool operator==(const TextureProjection&) const = default;
};

/// How one face looks. It never affects the solid.
struct FaceStyle {
    /// Empty: the node's.
    std::string material;
    /// None: projected along the nearest world axis, one repeat a metre.
    std::optional<TextureProjection> projection;
    /// A face that is not drawn still bounds the solid.
    bool drawn = true;
    /// One that does not collide is left out of triangle colliders.
    bool collides = true;
    UnknownFields unknown;

    bool operator==(const FaceStyle&) const = default;
};

/// Its faces are -X, +X, -Y, +Y, -Z and +Z, in this order.
struct Box {
    Vec3 size{1};
    bool operator==(const Box&) const = default;
};

struct Brush {
    std::vector<Plane> planes;
    bool operator==(const Brush&) const = default;
};

/// Its faces are in the order of `convexHull`.
struct Hull {
    std::vector<Vec3> points;
    bool operator==(const Hull&) const = default;
};

struct Group {
    bool passThrough = false;
    /// A layer only sorts nodes: a click in the editor goes through it to them.
    bool layer = false;
    bool operator==(const Group&) const = default;
};

struct Instance {
    std::string prefab;
    bool operator==(const Instance&) const = default;
};

struct Model {
    std::string className;
    Properties properties;
    LiteralNames literals;
    bool operator==(const Model&) const = default;
};

struct Entity {
    std::string className;
    Properties properties;
    LiteralNames literals;
    bool operator==(const Entity&) const = default;
};

/// A `mesh` or a `subdivision` node. Its faces are those of the file or the cage, in their order.
struct MeshContent {
    /// Relative to the scene's folder. Empty if the scene itself holds the faces.
    std::string file;
    /// Null until the file is read.
    std::shared_ptr<const MeshSource> source;
    std::optional<Subdivision> subdivision;
    /// A prop is shown and exported, and takes no part in any solid.
    bool prop = false;

    /// Quick for a node and its copies, which share their source.
    bool operator==(const MeshContent& other) const;
};

/// A shape made from parameters, whose faces are its `Surface`s, or an array of the nodes under it.
struct GeneratorContent {
    std::shared_ptr<const Generator> generator;
    bool operator==(const GeneratorContent& other) const;
};

struct VolumeContent {
    std::shared_ptr<const VolumeDescription> description;
    bool operator==(const VolumeContent& other) const;
};

struct PlanetContent {
    std::shared_ptr<const PlanetDescription> description;
    bool operator==(const PlanetContent& other) const;
};

/// A grid of quadratic Bézier patches, as `.map` files have them. It is shown, and bounds no solid.
struct CurvedSurface {
    int columns = 0;
    int rows = 0;
    std::vector<Vec3> points;
    std::vector<Vec2> uvs;
    bool operator==(const CurvedSurface&) const = default;
};

/// A type from a later version or a plugin. It is kept, and takes no part in the result.
struct UnknownType {
    std::string type;
    bool operator==(const UnknownType&) const = default;
};

using Content = std::variant<Box, Brush, Hull, Group, Instance, Model, Entity, MeshContent, GeneratorContent,
                             VolumeContent, PlanetContent, CurvedSurface, UnknownType>;

/// The values of one node, without its children. Text is UTF-8.
struct Node {
    std::string id;
    std::string name;
    Content content;
    Operation operation = Operation::Add;
    Placement placement;
    /// Empty: the parent's.
    std::string material;
    /// By face index. Faces past the end have the default style.
    std::vector<FaceStyle> faces;
    /// Faces that meet at less than this many degrees are shaded as one curve. None: the parent's.
    std::optional<double> smoothAngle;
    /// How far it has carried its world-projected textures along under texture lock, in its parent's space.
    std::optional<Transform> textureMotion;
    bool enabled = true;
    /// Hidden and locked nodes, and all under them, stay in the result; the editor does not show or pick them.
    bool hidden = false;
    bool locked = false;
    UnknownFields unknown;

    bool operator==(const Node&) const = default;
};

/// Nodes are never changed in place, so the undo stack and other threads can share them.
using SharedNode = std::shared_ptr<const Node>;

/// Names a node while its document is open, through undo and redo. Keys are small, dense and never reused.
enum class NodeKey : std::uint32_t { Root = 0, None = ~std::uint32_t{0} };

/// A node with all under it, outside a document.
struct NodeTree {
    SharedNode node;
    std::vector<NodeTree> children;
};

/// The planes of a box, brush or hull in its own space, by face index. None for other nodes.
[[nodiscard]] std::vector<Plane> planesOf(const Node& node);
/// Whether it is a box, a brush or a hull.
[[nodiscard]] bool isBrush(const Node& node);
/// Whether it is a brush, a mesh or a curved surface: a leaf with a shape.
[[nodiscard]] bool hasShape(const Node& node);
/// The mended or subdivided triangles, made on first use. Null for other nodes, and while the file is not read.
[[nodiscard]] std::shared_ptr<const MeshShape> meshShapeOf(const Node& node);
/// Null for other nodes.
[[nodiscard]] const Generator* generatorOf(const Node& node);
/// How many entries of `faces` can be chosen one by one: none of a mesh's.
[[nodiscard]] std::size_t faceCountOf(const Node& node);
/// Whether it is a group, a model or an array.
[[nodiscard]] bool holdsChildren(const Node& node);
/// As the scene file spells them.
[[nodiscard]] std::string_view typeName(const Node& node);
[[nodiscard]] std::string_view operationName(Operation operation);

[[nodiscard]] NodeTree treeOf(Node node, std::vector<NodeTree> children = {});

} // namespace mortise
