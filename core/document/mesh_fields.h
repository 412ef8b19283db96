#pragma once

#include "core/document/json_reader.h"
#include "core/shapes/polygon_mesh.h"

/// The fields of `mesh` and `subdivision` nodes, as the scene file spells them.
namespace mortise {

/// Gathers the fields of one node, which may come in any order. It throws `Error`.
class MeshFieldReader {
public:
    /// False if the field is not a mesh's.
    [[nodiscard]] bool read(std::string_view field, JsonReader& json, MeshContent& mesh);
    /// Gives the node the faces that it spelt out, if any.
    void finish(MeshContent& mesh);

private:
    void readFaces(JsonReader& json);

    std::optional<std::vector<Vec3>> vertices_;
    std::optional<PolygonMesh> faces_;
};

void appendMeshFields(const MeshContent& mesh, UnknownFields& fields);

} // namespace mortise
