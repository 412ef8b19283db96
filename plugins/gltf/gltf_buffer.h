#pragma once

#include "core/formats/export_level.h"

#include <tiny_gltf.h>

namespace mortise {

/// What a primitive holds besides positions.
struct GltfAttributes {
    /// Normals and UVs.
    bool shading = false;
    bool tangents = false;
    bool lightmapUvs = false;
};

/// Makes room for the level's meshes, since a buffer that grows is briefly held twice.
void reserveBuffer(tinygltf::Model& model, const ExportLevel& level);

/// Puts the section into the model's one buffer, in the order that suits a GPU's caches.
[[nodiscard]] tinygltf::Primitive addPrimitive(tinygltf::Model& model, const ExportMesh& mesh, ShadedSection section,
                                               const GltfAttributes& attributes);

/// Returns the index of the view.
[[nodiscard]] int addBufferView(tinygltf::Model& model, const void* bytes, std::size_t size);

/// Returns its index.
template <typename Item>
int appendItem(std::vector<Item>& items, Item item) {
    items.push_back(std::move(item));
    return static_cast<int>(items.size()) - 1;
}

} // namespace mortise
