#include "core/document/mesh_check.h"
#include "core/document/text_decoding.h"
#include "core/formats/byte_reader.h"
#include "core/formats/format.h"
#include "core/formats/word_reader.h"
#include "core/shapes/polygon_mesh.h"

namespace mortise {
namespace {

constexpr std::string_view binaryOffMark = "OFF BINARY\n";

/// In either form, a vertex takes six bytes at least, and a face two.
void checkOffCounts(std::uint64_t vertices, std::uint64_t faces, std::string_view file) {
    checkClaim(6 * vertices + 2 * faces, file.size());
    checkTriangleCount(faces);
}

/// Geomview writes big-endian numbers and a list of colours after each face; OpenMesh, little-endian ones and none.
PolygonMesh readBinaryOff(std::string_view bytes) {
    const auto countAs = [&](bool bigEndian) {
        return ByteReader(bytes, binaryOffMark.size(), bigEndian).next<std::uint32_t>();
    };
    const bool geomview = countAs(true) <= bytes.size() / 12 && countAs(true) <= countAs(false);
    ByteReader reader(bytes, binaryOffMark.size(), geomview);
    const auto vertexCount = reader.next<std::uint32_t>();
    const auto faceCount = reader.next<std::uint32_t>();
    reader.next<std::uint32_t>();
    checkOffCounts(vertexCount, faceCount, bytes);

    PolygonMesh mesh;
    while (mesh.vertices.size() < vertexCount)
        mesh.vertices.push_back(Vec3{reader.next<float>(), reader.next<float>(), reader.next<float>()});
    for (std::uint32_t face = 0; face < faceCount; ++face) {
        for (auto left = reader.next<std::uint32_t>(); left > 0; --left)
            mesh.addCorner(reader.next<std::uint32_t>());
        mesh.endFace();
        for (auto left = geomview ? reader.next<std::uint32_t>() : 0; left > 0; --left)
            reader.next<float>();
    }
    return mesh;
}

PolygonMesh readTextOff(std::string_view text) {
    WordReader words(text);
    const auto nextLine = [&] {
        if (!words.nextLine())
            throw words.error(Error::tr("the file ends too soon"));
    };
    nextLine();
    // COFF, NOFF and STOFF only add columns. The keyword may be left out, and the counts may share its line.
    if (const std::string_view first = WordReader(words).word(); !parseNumber(first)) {
        if (first.size() < 3 || !isKeyword(first.substr(first.size() - 3), "off"))
            throw words.expected(inQuotes("OFF"), first);
        words.word();
        if (!words.hasWord())
            nextLine();
    }
    const std::uint32_t vertexCount = words.count();
    const std::uint32_t faceCount = words.count();
    checkOffCounts(vertexCount, faceCount, text);

    PolygonMesh mesh;
    while (mesh.vertices.size() < vertexCount) {
        nextLine();
        mesh.vertices.push_back(words.vector());
    }
    for (std::uint32_t face = 0; face < faceCount; ++face) {
        nextLine();
        for (std::uint32_t left = words.count(); left > 0; --left)
            mesh.addCorner(words.count());
        mesh.endFace();
    }
    return mesh;
}

} // namespace

class OffFormat : public QObject, public Format {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID MORTISE_FORMAT_IID)
    Q_INTERFACES(mortise::Format)

public:
    [[nodiscard]] FormatInfo info() const override {
        return {.name = tr("OFF"), .extensions = {"off"}, .readsMeshes = true};
    }

    [[nodiscard]] PolygonMesh readMesh(std::string&& bytes, const QString&, Warnings&) const override {
        return bytes.starts_with(binaryOffMark) ? readBinaryOff(bytes) : readTextOff(decodeText(std::move(bytes)));
    }
};

} // namespace mortise

#include "off_format.moc"
