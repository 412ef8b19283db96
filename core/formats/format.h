#pragma once

#include "core/document/error.h"
#include "core/document/scene.h"
#include "core/geometry/progress.h"

#include <QtPlugin>

namespace mortise {

struct ExportLevel;
class OutputFiles;

struct FormatInfo {
    /// For people, as in a file dialog.
    QString name;
    /// In lower case, without the dot.
    QStringList extensions;
    bool readsScenes = false;
    bool readsMeshes = false;
    bool writesScenes = false;
    bool writesMeshes = false;
    /// Whether its positions are float32. Its meshes are then welded after rounding, so they stay closed.
    bool singlePrecision = false;
    /// Whether its materials are names alone, whose images lie in WADs or folders near the file.
    bool namesTextures = false;

    [[nodiscard]] bool reads() const { return readsScenes || readsMeshes; }
};

struct ReadOptions {
    /// Units of a `.map` in a metre.
    double mapScale = 32;
    /// Folders and WAD files, in which to look for the images of materials that lack theirs.
    QStringList textureFolders;
};

struct WriteOptions {
    /// Units of a `.map` in a metre.
    double mapScale = 32;
};

/// What a file format implements: `info`, and the methods that it promises. They may run on any thread, and throw
/// `Error` with the place and the cause; the caller adds the file's name.
class Format {
public:
    virtual ~Format() = default;

    [[nodiscard]] virtual FormatInfo info() const = 0;
    [[nodiscard]] virtual Scene readScene(std::string&& bytes, const ReadOptions& options, Warnings& warnings,
                                          Progress* progress) const;
    /// Sees the start and the size of a large mesh file before it is read, and may refuse it at once.
    virtual void checkHeader(std::string_view /*start*/, std::size_t /*fileBytes*/) const {}
    /// `path` is absolute, for finding the file's companions. The caller checks the numbers.
    [[nodiscard]] virtual PolygonMesh readMesh(std::string&& bytes, const QString& path, Warnings& warnings) const;
    virtual void writeScene(const Scene& scene, const WriteOptions& options, OutputFiles& files,
                            Warnings& warnings) const;
    virtual void writeMeshes(const ExportLevel& level, OutputFiles& files, Warnings& warnings) const;
};

} // namespace mortise

// The number rises whenever `Format`, or a type that it uses, changes.
#define MORTISE_FORMAT_IID "mortise.Format/2"
Q_DECLARE_INTERFACE(mortise::Format, MORTISE_FORMAT_IID)
