#pragma once

#include "core/document/error.h"
#include "core/document/scene.h"
#include "core/geometry/bounds.h"

namespace mortise {

struct PropertyDefinition {
    enum class Type : std::uint8_t { Text, Integer, Number, Switch, Colour, ByteColour, Choice, Flags };

    /// A value of a choice, or a bit of the flags.
    struct Option {
        std::string value;
        std::string label;
        bool operator==(const Option&) const = default;
    };

    std::string key;
    Type type = Type::Text;
    std::string label;
    std::string defaultValue;
    std::string help;
    std::vector<Option> options;

    bool operator==(const PropertyDefinition&) const = default;
};

/// What a game says of one class of entity.
struct EntityClass {
    /// A `Base` only lends its properties to others. A `Solid` has brushes, and so is a model.
    enum class Kind : std::uint8_t { Base, Point, Solid };

    Kind kind = Kind::Point;
    std::string description;
    /// sRGB.
    std::optional<Vec3> colour;
    /// In metres about the entity's origin. Empty if it is not given.
    Bounds bounds;
    /// With those of its bases.
    std::vector<PropertyDefinition> properties;

    bool operator==(const EntityClass&) const = default;
};

using EntityClasses = std::map<std::string, EntityClass>;

/// Adds the classes of an FGD file and of those that it includes; they replace any of the same name.
/// Throws `Error`, which names the file and the line.
void readFgd(const QString& path, EntityClasses& classes, Warnings& warnings);

/// The built-in classes, and then those of a scene's FGD files. A file that cannot be read is a warning.
[[nodiscard]] EntityClasses entityClassesOf(const SceneSettings& settings, const std::string& folder,
                                            Warnings& warnings);

} // namespace mortise
