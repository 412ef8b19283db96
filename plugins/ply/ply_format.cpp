#include "core/formats/export_level.h"
#include "core/formats/format.h"
#include "core/formats/output_files.h"
#include "plugins/ply/ply_reader.h"

#include <QtEndian>

namespace mortise {
namespace {

template <typename Number>
void writePlyNumber(Number number, OutputFiles& files) {
    std::array<char, sizeof(Number)> bytes{};
    qToLittleEndian(number, bytes.data());
    files.write({bytes.data(), bytes.size()});
}

std::string plyHeaderOf(const ExportLevel& level) {
    std::size_t vertices = 0;
    std::size_t faces = 0;
    for (const ExportSolid& solid : level.solids) {
        vertices += solid.mesh.positions.size();
        for (const ExportMesh::Section& section : solid.mesh.sections)
            faces += section.triangles.size();
    }
    return "ply\nformat binary_little_endian 1.0\ncomment Mortise: metres, Y up\nelement vertex " +
           std::to_string(vertices) + "\nproperty double x\nproperty double y\nproperty double z\nelement face " +
           std::to_string(faces) + "\nproperty list uchar int vertex_indices\nend_header\n";
}

} // namespace

class PlyFormat : public QObject, public Format {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID MORTISE_FORMAT_IID)
    Q_INTERFACES(mortise::Format)

public:
    [[nodiscard]] FormatInfo info() const override {
        return {.name = tr("PLY"), .extensions = {"ply"}, .readsMeshes = true, .writesMeshes = true};
    }

    [[nodiscard]] PolygonMesh readMesh(std::string&& bytes, const QString&, Warnings&) const override {
        return readPly(std::move(bytes));
    }

    void writeMeshes(const ExportLevel& level, OutputFiles& files, Warnings&) const override {
        files.write(plyHeaderOf(level));
        for (const ExportSolid& solid : level.solids)
            for (const Vec3& position : solid.mesh.positions)
                for (int axis = 0; axis < 3; ++axis)
                    writePlyNumber(position[axis], files);
        std::uint32_t firstVertex = 0;
        for (const ExportSolid& solid : level.solids) {
            for (const ExportMesh::Section& section : solid.mesh.sections) {
                for (const ExportMesh::Triangle& triangle : section.triangles) {
                    writePlyNumber(std::uint8_t{3}, files);
                    for (const std::uint32_t corner : triangle.corners)
                        writePlyNumber(firstVertex + corner, files);
                }
            }
            firstVertex += solid.mesh.positions.size();
        }
    }
};

} // namespace mortise

#include "ply_format.moc"
