#include "core/document/mesh_check.h"
#include "core/document/text_decoding.h"
#include "core/formats/byte_reader.h"
#include "core/formats/export_level.h"
#include "core/formats/format.h"
#include "core/formats/output_files.h"
#include "core/formats/word_reader.h"
#include "core/shapes/polygon_mesh.h"

#include <QtEndian>

namespace mortise {
namespace {

void writeStlTriangle(const ExportMesh& mesh, const ExportMesh::Triangle& triangle, OutputFiles& files) {
    const auto [a, b, c] = triangle.corners;
    const Vec3 across = glm::cross(mesh.positions[b] - mesh.positions[a], mesh.positions[c] - mesh.positions[a]);
    const Vec3 normal =
        glm::length(across) > 0 ? glm::normalize(across) : Vec3(mesh.vertices[triangle.vertices[0]].normal);
    // Twelve numbers, and two bytes that stay zero.
    std::array<char, 50> record{};
    char* next = record.data();
    for (const Vec3& v : {normal, mesh.positions[a], mesh.positions[b], mesh.positions[c]})
        for (int axis = 0; axis < 3; ++axis, next += sizeof(float))
            qToLittleEndian(static_cast<float>(v[axis]), next);
    files.write({record.data(), record.size()});
}

constexpr std::size_t stlHeaderSize = 80;

std::size_t binaryStlSize(std::size_t triangles) {
    return stlHeaderSize + 4 + 50 * triangles;
}

std::size_t claimedTriangles(std::string_view bytes) {
    return ByteReader(bytes, stlHeaderSize, false).next<std::uint32_t>();
}

/// Many binary files start with "solid" too, so the length decides first.
bool isBinaryStl(std::string_view bytes) {
    if (bytes.size() < binaryStlSize(0))
        return false;
    if (bytes.size() == binaryStlSize(claimedTriangles(bytes)))
        return true;
    const QByteArray start = QByteArray::fromStdString(decodeText(std::string(bytes.substr(0, 4096)))).toLower();
    return !start.contains("facet") || !start.contains("vertex");
}

PolygonMesh readBinaryStl(std::string_view bytes) {
    ByteReader reader(bytes, stlHeaderSize, false);
    const auto vector = [&] { return Vec3{reader.next<float>(), reader.next<float>(), reader.next<float>()}; };
    const std::size_t count = reader.next<std::uint32_t>();
    checkClaim(binaryStlSize(count), bytes.size());
    checkTriangleCount(count);
    PolygonMesh mesh;
    for (std::size_t left = count; left > 0; --left) {
        vector();
        for (int corner = 0; corner < 3; ++corner) {
            mesh.addCorner(mesh.vertices.size());
            mesh.vertices.push_back(vector());
        }
        mesh.endFace();
        reader.next<std::uint16_t>();
    }
    return mesh;
}

PolygonMesh readTextStl(std::string_view text) {
    PolygonMesh mesh;
    std::size_t corners = 0;
    WordReader words(text);
    while (words.nextLine()) {
        for (std::string_view word;
             !(word = words.word()).empty() && !isKeyword(word, "solid") && !isKeyword(word, "endsolid");) {
            if (isKeyword(word, "vertex")) {
                mesh.addCorner(mesh.vertices.size());
                mesh.vertices.push_back(words.vector());
                ++corners;
            } else if (isKeyword(word, "endloop")) {
                if (std::exchange(corners, 0) < 3)
                    throw words.error(Error::tr("a face needs three vertices or more"));
                mesh.endFace();
            }
        }
    }
    if (corners > 0)
        throw words.error(Error::tr("the file ends within a face"));
    return mesh;
}

} // namespace

class StlFormat : public QObject, public Format {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID MORTISE_FORMAT_IID)
    Q_INTERFACES(mortise::Format)

public:
    [[nodiscard]] FormatInfo info() const override {
        return {.name = tr("STL"),
                .extensions = {"stl"},
                .readsMeshes = true,
                .writesMeshes = true,
                .singlePrecision = true};
    }

    void checkHeader(std::string_view start, std::size_t fileBytes) const override {
        if (const std::size_t count = claimedTriangles(start); fileBytes == binaryStlSize(count))
            checkTriangleCount(count);
    }

    [[nodiscard]] PolygonMesh readMesh(std::string&& bytes, const QString&, Warnings&) const override {
        return isBinaryStl(bytes) ? readBinaryStl(bytes) : readTextStl(decodeText(std::move(bytes)));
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
