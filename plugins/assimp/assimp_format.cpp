#include "core/document/mesh_check.h"
#include "core/document/paths.h"
#include "core/document/text_decoding.h"
#include "core/formats/format.h"
#include "core/shapes/polygon_mesh.h"
#include "plugins/assimp/structure_check.h"

#include <QFileInfo>
#include <QUrl>
#include <QtEndian>

#include <assimp/DefaultIOSystem.h>
#include <assimp/Importer.hpp>
#include <assimp/MemoryIOWrapper.h>
#include <assimp/postprocess.h>
#include <assimp/scene.h>
#include <glm/matrix.hpp>

namespace mortise {
namespace {

Transform transformOfAssimp(const aiMatrix4x4& m) {
    return {{m.a1, m.b1, m.c1, m.a2, m.b2, m.c2, m.a3, m.b3, m.c3}, {m.a4, m.b4, m.c4}};
}

Vec3 vectorOfAssimp(const aiVector3D& v) {
    return {v.x, v.y, v.z};
}

double srgbOfLinear(double value) {
    return value <= 0.0031308 ? 12.92 * value : 1.055 * std::pow(value, 1 / 2.4) - 0.055;
}

/// Some exporters do not pad a GLB's JSON to a multiple of four bytes, and Assimp then misses the next chunk.
void padGlbJson(std::string& bytes) {
    constexpr std::size_t fileLengthAt = 8;
    constexpr std::size_t jsonLengthAt = 12;
    constexpr std::size_t jsonAt = 20;
    if (bytes.size() < jsonAt)
        return;
    const auto length = qFromLittleEndian<std::uint32_t>(bytes.data() + jsonLengthAt);
    const std::uint32_t padding = (4 - length % 4) % 4;
    if (padding == 0 || jsonAt + length + 8 > bytes.size() || bytes.compare(jsonAt + length + 4, 3, "BIN") != 0)
        return;
    bytes.insert(jsonAt + length, padding, ' ');
    qToLittleEndian(length + padding, bytes.data() + jsonLengthAt);
    qToLittleEndian(static_cast<std::uint32_t>(bytes.size()), bytes.data() + fileLengthAt);
}

/// Gives Assimp the main file from memory, and those that it names from the disk.
class AssimpFiles : public Assimp::DefaultIOSystem {
public:
    AssimpFiles(std::string path, std::string bytes) : path_(std::move(path)), bytes_(std::move(bytes)) {}

    Assimp::IOStream* Open(const char* path, const char* mode) override {
        if (path != path_)
            return openCompanion(locatedPath(QString::fromUtf8(path)), mode);
        return new Assimp::MemoryIOStream(reinterpret_cast<const std::uint8_t*>(bytes_.data()), bytes_.size());
    }

private:
    Assimp::IOStream* openCompanion(const QString& path, const char* mode) {
        return QFileInfo(path).isFile() ? DefaultIOSystem::Open(path.toStdString().c_str(), mode) : nullptr;
    }

    std::string path_;
    std::string bytes_;
};

/// Gathers all meshes of an imported scene into one, each where its nodes put it.
class AssimpGatherer {
public:
    AssimpGatherer(const aiScene& scene, const QString& path, Warnings& warnings)
        : scene_(scene), file_(path), warnings_(warnings), materialNumbers_(scene.mNumMaterials) {}

    PolygonMesh gather() && {
        checkTriangleCount(trianglesUnder(*scene_.mRootNode));
        addNode(*scene_.mRootNode, {});
        return std::move(mesh_);
    }

private:
    /// Nodes can place a small mesh any number of times. No face gives fewer triangles than one.
    [[nodiscard]] std::size_t trianglesUnder(const aiNode& node) const {
        std::size_t count = 0;
        for (const unsigned index : std::span(node.mMeshes, node.mNumMeshes))
            count += scene_.mMeshes[index]->mNumFaces;
        for (const aiNode* child : std::span(node.mChildren, node.mNumChildren))
            count += trianglesUnder(*child);
        return count;
    }

    void addNode(const aiNode& node, const Transform& parentToFile) {
        const Transform toFile = parentToFile * transformOfAssimp(node.mTransformation);
        for (const unsigned index : std::span(node.mMeshes, node.mNumMeshes))
            addMesh(*scene_.mMeshes[index], toFile);
        for (const aiNode* child : std::span(node.mChildren, node.mNumChildren))
            addNode(*child, toFile);
    }

    void addMesh(const aiMesh& source, const Transform& toFile) {
        const auto first = static_cast<PolygonMesh::Index>(mesh_.vertices.size());
        for (const aiVector3D& vertex : std::span(source.mVertices, source.mNumVertices))
            mesh_.vertices.push_back(toFile.point(vectorOfAssimp(vertex)));
        const glm::dmat3 normalsToFile = glm::transpose(glm::inverse(toFile.linear));
        const PolygonMesh::Index material = materialNumber(source.mMaterialIndex);
        const bool mirrors = toFile.mirrors();

        for (const aiFace& face : std::span(source.mFaces, source.mNumFaces)) {
            for (unsigned i = 0; i < face.mNumIndices; ++i) {
                const unsigned vertex = face.mIndices[mirrors ? face.mNumIndices - 1 - i : i];
                CornerStyle style;
                if (source.HasNormals())
                    style.normal = normalsToFile * vectorOfAssimp(source.mNormals[vertex]);
                if (const aiVector3D* uvs = source.mTextureCoords[0];
                    uvs && std::isfinite(uvs[vertex].x + uvs[vertex].y))
                    style.uv = {uvs[vertex].x, 1 - uvs[vertex].y};
                mesh_.addCorner(first + vertex, style);
            }
            mesh_.endFace(material);
        }
    }

    PolygonMesh::Index materialNumber(unsigned index) {
        std::optional<PolygonMesh::Index>& number = materialNumbers_[index];
        if (number)
            return *number;
        MeshMaterial material = materialOf(*scene_.mMaterials[index]);
        // Faces without a material get a plain one from Assimp.
        const bool unnamed = material.name.empty() || material.name == AI_DEFAULT_MATERIAL_NAME;
        if (unnamed && material.texture.empty() &&
            (!material.name.empty() || material.color.value_or(Vec3(1)) == Vec3(1)))
            return number.emplace(0);
        if (unnamed)
            material.name = file_.completeBaseName().toStdString() + '-' + std::to_string(index);
        mesh_.materials.push_back(std::move(material));
        return number.emplace(mesh_.materials.size() - 1);
    }

    MeshMaterial materialOf(const aiMaterial& source) {
        // Old FBX files have names in the code page of their day.
        MeshMaterial material{decodeText(source.GetName().C_Str())};
        const bool gltf = file_.suffix().toLower() != u"fbx";
        if (aiColor3D given;
            source.Get(AI_MATKEY_COLOR_DIFFUSE, given) == AI_SUCCESS && std::isfinite(given.r + given.g + given.b)) {
            const Vec3 color = gltf ? Vec3(srgbOfLinear(given.r), srgbOfLinear(given.g), srgbOfLinear(given.b))
                                    : Vec3(given.r, given.g, given.b);
            material.color = glm::round(color * 1e4) / 1e4;
        }
        aiString image;
        if (source.GetTexture(aiTextureType_DIFFUSE, 0, &image) != AI_SUCCESS)
            return material;
        if (scene_.GetEmbeddedTexture(image.C_Str())) {
            warnings_ << Error::tr("the image of the material %1 is inside the file, and is not used")
                             .arg(inQuotes(material.name));
        } else {
            const QString name =
                gltf ? QUrl::fromPercentEncoding(image.C_Str()) : QString::fromStdString(decodeText(image.C_Str()));
            material.texture = companionPath(file_.filePath(), name).toStdString();
        }
        return material;
    }

    const aiScene& scene_;
    QFileInfo file_;
    Warnings& warnings_;
    PolygonMesh mesh_;
    std::vector<std::optional<PolygonMesh::Index>> materialNumbers_;
};

} // namespace

/// Assimp works in float32, so it reads only the formats that are made for it.
class AssimpFormat : public QObject, public Format {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID MORTISE_FORMAT_IID)
    Q_INTERFACES(mortise::Format)

public:
    [[nodiscard]] FormatInfo info() const override {
        return {.name = tr("glTF and FBX"), .extensions = {"glb", "gltf", "fbx"}, .readsMeshes = true};
    }

    [[nodiscard]] PolygonMesh readMesh(std::string&& bytes, const QString& path, Warnings& warnings) const override {
        if (bytes.starts_with("glTF")) {
            checkGlb(bytes);
            padGlbJson(bytes);
        } else if (path.endsWith(u".fbx", Qt::CaseInsensitive)) {
            checkFbx(bytes);
        } else {
            bytes = decodeText(std::move(bytes));
            checkGltf(bytes);
        }
        Assimp::Importer importer;
        importer.SetIOHandler(new AssimpFiles(path.toStdString(), std::move(bytes)));
        const aiScene* scene = importer.ReadFile(path.toStdString(), aiProcess_ValidateDataStructure);
        if (!scene || !scene->mRootNode)
            throw Error(
                tr("it is damaged, or of another format: %1").arg(QString::fromUtf8(importer.GetErrorString())));
        return AssimpGatherer(*scene, path, warnings).gather();
    }
};

} // namespace mortise

#include "assimp_format.moc"
