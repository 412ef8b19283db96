#pragma once

#include "core/build/builder.h"
#include "core/document/document.h"
#include "core/document/json_text.h"
#include "core/formats/files.h"
#include "tests/formats/scratch_folder.h"

namespace mortise::test {

/// The corners and faces of a cube of side 2 about the origin. Corner i has +X, +Y and +Z by the bits of i.
inline const QByteArray cubeVertices =
    R"("vertices": [[-1,-1,-1], [1,-1,-1], [-1,1,-1], [1,1,-1], [-1,-1,1], [1,-1,1], [-1,1,1], [1,1,1]])";
inline const QByteArray cubeFields =
    cubeVertices + R"(, "faces": [[0,4,6,2], [1,3,7,5], [0,1,5,4], [2,6,7,3], [0,2,3,1], [4,5,7,6]])";
inline const QByteArray cubeObjVertices =
    "v -1 -1 -1\nv 1 -1 -1\nv -1 1 -1\nv 1 1 -1\nv -1 -1 1\nv 1 -1 1\nv -1 1 1\nv 1 1 1\n";
inline const QByteArray cubeObj =
    cubeObjVertices + "f 1 5 7 3\nf 2 4 8 6\nf 1 2 6 5\nf 3 7 8 4\nf 1 3 4 2\nf 5 6 8 7\n";

inline QByteArray inJson(const QByteArray& text) {
    return QByteArray::fromStdString(jsonText(text.toStdString()));
}

inline QByteArray sceneWith(const QByteArray& nodes, const QByteArray& otherFields = {}) {
    return R"({"mortise": 1, )" + otherFields + R"("nodes": [)" + nodes + "]}";
}

/// A file, read and evaluated as the command line does it.
struct BuiltFile {
    explicit BuiltFile(const QString& path) : document(readDocument(path, {}, warnings)), builder(*document) {
        builder.update();
    }
    BuiltFile(const ScratchFolder& folder, const QByteArray& nodes)
        : BuiltFile(folder.write("scene.mortise", sceneWith(nodes))) {}

    [[nodiscard]] ExportLevel exported(ExportScope scope = ExportScope::WorldSolid) {
        builder.update();
        return exportLevelOf(*document, builder, scope);
    }
    [[nodiscard]] MeshFigures figures() { return measure(exported().solids[0].mesh); }
    /// To nine decimals. NaN if the solid is not closed.
    [[nodiscard]] double volume() {
        const MeshFigures all = figures();
        return all.openEdges == 0 ? std::round(all.volume * 1e9) / 1e9 : std::nan("");
    }
    [[nodiscard]] QString messages() const {
        Warnings all = warnings;
        checkBrushes(builder, all);
        return all.join(u'\n');
    }
    [[nodiscard]] const Part& part(const std::string& id) const {
        return builder.level().part(builder.level().partsOf(document->find(id))[0]);
    }

    Warnings warnings;
    std::unique_ptr<Document> document;
    Builder builder;
};

} // namespace mortise::test
