#include "core/document/text_decoding.h"
#include "core/formats/export_level.h"
#include "core/formats/format.h"
#include "core/formats/output_files.h"
#include "core/shapes/vector_index.h"
#include "plugins/obj/mtl_writer.h"
#include "plugins/obj/obj_reader.h"
#include "plugins/obj/obj_text.h"

#include <charconv>

namespace mortise {
namespace {

class ObjWriter {
public:
    ObjWriter(const ExportLevel& level, OutputFiles& files) : level_(level), files_(files) {}

    void write() {
        files_.write("# Mortise: metres, Y up\n");
        if (std::ranges::any_of(level_.materials, [](const ExportMaterial& each) { return !each.name.empty(); }))
            materialNames_ = writeMaterialLibrary(level_.materials, files_);
        ObjNames objects;
        for (const ExportSolid& solid : level_.solids) {
            if (solid.mesh.sections.empty())
                continue;
            files_.write("o " + objects.make(nameInFile(solid)) + '\n');
            writeMesh(solid.mesh);
        }
        for (const ExportCollider& collider : level_.colliders) {
            files_.write("o " + objects.make(collider.name) + '\n');
            writeCollider(collider.mesh);
        }
    }

private:
    void writeMesh(const ExportMesh& mesh) {
        for (const Vec3& p : mesh.positions)
            files_.write(objLine("v", {p.x, p.y, p.z}));
        const std::vector<ShadedSection> shaded = shadedSections(mesh);
        for (std::size_t i = 0; i < shaded.size(); ++i) {
            const std::vector<std::uint32_t> normals = writeVertices(mesh, shaded[i]);
            if (!materialNames_.empty())
                files_.write("usemtl " + materialNames_[mesh.sections[i].material] + '\n');
            writeFaces(mesh, shaded[i], normals);
            uvCount_ += shaded[i].vertices.size();
        }
        positionCount_ += mesh.positions.size();
    }

    void writeCollider(const ExportMesh& mesh) {
        for (const Vec3& p : mesh.positions)
            files_.write(objLine("v", {p.x, p.y, p.z}));
        const auto number = [&](std::uint32_t corner) { return ' ' + std::to_string(positionCount_ + corner + 1); };
        for (const ExportMesh::Section& section : mesh.sections)
            for (const ExportMesh::Triangle& triangle : section.triangles)
                files_.write('f' + number(triangle.corners[0]) + number(triangle.corners[1]) +
                             number(triangle.corners[2]) + '\n');
        positionCount_ += mesh.positions.size();
    }

    /// Returns the index of each vertex's normal.
    std::vector<std::uint32_t> writeVertices(const ExportMesh& mesh, const ShadedSection& section) {
        std::vector<std::uint32_t> indices;
        for (const std::uint32_t index : section.vertices) {
            const ExportMesh::Vertex& vertex = mesh.vertices[index];
            // In OBJ, v runs up the image.
            files_.write(objLine("vt", {toMillionths(vertex.uv.x), toMillionths(1 - vertex.uv.y)}));

            const Vec3 n{toMillionths(vertex.normal.x), toMillionths(vertex.normal.y), toMillionths(vertex.normal.z)};
            const std::size_t known = normals_.size();
            indices.push_back(normals_.indexOf(n));
            if (normals_.size() > known)
                files_.write(objLine("vn", {n.x, n.y, n.z}));
        }
        return indices;
    }

    void writeFaces(const ExportMesh& mesh, const ShadedSection& section, const std::vector<std::uint32_t>& normals) {
        std::string line;
        const auto append = [&](char separator, std::size_t index) {
            std::array<char, 24> digits{separator};
            line.append(digits.data(), std::to_chars(digits.data() + 1, digits.data() + digits.size(), index + 1).ptr);
        };
        for (std::size_t first = 0; first < section.indices.size(); first += 3) {
            line.assign(1, 'f');
            for (std::size_t i = first; i < first + 3; ++i) {
                const std::uint32_t vertex = section.indices[i];
                append(' ', positionCount_ + mesh.vertices[section.vertices[vertex]].position);
                append('/', uvCount_ + vertex);
                append('/', normals[vertex]);
            }
            line += '\n';
            files_.write(line);
        }
    }

    /// Only positions need every digit.
    static double toMillionths(double value) { return std::round(value * 1e6) / 1e6; }

    const ExportLevel& level_;
    OutputFiles& files_;
    std::vector<std::string> materialNames_;
    VectorIndex normals_;
    std::size_t positionCount_ = 0;
    std::size_t uvCount_ = 0;
};

} // namespace

class ObjFormat : public QObject, public Format {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID MORTISE_FORMAT_IID)
    Q_INTERFACES(mortise::Format)

public:
    [[nodiscard]] FormatInfo info() const override {
        return {.name = tr("Wavefront OBJ"), .extensions = {"obj"}, .readsMeshes = true, .writesMeshes = true};
    }

    [[nodiscard]] PolygonMesh readMesh(std::string&& bytes, const QString& path, Warnings& warnings) const override {
        return readObj(decodeText(std::move(bytes)), path, warnings);
    }

    void writeMeshes(const ExportLevel& level, OutputFiles& files, Warnings&) const override {
        ObjWriter(level, files).write();
    }
};

} // namespace mortise

#include "obj_format.moc"
