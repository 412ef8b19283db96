#include "plugins/gltf/gltf_model.h"

#include "core/assets/images.h"
#include "core/assets/property_values.h"
#include "core/document/json_reader.h"
#include "core/geometry/bounds.h"

#include <algorithm>
#include <bit>
#include <cstring>

namespace mortise {
namespace {

static_assert(std::endian::native == std::endian::little, "glTF buffers are little-endian, and are copied as they are");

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
tinygltf::Value gltfExtras(const Node& node) {
    const auto& owner = std::get<ModelOrEntity>(node.content);
    tinygltf::Value::Object properties;
    for (const auto& [name, value] : owner.properties)
        properties.emplace(name,
                           std::ranges::count(owner.literals, name) > 0 ? gltfLiteral(value) : tinygltf::Value(value));
    tinygltf::Value::Object extras{{"id", tinygltf::Value(node.id)}, {"class", tinygltf::Value(owner.className)}};
    if (!properties.empty())
        extras.emplace("properties", tinygltf::Value(std::move(properties)));
    return tinygltf::Value(std::move(extras));
}

/// A glTF node may not shear, so axes that a scaled parent has skewed are made square again.
std::vector<double> gltfMatrix(const Transform& transform) {
    glm::dmat3 axes = transform.linear;
    for (int i = 1; i < 3; ++i)
        for (int j = 0; j < i; ++j)
            axes[i] -= axes[j] * (glm::dot(axes[i], axes[j]) / glm::dot(axes[j], axes[j]));
    std::vector<double> matrix;
    for (const Vec3& column : {axes[0], axes[1], axes[2], transform.translation})
        matrix.insert(matrix.end(), {column.x, column.y, column.z, 0});
    matrix.back() = 1;
    return matrix;
}

class GltfAssembler {
public:
    GltfAssembler(const ExportLevel& level, Warnings& warnings) : warnings_(warnings) {
        model_.asset.generator = "Mortise";
        model_.defaultScene = 0;
        model_.scenes.emplace_back();
        for (const ExportMaterial& material : level.materials)
            addMaterial(material);
        for (const ExportSolid& solid : level.solids)
            addSolid(solid);
        for (const ExportEntity& entity : level.entities) {
            tinygltf::Node& node = addNode(entity.node);
            node.extras = gltfExtras<Entity>(*entity.node);
            const Vec3& position = entity.toWorld.translation;
            if (entity.toWorld.linear != glm::dmat3(1))
                node.matrix = gltfMatrix(entity.toWorld);
            else if (position != Vec3(0))
                node.translation = {position.x, position.y, position.z};
        }
    }

    [[nodiscard]] tinygltf::Model takeModel() && { return std::move(model_); }

private:
    template <typename Item>
    static int append(std::vector<Item>& items, Item item) {
        items.push_back(std::move(item));
        return static_cast<int>(items.size()) - 1;
    }

    tinygltf::Node& addNode(const SharedNode& source) {
        model_.scenes[0].nodes.push_back(append(model_.nodes, {}));
        model_.nodes.back().name = exportName(source);
        return model_.nodes.back();
    }

    void addSolid(const ExportSolid& solid) {
        tinygltf::Node& node = addNode(solid.node);
        if (solid.node && std::holds_alternative<Model>(solid.node->content))
            node.extras = gltfExtras<Model>(*solid.node);
        tinygltf::Mesh mesh;
        mesh.name = node.name;
        const std::vector<ShadedSection> shaded = shadedSections(solid.mesh);
        for (std::size_t i = 0; i < shaded.size(); ++i) {
            mesh.primitives.push_back(primitiveOf(solid.mesh, shaded[i]));
            mesh.primitives.back().material = static_cast<int>(solid.mesh.sections[i].material);
        }
        if (!mesh.primitives.empty())
            node.mesh = append(model_.meshes, std::move(mesh));
    }

    tinygltf::Primitive primitiveOf(const ExportMesh& mesh, const ShadedSection& section) {
        std::vector<glm::vec3> positions;
        std::vector<glm::vec3> normals;
        std::vector<glm::vec2> uvs;
        Bounds bounds;
        for (const ExportMesh::Vertex& vertex : section.vertices) {
            const Vec3& position = mesh.positions[vertex.position];
            bounds.include(position);
            positions.emplace_back(position);
            normals.emplace_back(vertex.normal);
            uvs.emplace_back(vertex.uv);
        }

        tinygltf::Primitive primitive;
        primitive.mode = TINYGLTF_MODE_TRIANGLES;
        primitive.attributes["POSITION"] = addAccessor(positions, TINYGLTF_TYPE_VEC3);
        model_.accessors.back().minValues = {bounds.low.x, bounds.low.y, bounds.low.z};
        model_.accessors.back().maxValues = {bounds.high.x, bounds.high.y, bounds.high.z};
        primitive.attributes["NORMAL"] = addAccessor(normals, TINYGLTF_TYPE_VEC3);
        primitive.attributes["TEXCOORD_0"] = addAccessor(uvs, TINYGLTF_TYPE_VEC2);
        primitive.indices = addAccessor(section.indices, TINYGLTF_TYPE_SCALAR);
        return primitive;
    }

    template <typename Element>
    int addAccessor(const std::vector<Element>& elements, int type) {
        const bool indices = type == TINYGLTF_TYPE_SCALAR;
        tinygltf::Accessor accessor;
        accessor.bufferView = addView(elements.data(), elements.size() * sizeof(Element));
        model_.bufferViews.back().target =
            indices ? TINYGLTF_TARGET_ELEMENT_ARRAY_BUFFER : TINYGLTF_TARGET_ARRAY_BUFFER;
        accessor.componentType = indices ? TINYGLTF_COMPONENT_TYPE_UNSIGNED_INT : TINYGLTF_COMPONENT_TYPE_FLOAT;
        accessor.type = type;
        accessor.count = elements.size();
        return append(model_.accessors, std::move(accessor));
    }

    int addView(const void* bytes, std::size_t size) {
        model_.buffers.resize(1);
        std::vector<unsigned char>& data = model_.buffers[0].data;
        tinygltf::BufferView view;
        view.buffer = 0;
        view.byteOffset = data.size();
        view.byteLength = size;
        data.resize((data.size() + size + 3) / 4 * 4);
        std::memcpy(data.data() + view.byteOffset, bytes, size);
        return append(model_.bufferViews, std::move(view));
    }

    void addMaterial(const ExportMaterial& source) {
        tinygltf::Material material;
        material.name = source.name.empty() ? "default" : source.name;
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
            warnings_ << Error::tr("the texture %1 cannot be read, and is left out").arg(QString::fromStdString(name));
            return {};
        }
        tinygltf::Image image;
        image.mimeType = encoded.jpeg ? "image/jpeg" : "image/png";
        image.bufferView = addView(encoded.bytes.constData(), encoded.bytes.size());
        tinygltf::Texture texture;
        texture.source = append(model_.images, std::move(image));
        return place->second = {append(model_.textures, std::move(texture)), encoded.hasHoles};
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
