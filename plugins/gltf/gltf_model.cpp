#include "plugins/gltf/gltf_model.h"

#include "core/assets/images.h"
#include "core/assets/property_values.h"
#include "core/document/json_reader.h"
#include "plugins/gltf/gltf_buffer.h"

#include <glm/gtc/quaternion.hpp>

#include <algorithm>
#include <set>

namespace mortise {
namespace {

using GltfObject = tinygltf::Value::Object;
constexpr auto lightsExtension = "KHR_lights_punctual";

/// The writer, and most programs that read glTF, would end a text at a NUL.
std::string gltfText(std::string text) {
    std::ranges::replace(text, '\0', ' ');
    return text;
}

/// Numbers and flags keep their type; anything else goes in as text.
tinygltf::Value gltfLiteral(const std::string& value) {
    try {
        JsonReader json(value);
        if (json.peek() == JsonReader::Kind::Flag)
            return tinygltf::Value(json.flag());
        const double number = json.number();
        json.expectEnd();
        return tinygltf::Value(number);
    } catch (const Error&) {
        return tinygltf::Value(value);
    }
}

template <typename ModelOrEntity>
GltfObject gltfExtras(const Node& node) {
    const auto& owner = std::get<ModelOrEntity>(node.content);
    tinygltf::Value::Object properties;
    const std::set<std::string_view> literals(owner.literals.begin(), owner.literals.end());
    for (const auto& [name, value] : owner.properties)
        properties.emplace(gltfText(name),
                           literals.contains(name) ? gltfLiteral(value) : tinygltf::Value(gltfText(value)));
    tinygltf::Value::Object extras{{"id", tinygltf::Value(gltfText(node.id))},
                                   {"class", tinygltf::Value(gltfText(owner.className))}};
    if (!properties.empty())
        extras.emplace("properties", tinygltf::Value(std::move(properties)));
    return extras;
}

/// A glTF node may not shear, so axes that a scaled parent has skewed are made square again.
glm::dmat3 squaredAxes(glm::dmat3 axes) {
    for (int i = 1; i < 3; ++i)
        for (int j = 0; j < i; ++j)
            axes[i] -= axes[j] * (glm::dot(axes[i], axes[j]) / glm::dot(axes[j], axes[j]));
    return axes;
}

std::vector<double> gltfMatrix(const glm::dmat3& axes, const Vec3& translation) {
    std::vector<double> matrix;
    for (const Vec3& column : {axes[0], axes[1], axes[2], translation})
        matrix.insert(matrix.end(), {column.x, column.y, column.z, 0});
    matrix.back() = 1;
    return matrix;
}

/// A glTF light shines along its node's -Z.
std::vector<double> gltfRotationTowards(const Vec3& direction) {
    const Vec3 unit = glm::normalize(direction);
    const glm::dquat turn = glm::quatLookAt(unit, std::abs(unit.y) < 0.99 ? Vec3(0, 1, 0) : Vec3(1, 0, 0));
    return {turn.x, turn.y, turn.z, turn.w};
}

tinygltf::Light gltfLight(const Light& source) {
    tinygltf::Light light;
    const Vec3 colour = linearFromSrgb(source.colour);
    light.type = std::array{"point", "spot", "directional"}[static_cast<std::size_t>(source.kind)];
    light.color = {colour.r, colour.g, colour.b};
    light.intensity = source.intensity;
    light.range = source.kind == Light::Kind::Sun ? 0 : source.range;
    light.spot.outerConeAngle = glm::radians(source.cone / 2);
    light.spot.innerConeAngle = light.spot.outerConeAngle * Light::brightShareOfCone;
    return light;
}

class GltfAssembler {
public:
    GltfAssembler(const ExportLevel& level, Warnings& warnings) : warnings_(warnings) {
        model_.asset.generator = "Mortise";
        model_.defaultScene = 0;
        model_.scenes.emplace_back();
        for (const ExportMaterial& material : level.materials)
            addMaterial(material);
        reserveBuffer(model_, level);
        // The solids come first, so that each one's node has its index.
        for (const ExportSolid& solid : level.solids)
            addSolid(solid);
        for (const ExportEntity& entity : level.entities)
            addEntity(entity);
        for (std::size_t i = 0; i < level.entities.size(); ++i)
            if (level.entities[i].light)
                addLight(level.entities[i], level.solids.size() + i);
        for (const ExportCollider& collider : level.colliders)
            addCollider(collider);
    }

    [[nodiscard]] tinygltf::Model takeModel() && { return std::move(model_); }

private:
    tinygltf::Node& addNode(const std::string& name, std::optional<std::size_t> parent = {}) {
        const int index = appendItem(model_.nodes, {});
        (parent ? model_.nodes[*parent].children : model_.scenes[0].nodes).push_back(index);
        model_.nodes.back().name = gltfText(name);
        return model_.nodes.back();
    }

    void addSolid(const ExportSolid& solid) {
        tinygltf::Node& node = addNode(nameInFile(solid));
        GltfObject extras;
        if (solid.node && std::holds_alternative<Model>(solid.node->content))
            extras = gltfExtras<Model>(*solid.node);
        if (solid.lightmapSize > 0)
            extras.emplace("lightmapSize", tinygltf::Value(solid.lightmapSize));
        if (!extras.empty())
            node.extras = tinygltf::Value(std::move(extras));

        tinygltf::Mesh mesh;
        mesh.name = node.name;
        std::vector<ShadedSection> shaded = shadedSections(solid.mesh);
        for (std::size_t i = 0; i < shaded.size(); ++i) {
            const std::size_t material = solid.mesh.sections[i].material;
            const GltfAttributes attributes{.shading = true,
                                            .tangents = model_.materials[material].normalTexture.index >= 0,
                                            .lightmapUvs = solid.lightmapSize > 0};
            mesh.primitives.push_back(addPrimitive(model_, solid.mesh, std::move(shaded[i]), attributes));
            mesh.primitives.back().material = static_cast<int>(material);
        }
        if (!mesh.primitives.empty())
            node.mesh = appendItem(model_.meshes, std::move(mesh));
    }

    void addCollider(const ExportCollider& collider) {
        if (collider.mesh.sections.empty())
            return;
        tinygltf::Mesh mesh;
        mesh.name = gltfText(collider.name);
        mesh.primitives.push_back(addPrimitive(model_, collider.mesh, shadedSections(collider.mesh).front(), {}));
        tinygltf::Node& node = addNode(collider.name, collider.solid);
        node.extras = tinygltf::Value(
            GltfObject{{"collider", tinygltf::Value(std::string(collider.convex ? "convex" : "mesh"))}});
        node.mesh = appendItem(model_.meshes, std::move(mesh));
    }

    void addEntity(const ExportEntity& entity) {
        tinygltf::Node& node = addNode(nameInFile(entity));
        node.extras = tinygltf::Value(gltfExtras<Entity>(*entity.node));
        const Vec3& position = entity.toWorld.translation;
        if (entity.toWorld.linear != glm::dmat3(1))
            node.matrix = gltfMatrix(squaredAxes(entity.toWorld.linear), position);
        else if (position != Vec3(0))
            node.translation = {position.x, position.y, position.z};
    }

    void addLight(const ExportEntity& entity, std::size_t parent) {
        tinygltf::Node& node = addNode(nameInFile(entity) + "_light", parent);
        if (entity.light->kind != Light::Kind::Point)
            node.rotation =
                gltfRotationTowards(glm::inverse(squaredAxes(entity.toWorld.linear)) * entity.light->direction);
        const int index = appendItem(model_.lights, gltfLight(*entity.light));
        model_.lights.back().name = node.name;
        node.extensions[lightsExtension] = tinygltf::Value(GltfObject{{"light", tinygltf::Value(index)}});
        model_.extensionsUsed = {lightsExtension};
    }

    void addMaterial(const ExportMaterial& source) {
        tinygltf::Material material;
        material.name = source.name.empty() ? "default" : gltfText(source.name);
        const Vec3 linear = linearFromSrgb(source.color);
        const Texture colour = textureOf(source.texture);
        tinygltf::PbrMetallicRoughness& look = material.pbrMetallicRoughness;
        look.baseColorFactor = {linear.r, linear.g, linear.b, source.opacity};
        look.baseColorTexture.index = colour.index;
        look.metallicFactor = source.metallic;
        look.roughnessFactor = source.roughness;
        material.normalTexture.index = textureOf(source.normalMap).index;
        material.alphaMode = source.opacity < 1 ? "BLEND" : colour.hasHoles ? "MASK" : "OPAQUE";
        if (source.emission > 0) {
            material.emissiveFactor = {linear.r * source.emission, linear.g * source.emission,
                                       linear.b * source.emission};
            material.emissiveTexture.index = colour.index;
        }
        model_.materials.push_back(std::move(material));
    }

    struct Texture {
        /// -1 if there is none, or it cannot be read.
        int index = -1;
        bool hasHoles = false;
    };

    Texture textureOf(const std::string& name) {
        const auto [place, isNew] = textures_.try_emplace(name);
        if (!isNew || name.empty())
            return place->second;
        const EncodedImage encoded = encodeImage(name);
        if (encoded.bytes.isEmpty()) {
            warnings_ << Error::tr("the texture %1 cannot be read, and is left out")
                             .arg(onOneLine(QString::fromStdString(name)));
            return {};
        }
        tinygltf::Image image;
        image.mimeType = encoded.jpeg ? "image/jpeg" : "image/png";
        image.bufferView = addBufferView(model_, encoded.bytes.constData(), encoded.bytes.size());
        tinygltf::Texture texture;
        texture.source = appendItem(model_.images, std::move(image));
        return place->second = {appendItem(model_.textures, std::move(texture)), encoded.hasHoles};
    }

    Warnings& warnings_;
    tinygltf::Model model_;
    std::map<std::string, Texture> textures_;
};

} // namespace

tinygltf::Model gltfModelOf(const ExportLevel& level, Warnings& warnings) {
    return GltfAssembler(level, warnings).takeModel();
}

} // namespace mortise
