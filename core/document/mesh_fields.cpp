#include "core/document/mesh_fields.h"

#include "core/document/json_fields.h"
#include "core/document/json_text.h"
#include "core/document/mesh_check.h"
#include "core/shapes/mesh_source.h"

namespace mortise {
namespace {

std::uint32_t wholeNumberIn(std::string_view field, double value, const JsonReader& json) {
    if (value < 0 || value > std::numeric_limits<int>::max() || value != std::floor(value))
        throw json.error(Error::tr("%1 needs a whole number from 0, not %2").arg(inQuotes(field)).arg(value));
    return static_cast<std::uint32_t>(value);
}

std::vector<Subdivision::Crease> readCreases(JsonReader& json) {
    std::vector<Subdivision::Crease> creases;
    for (json.enterArray(); json.nextItem();) {
        const Vec3 given = json.numbers<3>();
        creases.push_back(
            {wholeNumberIn("creases", given[0], json), wholeNumberIn("creases", given[1], json), given[2]});
    }
    return creases;
}

} // namespace

bool MeshFieldReader::read(std::string_view field, JsonReader& json, MeshContent& mesh) {
    if (field == "file") {
        mesh.file = json.text();
    } else if (field == "prop") {
        mesh.prop = json.flag();
    } else if (field == "vertices") {
        vertices_ = readPoints(json);
    } else if (field == "faces") {
        readFaces(json);
    } else if (field == "level" && mesh.subdivision) {
        mesh.subdivision->level = static_cast<int>(wholeNumberIn(field, json.number(), json));
    } else if (field == "creases" && mesh.subdivision) {
        mesh.subdivision->creases = readCreases(json);
    } else {
        return false;
    }
    return true;
}

void MeshFieldReader::readFaces(JsonReader& json) {
    faces_.emplace();
    for (json.enterArray(); json.nextItem();) {
        std::vector<PolygonMesh::Index> ring;
        for (json.enterArray(); json.nextItem();)
            ring.push_back(wholeNumberIn("faces", json.number(), json));
        if (ring.size() < 3)
            throw json.error(Error::tr("a face needs three vertices or more"));
        faces_->addFace(ring);
    }
}

void MeshFieldReader::finish(MeshContent& mesh) {
    if (!vertices_ && !faces_)
        return;
    if (!mesh.file.empty())
        throw Error(Error::tr("it may have \"file\", or \"vertices\" and \"faces\", but not both"));
    if (!vertices_ || !faces_)
        throw Error(Error::tr("%1 is missing").arg(inQuotes(faces_ ? "vertices" : "faces")));
    faces_->vertices = std::move(*vertices_);
    checkPolygons(*faces_);
    mesh.source = std::make_shared<const MeshSource>(std::move(*faces_));
}

void appendMeshFields(const MeshContent& mesh, UnknownFields& fields) {
    if (!mesh.file.empty()) {
        fields.emplace_back("file", jsonText(mesh.file));
    } else if (mesh.source) {
        const PolygonMesh& polygons = mesh.source->polygons();
        const auto spellFace = [&](const PolygonMesh::Face& face) {
            return jsonList(polygons.cornersOf(face), [](std::uint32_t vertex) { return std::to_string(vertex); });
        };
        fields.emplace_back("vertices", jsonList(polygons.vertices, jsonVector));
        fields.emplace_back("faces", jsonList(polygons.faces, spellFace));
    }
    if (mesh.subdivision) {
        const auto spellCrease = [](const Subdivision::Crease& each) {
            return '[' + std::to_string(each.from) + ", " + std::to_string(each.to) + ", " +
                   jsonNumber(each.sharpness) + ']';
        };
        fields.emplace_back("level", std::to_string(mesh.subdivision->level));
        if (!mesh.subdivision->creases.empty())
            fields.emplace_back("creases", jsonList(mesh.subdivision->creases, spellCrease));
    }
    if (mesh.prop)
        fields.emplace_back("prop", "true");
}

} // namespace mortise
