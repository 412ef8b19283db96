#include "core/formats/files.h"

#include "core/assets/texture_catalogue.h"
#include "core/document/document.h"
#include "core/document/mesh_check.h"
#include "core/document/paths.h"
#include "core/formats/export_options.h"
#include "core/formats/output_files.h"
#include "core/formats/registry.h"
#include "core/shapes/mesh_source.h"

#include <QDir>
#include <QFile>
#include <QRegularExpression>
#include <QScopeGuard>

namespace mortise {
namespace {

/// Runs `work(Warnings&)`, and says of the file whatever it reports.
template <typename Work>
auto namingFile(const QString& path, Warnings& warnings, const Work& work) {
    Warnings own;
    const auto report = qScopeGuard([&] {
        for (const QString& warning : std::as_const(own))
            warnings << Error(warning).at(path).message();
    });
    try {
        return work(own);
    } catch (const Error& error) {
        throw error.at(path);
    } catch (const std::bad_alloc&) {
        throw memoryError().at(path);
    }
}

void checkHeaderOf(const QString& path, const Format& format) {
    constexpr qint64 headerBytes = 4096;
    QFile file(path);
    if (file.size() <= headerBytes)
        return;
    openToRead(file);
    try {
        format.checkHeader(file.read(headerBytes).toStdString(), file.size());
    } catch (const Error& error) {
        throw error.at(path);
    }
}

std::shared_ptr<const MeshSource> sourceOrFailure(const QString& path, Warnings& warnings) {
    try {
        requirePlainFile(path);
        return std::make_shared<const MeshSource>(readMesh(path, warnings));
    } catch (const Error& error) {
        return std::make_shared<const MeshSource>(std::string(error.what()));
    }
}

Scene sceneOfMesh(const QString& path, Warnings& warnings) {
    const QFileInfo file(path);
    const auto source = std::make_shared<const MeshSource>(readMesh(path, warnings));
    const Node node{.id = file.completeBaseName().toStdString(),
                    .content = MeshContent{file.fileName().toStdString(), source}};
    std::ignore = meshShapeOf(node);
    Scene scene{.nodes = {treeOf(node)}};
    for (const MeshMaterial& material : source->polygons().materials)
        if (!material.name.empty())
            scene.materials.try_emplace(material.name, Material{material.color, material.texture});
    rebaseScene(scene, file.absoluteDir().canonicalPath().toStdString());
    return scene;
}

void warnOfMissingTextures(const Materials& materials, Warnings& warnings) {
    constexpr qsizetype mostListed = 12;
    QStringList names;
    for (const auto& [name, material] : materials)
        if (material == Material{})
            names << inQuotes(name);
    if (!names.isEmpty())
        warnings << Error::tr("no texture was found for %1 of %2 materials: %3")
                        .arg(names.size())
                        .arg(materials.size())
                        .arg(names.mid(0, mostListed).join(u", ") + (names.size() > mostListed ? ", …" : ""));
}

/// What the user gave comes first, and must be readable. What is found beside a map need not be.
void linkTextures(Scene& scene, const QStringList& given, bool searchNearby, Warnings& warnings) {
    const QString folder = QString::fromStdString(scene.folder);
    const QStringList sources =
        given + (searchNearby ? textureSourcesOfMap(scene.properties, folder, given) : QStringList());
    if (sources.isEmpty())
        return;
    TextureCatalogue catalogue;
    std::vector<std::string> remembered = scene.settings.textureSources;
    for (const QString& source : sources) {
        try {
            catalogue.add(source, warnings);
        } catch (const Error& error) {
            if (given.contains(source))
                throw;
            warnings << error.message();
            continue;
        }
        const std::string path = QDir::cleanPath(QFileInfo(locatedPath(source)).absoluteFilePath()).toStdString();
        if (std::ranges::count(remembered, path,
                               [&](const std::string& each) { return rebasedPath(each, scene.folder, {}); }) == 0)
            remembered.push_back(path);
    }
    const std::size_t found =
        findTextures(scene.materials, catalogue) + replaceBrokenTextures(scene.materials, scene.folder, catalogue);
    // A folder that merely lies near the map may be another game's.
    if (found == 0 && given.isEmpty())
        return;
    scene.settings.textureSources = std::move(remembered);
    warnOfMissingTextures(scene.materials, warnings);
}

} // namespace

PolygonMesh readMesh(const QString& path, Warnings& warnings) {
    const Format& format = formatOfMesh(path);
    checkHeaderOf(path, format);
    std::string bytes = readBytes(path);
    return namingFile(path, warnings, [&](Warnings& own) {
        if (bytes.empty())
            throw Error(Error::tr("the file is empty"));
        PolygonMesh mesh = format.readMesh(std::move(bytes), QFileInfo(path).absoluteFilePath(), own);
        if (mesh.faces.empty())
            throw Error(Error::tr("the file has no faces"));
        checkPolygons(mesh);
        return mesh;
    });
}

MeshLoader meshLoader(const std::string& folder, Warnings& warnings) {
    std::map<QString, std::shared_ptr<const MeshSource>> known;
    auto read = [folder, known, &warnings](const std::string& file) mutable {
        const QString path = locatedPath(file, folder);
        std::shared_ptr<const MeshSource>& source = known[path];
        if (!source)
            source = sourceOrFailure(path, warnings);
        return source;
    };
    return {std::move(read), folder};
}

Scene readScene(const QString& path, const ReadOptions& options, Warnings& warnings, Progress* progress) {
    const Format& format = formatToRead(path);
    if (!format.info().readsScenes)
        return sceneOfMesh(path, warnings);
    std::string bytes = readBytes(path);
    Scene scene = namingFile(path, warnings,
                             [&](Warnings& own) { return format.readScene(std::move(bytes), options, own, progress); });
    scene.folder = QFileInfo(path).absoluteDir().canonicalPath().toStdString();
    namingFile(path, warnings, [&](Warnings& own) {
        warnOfMisspeltOptions(scene.settings.exporting, own);
        linkTextures(scene, options.textureFolders, format.info().namesTextures, own);
    });
    linkMeshes(scene, meshLoader(scene.folder, warnings));
    return scene;
}

std::unique_ptr<Document> readDocument(const QString& path, const ReadOptions& options, Warnings& warnings,
                                       Progress* progress) {
    Scene scene = readScene(path, options, warnings, progress);
    return namingFile(path, warnings, [&](Warnings&) { return std::make_unique<Document>(std::move(scene)); });
}

Scene readPastedText(std::string text, Warnings& warnings) {
    static const QRegularExpression jsonField(QStringLiteral(R"(\{\s*"\w+"\s*:)"));
    const bool json = jsonField.match(QString::fromStdString(text.substr(0, 1024))).hasMatch();
    const Format& format = formatToRead(json ? QStringLiteral("pasted.mortise") : QStringLiteral("pasted.map"));
    Scene scene = namingFile(Error::tr("The pasted text"), warnings,
                             [&](Warnings& own) { return format.readScene(std::move(text), {}, own, nullptr); });
    linkMeshes(scene, meshLoader({}, warnings));
    return scene;
}

void saveScene(const Scene& scene, const QString& path, Warnings& warnings, const WriteOptions& options) {
    const Format& format = formatToWrite(path);
    namingFile(path, warnings, [&](Warnings& own) {
        OutputFiles files(path);
        format.writeScene(scene, options, files, own);
        files.commit();
    });
}

ExportLevel exportMeshes(ExportLevel level, const QString& path, Warnings& warnings) {
    const Format& format = formatToWrite(path);
    warnings << std::exchange(level.warnings, {});
    if (format.info().singlePrecision) {
        for (ExportSolid& solid : level.solids)
            roundToSinglePrecision(solid.mesh);
        for (ExportCollider& collider : level.colliders)
            roundToSinglePrecision(collider.mesh);
    }
    namingFile(path, warnings, [&](Warnings& own) {
        OutputFiles files(path);
        format.writeMeshes(level, files, own);
        files.commit();
    });
    return level;
}

} // namespace mortise
