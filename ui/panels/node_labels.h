#pragma once

#include "core/document/node.h"
#include "core/geometry/convex_shape.h"

#include <QString>

namespace mortise {
struct GeneratorKind;
}

namespace mortise::ui {

/// "Box", "Group" and so on, in the user's language.
[[nodiscard]] QString typeLabel(const Node& node);
[[nodiscard]] QString operationLabel(Operation operation);
/// Its name, or else the best that is known of it: its class, its prefab or its type.
[[nodiscard]] QString displayName(const Node& node);
[[nodiscard]] QString faultText(const Node& node, ShapeFault fault);

[[nodiscard]] QString iconName(const Node& node);
[[nodiscard]] QString iconName(const GeneratorKind& kind);
[[nodiscard]] QString iconName(Operation operation);

/// Null unless it is a model or an entity.
[[nodiscard]] const std::string* classNameOf(const Node& node);
[[nodiscard]] const Properties* propertiesOf(const Node& node);

/// Whether its operation has any effect. Models and entities are no part of the solid around them.
[[nodiscard]] bool isOperand(const Node& node);

} // namespace mortise::ui
