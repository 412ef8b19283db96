#include "core/formats/files.h"

#include "core/document/document.h"
#include "core/formats/output_files.h"
#include "core/formats/registry.h"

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
    }
}

} // namespace

std::string readBytes(const QString& path) {
    QFile file(path);
    const auto failure = [&] { return Error(Error::tr("it cannot be read: %1").arg(file.errorString())).at(path); };
    if (!file.open(QIODevice::ReadOnly))
        throw failure();
    // Sized at once where the size is known, so that a large file is not held twice.
    std::string bytes(static_cast<std::size_t>(file.size()), '\0');
    if (file.read(bytes.data(), file.size()) != static_cast<qint64>(bytes.size()))
        throw failure();
    bytes += file.readAll().toStdString();
    return bytes;
}

Scene readScene(const QString& path, const ReadOptions& options, Warnings& warnings, Progress* progress) {
    const Format& format = formatToRead(path);
    std::string bytes = readBytes(path);
    Scene scene = namingFile(path, warnings,
                             [&](Warnings& own) { return format.readScene(std::move(bytes), options, own, progress); });
    scene.folder = QFileInfo(path).absoluteDir().canonicalPath().toStdString();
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
    return namingFile(Error::tr("The pasted text"), warnings,
                      [&](Warnings& own) { return format.readScene(std::move(text), {}, own, nullptr); });
}

void saveScene(const Scene& scene, const QString& path, Warnings& warnings) {
    const Format& format = formatToWrite(path);
    namingFile(path, warnings, [&](Warnings& own) {
        OutputFiles files(path);
        format.writeScene(scene, files, own);
        files.commit();
    });
}

ExportLevel exportMeshes(ExportLevel level, const QString& path, Warnings& warnings) {
    const Format& format = formatToWrite(path);
    if (format.info().singlePrecision)
        for (ExportSolid& solid : level.solids)
            roundToSinglePrecision(solid.mesh);
    namingFile(path, warnings, [&](Warnings& own) {
        OutputFiles files(path);
        format.writeMeshes(level, files, own);
        files.commit();
    });
    return level;
}

} // namespace mortise
