#include "core/formats/plugin_format.h"

#include "core/formats/export_level.h"
#include "core/formats/output_files.h"

namespace mortise {
namespace {

PolygonMesh polygonsOfLevel(const ExportLevel& level) {
    PolygonMesh polygons;
    for (const ExportMaterial& material : level.materials)
        polygons.materials.push_back({material.name, material.color});
    for (const ExportSolid& solid : level.solids) {
        const ExportMesh& mesh = solid.mesh;
        const auto first = static_cast<PolygonMesh::Index>(polygons.vertices.size());
        polygons.vertices.insert(polygons.vertices.end(), mesh.positions.begin(), mesh.positions.end());
        for (const ExportMesh::Section& section : mesh.sections) {
            for (const ExportMesh::Triangle& triangle : section.triangles) {
                for (const std::uint32_t index : triangle.vertices) {
                    const ExportMesh::Vertex& vertex = mesh.vertices[index];
                    polygons.addCorner(first + vertex.position, {vertex.normal, vertex.uv});
                }
                polygons.endFace(static_cast<PolygonMesh::Index>(section.material + 1));
            }
        }
    }
    return polygons;
}

class PluginFormat : public Format {
public:
    explicit PluginFormat(MeshFileFormat described) : described_(std::move(described)) {}

    [[nodiscard]] FormatInfo info() const override {
        FormatInfo info{.name = QString::fromStdString(described_.name),
                        .readsMeshes = described_.read != nullptr,
                        .writesMeshes = described_.write != nullptr};
        for (const std::string& extension : described_.extensions)
            info.extensions << QString::fromStdString(extension).toLower();
        return info;
    }

    [[nodiscard]] PolygonMesh readMesh(std::string&& bytes, const QString&, Warnings&) const override {
        return withErrors([&] { return described_.read(bytes); });
    }

    void writeMeshes(const ExportLevel& level, OutputFiles& files, Warnings&) const override {
        files.write(withErrors([&] { return described_.write(polygonsOfLevel(level)); }));
    }

private:
    template <typename Work>
    static std::invoke_result_t<Work> withErrors(const Work& work) {
        try {
            return work();
        } catch (const std::exception& error) {
            throw Error(QString::fromUtf8(error.what()));
        }
    }

    MeshFileFormat described_;
};

} // namespace

std::unique_ptr<const Format> formatOfPlugin(MeshFileFormat described) {
    return std::make_unique<PluginFormat>(std::move(described));
}

} // namespace mortise
