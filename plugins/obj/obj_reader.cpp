#include "plugins/obj/obj_reader.h"

#include "core/document/input_files.h"
#include "core/document/mesh_check.h"
#include "core/document/paths.h"
#include "core/document/text_decoding.h"
#include "core/formats/word_reader.h"
#include "core/geometry/limits.h"

#include <QFileInfo>

#include <charconv>
#include <map>
#include <set>

namespace mortise {
namespace {

using MtlMaterials = std::map<std::string, MeshMaterial>;

QString besideObjFile(const QString& file, std::string_view name) {
    if (name.size() > 1 && name.starts_with('"') && name.ends_with('"'))
        name = name.substr(1, name.size() - 2);
    return companionPath(file, QString::fromUtf8(name));
}

/// Counting lines is ten times as quick as reading them, and worth it only for a text that could pass the limit.
void checkFaceLines(std::string_view text) {
    constexpr std::size_t shortestFace = std::string_view("f 1 2 3\n").size();
    if (text.size() < shortestFace * limits::trianglesPerMesh)
        return;
    std::size_t faces = 0;
    for (std::size_t at = 2; at < text.size(); ++at)
        faces += (text[at - 2] == '\n') & (text[at - 1] == 'f') & (text[at] == ' ');
    checkTriangleCount(faces);
}

/// Options such as `-s 1 1 1` may come before the name, which may have spaces.
std::string_view mtlImageName(WordReader& words) {
    for (bool inOptions = false;; words.word()) {
        const std::string_view next = WordReader(words).word();
        const bool value = parseNumber(next) || next == "on" || next == "off";
        if (!next.starts_with('-') && !(inOptions && value))
            return words.restOfLine();
        inOptions = true;
    }
}

void readMtl(const QString& path, MtlMaterials& materials) {
    const std::string text = decodeText(readBytes(path));
    MeshMaterial* material = nullptr;
    for (WordReader words(text); words.nextLine();) {
        const std::string_view keyword = words.word();
        if (isKeyword(keyword, "newmtl")) {
            const std::string name(words.restOfLine());
            material = &(materials[name] = {name});
        } else if (material && isKeyword(keyword, "kd")) {
            if (const double red = parseNumber(words.word()).value_or(-1); red >= 0) {
                const Vec3 given{red, parseNumber(words.word()).value_or(red), parseNumber(words.word()).value_or(red)};
                if (std::isfinite(given.r + given.g + given.b))
                    material->color = given;
            }
        } else if (material && isKeyword(keyword, "map_kd") && words.hasWord()) {
            material->texture = besideObjFile(path, mtlImageName(words)).toStdString();
        }
    }
}

class ObjReader {
public:
    ObjReader(std::string_view text, const QString& path, Warnings& warnings)
        : words_(text), path_(path), warnings_(warnings) {}

    PolygonMesh read() && {
        while (words_.nextLine()) {
            const std::string_view keyword = words_.word();
            if (isKeyword(keyword, "v"))
                mesh_.vertices.push_back(words_.vector());
            else if (isKeyword(keyword, "f"))
                readFace();
            else if (isKeyword(keyword, "vn"))
                normals_.emplace_back(words_.vector());
            else if (isKeyword(keyword, "vt"))
                readUv();
            else if (isKeyword(keyword, "usemtl"))
                useMaterial(std::string(words_.restOfLine()));
            else if (isKeyword(keyword, "mtllib"))
                readLibraries();
        }
        for (MeshMaterial& material : mesh_.materials)
            if (const auto defined = library_.find(material.name); defined != library_.end())
                material = defined->second;
        return std::move(mesh_);
    }

private:
    void readUv() {
        const double u = words_.number();
        const double v = words_.hasWord() ? words_.number() : 0;
        // In OBJ, v runs up the image.
        const glm::vec2 uv(u, 1 - v);
        uvs_.push_back(std::isfinite(uv.x + uv.y) ? uv : CornerStyle{}.uv);
    }

    void readFace() {
        std::size_t count = 0;
        for (std::string_view word; !(word = words_.word()).empty(); ++count) {
            const auto [vertex, uv, normal] = numbersOf(word);
            const std::optional<std::size_t> position = indexInto(mesh_.vertices, vertex);
            if (!position)
                throw words_.error(
                    Error::tr("a face names vertex %1, but %2 come before it").arg(vertex).arg(mesh_.vertices.size()));
            CornerStyle style;
            if (const auto index = indexInto(uvs_, uv))
                style.uv = uvs_[*index];
            if (const auto index = indexInto(normals_, normal))
                style.normal = normals_[*index];
            mesh_.addCorner(*position, style);
        }
        if (count < 3)
            warnings_ << words_.error(Error::tr("a face of fewer than three vertices is left out")).message();
        mesh_.endFace(material_);
    }

    /// Of `v`, `v/t`, `v//n` or `v/t/n`. One that is not given is 0.
    [[nodiscard]] std::array<std::int64_t, 3> numbersOf(std::string_view word) const {
        std::array<std::int64_t, 3> numbers{};
        const char* at = word.data();
        const char* end = at + word.size();
        for (std::int64_t& number : numbers) {
            at = std::from_chars(at, end, number).ptr;
            if (at != end && *at == '/')
                ++at;
            else
                break;
        }
        if (at != end)
            throw words_.expected(Error::tr("a corner such as 7 or 7/2/5"), word);
        return numbers;
    }

    /// Numbers count from 1, or back from the end if they are negative.
    template <typename List>
    [[nodiscard]] static std::optional<std::size_t> indexInto(const List& list, std::int64_t number) {
        const std::int64_t index = number < 0 ? std::ssize(list) + number : number - 1;
        return index >= 0 && index < std::ssize(list) ? std::optional<std::size_t>(index) : std::nullopt;
    }

    void useMaterial(const std::string& name) {
        const auto [place, isNew] = materialNumbers_.try_emplace(name, mesh_.materials.size());
        if (isNew)
            mesh_.materials.push_back({name});
        material_ = place->second;
    }

    /// The line is one name with spaces, as most programs write it, or several without, as the format has it.
    void readLibraries() {
        QStringList paths{besideObjFile(path_, WordReader(words_).restOfLine())};
        if (!QFileInfo(paths[0]).isFile())
            for (paths.clear(); words_.hasWord();)
                paths << besideObjFile(path_, words_.word());
        for (const QString& path : std::as_const(paths)) {
            if (!libraries_.insert(path).second)
                continue;
            if (QFileInfo(path).isFile())
                readMtl(path, library_);
            else
                warnings_
                    << words_.error(Error::tr("the material library %1 is missing").arg(onOneLine(path))).message();
        }
    }

    WordReader words_;
    const QString& path_;
    Warnings& warnings_;
    PolygonMesh mesh_;
    std::vector<glm::vec3> normals_;
    std::vector<glm::vec2> uvs_;
    std::set<QString> libraries_;
    MtlMaterials library_;
    std::map<std::string, PolygonMesh::Index> materialNumbers_{{"", 0}};
    PolygonMesh::Index material_ = 0;
};

} // namespace

PolygonMesh readObj(std::string_view text, const QString& path, Warnings& warnings) {
    checkFaceLines(text);
    return ObjReader(text, path, warnings).read();
}

} // namespace mortise
