#include "plugins/ply/ply_reader.h"

#include "core/document/mesh_check.h"
#include "core/document/text_decoding.h"
#include "core/formats/byte_reader.h"
#include "core/formats/word_reader.h"

#include <algorithm>
#include <array>
#include <functional>

namespace mortise {
namespace {

struct PlyType {
    std::string_view name;
    std::string_view sizedName;
    double (*read)(ByteReader&);
};

template <typename Number>
double readPlyNumber(ByteReader& bytes) {
    return bytes.next<Number>();
}

constexpr std::array plyTypes{
    PlyType{"char", "int8", readPlyNumber<std::int8_t>},    PlyType{"uchar", "uint8", readPlyNumber<std::uint8_t>},
    PlyType{"short", "int16", readPlyNumber<std::int16_t>}, PlyType{"ushort", "uint16", readPlyNumber<std::uint16_t>},
    PlyType{"int", "int32", readPlyNumber<std::int32_t>},   PlyType{"uint", "uint32", readPlyNumber<std::uint32_t>},
    PlyType{"float", "float32", readPlyNumber<float>},      PlyType{"double", "float64", readPlyNumber<double>}};

enum PlyMeaning : std::uint8_t { X, Y, Z, NormalX, NormalY, NormalZ, U, V, Corners, CornerUvs, Ignored };

struct PlyProperty {
    /// Null unless it is a list.
    const PlyType* length = nullptr;
    const PlyType* type = nullptr;
    PlyMeaning meaning = Ignored;
};

struct PlyElement {
    std::string_view name;
    std::uint32_t count = 0;
    std::vector<PlyProperty> properties;

    [[nodiscard]] bool has(PlyMeaning meaning) const {
        return std::ranges::count(properties, meaning, &PlyProperty::meaning) > 0;
    }
};

struct PlyHeader {
    bool binary = false;
    bool bigEndian = false;
    std::vector<PlyElement> elements;
};

const PlyType* plyTypeNamed(std::string_view name, const WordReader& words) {
    for (const PlyType& type : plyTypes)
        if (isKeyword(name, type.name) || isKeyword(name, type.sizedName))
            return &type;
    throw words.expected(Error::tr("a type such as float"), name);
}

PlyProperty readPlyProperty(WordReader& words) {
    static constexpr auto meanings =
        std::to_array<std::pair<std::string_view, PlyMeaning>>({{"x", X},
                                                                {"y", Y},
                                                                {"z", Z},
                                                                {"nx", NormalX},
                                                                {"ny", NormalY},
                                                                {"nz", NormalZ},
                                                                {"s", U},
                                                                {"t", V},
                                                                {"u", U},
                                                                {"v", V},
                                                                {"texture_u", U},
                                                                {"texture_v", V},
                                                                {"vertex_indices", Corners},
                                                                {"vertex_index", Corners},
                                                                {"texcoord", CornerUvs}});
    PlyProperty property;
    std::string_view type = words.word();
    if (isKeyword(type, "list")) {
        property.length = plyTypeNamed(words.word(), words);
        type = words.word();
    }
    property.type = plyTypeNamed(type, words);
    const std::string_view name = words.word();
    for (const auto& [known, meaning] : meanings)
        if (isKeyword(name, known) && (meaning >= Corners) == (property.length != nullptr))
            property.meaning = meaning;
    return property;
}

PlyHeader readPlyHeader(WordReader& words) {
    if (!words.nextLine() || !isKeyword(words.word(), "ply"))
        throw Error(Error::tr("this is not a PLY file: it does not start with \"ply\""));
    PlyHeader header;
    while (words.nextLine()) {
        const std::string_view keyword = words.word();
        if (isKeyword(keyword, "end_header"))
            return header;
        if (isKeyword(keyword, "format")) {
            const std::string_view format = words.word();
            header.bigEndian = isKeyword(format, "binary_big_endian");
            header.binary = header.bigEndian || isKeyword(format, "binary_little_endian");
        } else if (isKeyword(keyword, "element")) {
            header.elements.push_back({words.word(), words.count()});
        } else if (isKeyword(keyword, "property") && !header.elements.empty()) {
            header.elements.back().properties.push_back(readPlyProperty(words));
        }
    }
    throw words.error(Error::tr("%1 is missing").arg(inQuotes("end_header")));
}

/// However a property is stored, it takes a byte at least.
void checkPlyCounts(const PlyHeader& header, std::size_t fileBytes) {
    for (const PlyElement& element : header.elements) {
        checkClaim(element.count * element.properties.size(), fileBytes);
        if (isKeyword(element.name, "face"))
            checkTriangleCount(element.count);
    }
}

/// Where the numbers of a binary file would start: after the header's last word and one line end of any kind.
std::optional<std::size_t> plyBodyStart(std::string_view bytes) {
    for (std::size_t start = 0; start < bytes.size();) {
        const std::size_t end = std::min(bytes.find_first_of("\r\n", start), bytes.size());
        // The first number may look like a line feed, so that is no line end where the line before has none.
        const bool twoBytes = !bytes.substr(0, start).ends_with('\r') && bytes.substr(end).starts_with("\r\n");
        if (isKeyword(WordReader(bytes.substr(start, end - start)).word(), "end_header"))
            return end + (twoBytes ? 2 : 1);
        start = end + 1;
    }
    return std::nullopt;
}

/// Makes a mesh of the elements, whichever way their numbers are stored.
class PlyBody {
public:
    explicit PlyBody(std::function<double(const PlyType&)> next) : next_(std::move(next)) {}

    PolygonMesh read(const PlyHeader& header) && {
        for (const PlyElement& element : header.elements) {
            const bool vertices = isKeyword(element.name, "vertex");
            const bool faces = isKeyword(element.name, "face");
            const bool mapped = element.has(U) && element.has(V);
            if (vertices && !(element.has(X) && element.has(Y) && element.has(Z)))
                throw Error(Error::tr("the vertices do not have the properties x, y and z"));
            for (std::uint32_t row = 0; row < element.count && !element.properties.empty(); ++row) {
                readRow(element);
                if (vertices)
                    addVertex(mapped);
                else if (faces)
                    addFace();
            }
        }
        return std::move(mesh_);
    }

private:
    void readRow(const PlyElement& element) {
        for (const PlyProperty& property : element.properties) {
            std::vector<double>& values = row_[property.meaning];
            values.clear();
            for (auto left = property.length ? wholeNumber(next_(*property.length)) : 1; left > 0; --left)
                values.push_back(next_(*property.type));
        }
    }

    [[nodiscard]] double value(PlyMeaning meaning) const { return row_[meaning].empty() ? 0 : row_[meaning][0]; }

    [[nodiscard]] static glm::vec2 uvOf(double u, double v) {
        const glm::vec2 uv(u, 1 - v);
        return std::isfinite(uv.x + uv.y) ? uv : CornerStyle{}.uv;
    }

    void addVertex(bool mapped) {
        mesh_.vertices.emplace_back(value(X), value(Y), value(Z));
        styles_.push_back(
            {{value(NormalX), value(NormalY), value(NormalZ)}, mapped ? uvOf(value(U), value(V)) : CornerStyle{}.uv});
    }

    void addFace() {
        const std::vector<double>& uvs = row_[CornerUvs];
        for (std::size_t corner = 0; corner < row_[Corners].size(); ++corner) {
            const std::uint32_t vertex = wholeNumber(row_[Corners][corner]);
            CornerStyle style = vertex < styles_.size() ? styles_[vertex] : CornerStyle{};
            if (2 * corner + 1 < uvs.size())
                style.uv = uvOf(uvs[2 * corner], uvs[2 * corner + 1]);
            mesh_.addCorner(vertex, style);
        }
        mesh_.endFace();
    }

    [[nodiscard]] std::uint32_t wholeNumber(double number) const {
        if (number < 0 || number >= 0x1p32 || number != std::floor(number))
            throw Error(Error::tr("face %1, counted from 0, has %2 for a count or a vertex")
                            .arg(mesh_.faces.size())
                            .arg(number));
        return static_cast<std::uint32_t>(number);
    }

    std::function<double(const PlyType&)> next_;
    /// The numbers of the row that was last read, by meaning.
    std::array<std::vector<double>, Ignored + 1> row_;
    PolygonMesh mesh_;
    /// By vertex.
    std::vector<CornerStyle> styles_;
};

} // namespace

PolygonMesh readPly(std::string&& bytes) {
    // What follows a binary file's header must not go through the text decoder.
    if (const std::optional<std::size_t> body = plyBodyStart(bytes)) {
        const std::string head = decodeText(bytes.substr(0, *body));
        WordReader words(head);
        if (const PlyHeader header = readPlyHeader(words); header.binary) {
            checkPlyCounts(header, bytes.size());
            ByteReader reader(bytes, *body, header.bigEndian);
            return PlyBody([&](const PlyType& type) { return type.read(reader); }).read(header);
        }
    }
    const std::string text = decodeText(std::move(bytes));
    WordReader words(text);
    const PlyHeader header = readPlyHeader(words);
    checkPlyCounts(header, text.size());
    const auto nextNumber = [&](const PlyType&) {
        if (!words.hasWord() && !words.nextLine())
            throw words.error(Error::tr("the file ends too soon"));
        return words.number();
    };
    return PlyBody(nextNumber).read(header);
}

} // namespace mortise
