#include "plugins/gltf/gltf_buffer.h"

#include "core/geometry/bounds.h"

#include <glm/vec4.hpp>
#include <meshoptimizer.h>

#include <bit>
#include <cstring>
#include <functional>
#include <utility>

namespace mortise {
namespace {

static_assert(std::endian::native == std::endian::little, "glTF buffers are little-endian, and are copied as they are");

/// Returns the bytes of the new view, which is the model's last.
unsigned char* addEmptyView(tinygltf::Model& model, std::size_t size) {
    model.buffers.resize(1);
    std::vector<unsigned char>& data = model.buffers[0].data;
    tinygltf::BufferView& view = model.bufferViews.emplace_back();
    view.buffer = 0;
    view.byteOffset = data.size();
    view.byteLength = size;
    data.resize((data.size() + size + 3) / 4 * 4);
    return data.data() + view.byteOffset;
}

/// Makes an element of each source.
template <typename Element, typename Source, typename Read = std::identity>
int addAccessor(tinygltf::Model& model, const std::vector<Source>& sources, const Read& read = {}) {
    unsigned char* next = addEmptyView(model, sources.size() * sizeof(Element));
    for (const Source& source : sources) {
        const auto element = static_cast<Element>(read(source));
        std::memcpy(std::exchange(next, next + sizeof(Element)), &element, sizeof(Element));
    }
    tinygltf::Accessor accessor;
    accessor.bufferView = static_cast<int>(model.bufferViews.size()) - 1;
    accessor.count = sources.size();
    if constexpr (std::is_integral_v<Element>) {
        model.bufferViews.back().target = TINYGLTF_TARGET_ELEMENT_ARRAY_BUFFER;
        accessor.componentType =
            sizeof(Element) == 2 ? TINYGLTF_COMPONENT_TYPE_UNSIGNED_SHORT : TINYGLTF_COMPONENT_TYPE_UNSIGNED_INT;
        accessor.type = TINYGLTF_TYPE_SCALAR;
    } else {
        model.bufferViews.back().target = TINYGLTF_TARGET_ARRAY_BUFFER;
        accessor.componentType = TINYGLTF_COMPONENT_TYPE_FLOAT;
        accessor.type = std::array{TINYGLTF_TYPE_VEC2, TINYGLTF_TYPE_VEC3, TINYGLTF_TYPE_VEC4}[Element::length() - 2];
    }
    return appendItem(model.accessors, std::move(accessor));
}

template <typename Element, typename Read>
int addAttribute(tinygltf::Model& model, const ExportMesh& mesh, const ShadedSection& section, const Read& read) {
    return addAccessor<Element>(model, section.vertices,
                                [&](std::uint32_t vertex) { return std::invoke(read, mesh.vertices[vertex]); });
}

void orderForCaches(ShadedSection& section) {
    auto& [vertices, indices] = section;
    meshopt_optimizeVertexCache(indices.data(), indices.data(), indices.size(), vertices.size());
    meshopt_optimizeVertexFetch(vertices.data(), indices.data(), indices.size(), vertices.data(), vertices.size(),
                                sizeof(std::uint32_t));
}

/// The way that u grows, square to the normal. The sign makes the bitangent point up the image.
std::vector<glm::vec4> tangentsOf(const ExportMesh& mesh, const ShadedSection& section) {
    std::vector<Vec3> across(section.vertices.size(), Vec3(0));
    std::vector<Vec3> down = across;
    for (std::size_t first = 0; first < section.indices.size(); first += 3) {
        const auto vertex = [&](std::size_t corner) {
            return mesh.vertices[section.vertices[section.indices[first + corner]]];
        };
        const auto edgeTo = [&](std::size_t corner) {
            return mesh.positions[vertex(corner).position] - mesh.positions[vertex(0).position];
        };
        const Vec2 one = vertex(1).uv - vertex(0).uv;
        const Vec2 other = vertex(2).uv - vertex(0).uv;
        const double sign = glm::sign(one.x * other.y - one.y * other.x);
        for (std::size_t corner = first; corner < first + 3; ++corner) {
            across[section.indices[corner]] += (edgeTo(1) * other.y - edgeTo(2) * one.y) * sign;
            down[section.indices[corner]] += (edgeTo(2) * one.x - edgeTo(1) * other.x) * sign;
        }
    }
    std::vector<glm::vec4> tangents;
    tangents.reserve(across.size());
    for (std::size_t i = 0; i < across.size(); ++i) {
        const Vec3 normal(mesh.vertices[section.vertices[i]].normal);
        Vec3 tangent = across[i] - normal * glm::dot(normal, across[i]);
        // Where the texture is smeared, any direction will do.
        if (glm::length(tangent) <= 1e-4 * glm::length(across[i]) + 1e-30)
            tangent = glm::cross(normal, std::abs(normal.x) < 0.9 ? Vec3(1, 0, 0) : Vec3(0, 1, 0));
        tangents.emplace_back(glm::normalize(tangent), glm::dot(glm::cross(normal, tangent), down[i]) > 0 ? -1 : 1);
    }
    return tangents;
}

} // namespace

tinygltf::Primitive addPrimitive(tinygltf::Model& model, const ExportMesh& mesh, ShadedSection section,
                                 const GltfAttributes& attributes) {
    using Vertex = ExportMesh::Vertex;
    orderForCaches(section);
    tinygltf::Primitive primitive;
    primitive.mode = TINYGLTF_MODE_TRIANGLES;
    Bounds bounds;
    primitive.attributes["POSITION"] = addAttribute<glm::vec3>(model, mesh, section, [&](const Vertex& vertex) {
        bounds.include(mesh.positions[vertex.position]);
        return mesh.positions[vertex.position];
    });
    model.accessors.back().minValues = {bounds.low.x, bounds.low.y, bounds.low.z};
    model.accessors.back().maxValues = {bounds.high.x, bounds.high.y, bounds.high.z};
    if (attributes.shading) {
        primitive.attributes["NORMAL"] = addAttribute<glm::vec3>(model, mesh, section, &Vertex::normal);
        primitive.attributes["TEXCOORD_0"] = addAttribute<glm::vec2>(model, mesh, section, &Vertex::uv);
    }
    if (attributes.tangents)
        primitive.attributes["TANGENT"] = addAccessor<glm::vec4>(model, tangentsOf(mesh, section));
    if (attributes.lightmapUvs)
        primitive.attributes["TEXCOORD_1"] = addAttribute<glm::vec2>(model, mesh, section, &Vertex::lightmapUv);
    // The highest index of either size is reserved.
    if (section.vertices.size() < 0xffff)
        primitive.indices = addAccessor<std::uint16_t>(model, section.indices);
    else
        primitive.indices = addAccessor<std::uint32_t>(model, section.indices);
    return primitive;
}

void reserveBuffer(tinygltf::Model& model, const ExportLevel& level) {
    constexpr std::size_t bytesOfAllAttributes = 56;
    std::size_t bytes = 0;
    const auto count = [&](const ExportMesh& mesh) {
        bytes += bytesOfAllAttributes * mesh.vertices.size();
        for (const ExportMesh::Section& section : mesh.sections)
            bytes += 3 * sizeof(std::uint32_t) * section.triangles.size();
    };
    for (const ExportSolid& solid : level.solids)
        count(solid.mesh);
    for (const ExportCollider& collider : level.colliders)
        count(collider.mesh);
    if (bytes == 0)
        return;
    model.buffers.resize(1);
    model.buffers[0].data.reserve(model.buffers[0].data.size() + bytes);
}

int addBufferView(tinygltf::Model& model, const void* bytes, std::size_t size) {
    std::memcpy(addEmptyView(model, size), bytes, size);
    return static_cast<int>(model.bufferViews.size()) - 1;
}

} // namespace mortise
