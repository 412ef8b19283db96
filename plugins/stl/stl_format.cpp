#include "core/formats/export_level.h"
#include "core/formats/format.h"
#include "core/formats/output_files.h"

#include <QtEndian>

namespace mortise {
namespace {

void writeStlTriangle(const ExportMesh& mesh, const ExportMesh::Triangle& triangle, OutputFiles& files) {
    const auto [a, b, c] = triangle.corners;
    // Twelve numbers, and two bytes that stay zero.
    std::array<char, 50> record{};
    char* next = record.data();
    for (const Vec3& v :
         {mesh.surfaces[triangle.surface].normal, mesh.positions[a], mesh.positions[b], mesh.positions[c]})
        for (int axis = 0; axis < 3; ++axis, next += sizeof(float))
            qToLittleEndian(static_cast<float>(v[axis]), next);
    files.write({record.data(), record.size()});
}

} // namespace

class StlFormat : public QObject, public Format {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID MORTISE_FORMAT_IID)
    Q_INTERFACES(mortise::Format)

public:
    [[nodiscard]] FormatInfo info() const override {
        return {.name = tr("STL"), .extensions = {"stl"}, .writesMeshes = true, .singlePrecision = true};
    }

    void writeMeshes(const ExportLevel& level, OutputFiles& files, Warnings&) const override {
        std::uint32_t count = 0;
        for (const ExportSolid& solid : level.solids)
            for (const ExportMesh::Section& section : solid.mesh.sections)
                count += section.triangles.size();

        std::string header = "Mortise: metres, Y up";
        header.resize(84, ' ');
        qToLittleEndian(count, header.data() + 80);
        files.write(header);
        for (const ExportSolid& solid : level.solids)
            for (const ExportMesh::Section& section : solid.mesh.sections)
                for (const ExportMesh::Triangle& triangle : section.triangles)
                    writeStlTriangle(solid.mesh, triangle, files);
    }
};

} // namespace mortise

#include "stl_format.moc"
