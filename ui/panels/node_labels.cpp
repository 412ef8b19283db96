#include "ui/panels/node_labels.h"

#include "core/document/generator_fields.h"
#include "core/document/mesh_check.h"
#include "core/document/volume_description.h"
#include "ui/text/user_text.h"

#include <QCoreApplication>
#include <QFile>

#include <array>

namespace mortise::ui {
namespace {

struct TypeLook {
    const char* name;
    const char* icon;
};

// In the order of `Content`.
constexpr std::array typeLooks{
    TypeLook{QT_TRANSLATE_NOOP("Node", "Box"), "box"},
    TypeLook{QT_TRANSLATE_NOOP("Node", "Brush"), "brush"},
    TypeLook{QT_TRANSLATE_NOOP("Node", "Hull"), "brush"},
    TypeLook{QT_TRANSLATE_NOOP("Node", "Group"), "group"},
    TypeLook{QT_TRANSLATE_NOOP("Node", "Instance"), "instance"},
    TypeLook{QT_TRANSLATE_NOOP("Node", "Model"), "model"},
    TypeLook{QT_TRANSLATE_NOOP("Node", "Entity"), "entity"},
    TypeLook{QT_TRANSLATE_NOOP("Node", "Mesh"), "mesh"},
    TypeLook{QT_TRANSLATE_NOOP("Node", "Generator"), "brush"},
    TypeLook{QT_TRANSLATE_NOOP("Node", "Volume"), "terrain"},
    TypeLook{QT_TRANSLATE_NOOP("Node", "Planet"), "planet"},
    TypeLook{QT_TRANSLATE_NOOP("Node", "Curved surface"), "mesh"},
    TypeLook{QT_TRANSLATE_NOOP("Node", "Unknown type"), "unknown"},
};
static_assert(typeLooks.size() == std::variant_size_v<Content>);

} // namespace

QString typeLabel(const Node& node) {
    if (const Generator* generator = generatorOf(node))
        return translatedShapeText(generator->kind().label);
    if (const auto* mesh = std::get_if<MeshContent>(&node.content); mesh && mesh->subdivision)
        return QCoreApplication::translate("Node", "Subdivision surface");
    return QCoreApplication::translate("Node", typeLooks[node.content.index()].name);
}

QString operationLabel(Operation operation) {
    constexpr std::array labels{QT_TRANSLATE_NOOP("Node", "Add"), QT_TRANSLATE_NOOP("Node", "Subtract"),
                                QT_TRANSLATE_NOOP("Node", "Intersect")};
    return QCoreApplication::translate("Node", labels[static_cast<std::size_t>(operation)]);
}

QString displayName(const Node& node) {
    if (!node.name.empty())
        return oneLine(node.name);
    if (const std::string* className = classNameOf(node); className && !className->empty())
        return oneLine(*className);
    if (const auto* instance = std::get_if<Instance>(&node.content))
        return oneLine(instance->prefab);
    if (const auto* mesh = std::get_if<MeshContent>(&node.content); mesh && !mesh->file.empty())
        return oneLine(mesh->file).section(u'/', -1);
    return typeLabel(node);
}

QString faultText(const Node& node, ShapeFault fault) {
    if (std::holds_alternative<MeshContent>(node.content)) {
        try {
            return meshFaultWarning(node, fault);
        } catch (const Error& error) {
            return error.message();
        }
    }
    if (const VolumeDescription* volume = volumeOf(node); volume && !volume->failure().empty())
        return QString::fromStdString(volume->failure());
    constexpr std::array reasons{QT_TRANSLATE_NOOP("Node", "Left out, as it has no volume."),
                                 QT_TRANSLATE_NOOP("Node", "Left out, as its faces do not close it."),
                                 QT_TRANSLATE_NOOP("Node", "Left out, as it is too far from the origin."),
                                 QT_TRANSLATE_NOOP("Node", "Left out, as it has too many faces.")};
    return QCoreApplication::translate("Node", reasons[static_cast<std::size_t>(fault)]);
}

QString iconName(const GeneratorKind& kind) {
    const QString own = QString::fromStdString(kind.name);
    return QFile::exists(":/icons/" + own + ".svg") ? own : kind.copies ? "array" : "brush";
}

QString iconName(const Node& node) {
    if (const Generator* generator = generatorOf(node))
        return iconName(generator->kind());
    return typeLooks[node.content.index()].icon;
}

QString iconName(Operation operation) {
    constexpr std::array names{"add", "subtract", "intersect"};
    return names[static_cast<std::size_t>(operation)];
}

const std::string* classNameOf(const Node& node) {
    if (const auto* model = std::get_if<Model>(&node.content))
        return &model->className;
    const auto* entity = std::get_if<Entity>(&node.content);
    return entity ? &entity->className : nullptr;
}

const Properties* propertiesOf(const Node& node) {
    if (const auto* model = std::get_if<Model>(&node.content))
        return &model->properties;
    const auto* entity = std::get_if<Entity>(&node.content);
    return entity ? &entity->properties : nullptr;
}

bool isOperand(const Node& node) {
    return classNameOf(node) == nullptr;
}

} // namespace mortise::ui
