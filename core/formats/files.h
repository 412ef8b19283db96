#pragma once

#include "core/document/input_files.h"
#include "core/document/mesh_links.h"
#include "core/formats/export_level.h"
#include "core/formats/format.h"

/// Reading and writing by path. All of it may run on any thread, and throws `Error`. Errors and warnings name the
/// file. A write that fails leaves the old file as it was.
namespace mortise {

class Document;

[[nodiscard]] PolygonMesh readMesh(const QString& path, Warnings& warnings);
/// Reads the files that the nodes of a scene in that folder name, each once. The warnings must outlive it.
[[nodiscard]] MeshLoader meshLoader(const std::string& folder, Warnings& warnings);

/// Reads the scene's mesh files too; one that cannot be read is an error only when the level is checked.
/// A mesh file itself gives a scene of one node.
[[nodiscard]] Scene readScene(const QString& path, const ReadOptions& options, Warnings& warnings,
                              Progress* progress = nullptr);
/// Also checks all that a document promises. The document lives in the calling thread.
[[nodiscard]] std::unique_ptr<Document> readDocument(const QString& path, const ReadOptions& options,
                                                     Warnings& warnings, Progress* progress = nullptr);
/// Text from the clipboard: a scene, or entities or bare brushes of a `.map`.
[[nodiscard]] Scene readPastedText(std::string text, Warnings& warnings);

void saveScene(const Scene& scene, const QString& path, Warnings& warnings, const WriteOptions& options = {});
/// Returns the level as it was written, which is rounded for a format in single precision.
ExportLevel exportMeshes(ExportLevel level, const QString& path, Warnings& warnings);

} // namespace mortise
