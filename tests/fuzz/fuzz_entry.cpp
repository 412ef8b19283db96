// libFuzzer's entry. MORTISE_FUZZ names what is fuzzed. A refusal is fine; a crash, a hang or an open mesh is a find.

#include "core/assets/entity_classes.h"
#include "core/assets/wad_file.h"
#include "core/build/builder.h"
#include "core/document/document.h"
#include "core/document/edit_script.h"
#include "core/document/json_text.h"
#include "core/document/scene_file.h"
#include "core/document/text_decoding.h"
#include "core/formats/files.h"
#include "core/shapes/polygon_mesh.h"

#include <QTemporaryDir>

#include <future>

namespace mortise {
namespace {

QString asFile(const std::string& bytes, const QString& extension) {
    static const QTemporaryDir folder;
    QFile file(folder.filePath("input." + extension));
    if (!file.open(QIODevice::WriteOnly) || file.write(bytes.data(), std::ssize(bytes)) < 0)
        qFatal("Cannot write the input");
    return file.fileName();
}

void checkSaving(const Scene& scene) {
    Warnings warnings;
    const std::string saved = sceneText(scene);
    try {
        if (sceneText(parseScene(saved, warnings)) != saved)
            qFatal("A second save differs from %s", saved.c_str());
    } catch (const Error& error) {
        qFatal("%s, in the saved %s", error.what(), saved.c_str());
    }
}

void checkSolid(const Document& document) {
    // A large scene is honest work, and is cancelled. One that then goes on counts as a hang.
    constexpr std::chrono::milliseconds patience(300);
    Builder builder(document);
    builder.collect();
    Progress progress;
    auto finished = std::async(std::launch::async, [&] { return builder.evaluate(&progress); });
    if (finished.wait_for(patience) == std::future_status::timeout)
        progress.cancelled = true;
    if (!finished.get())
        return;
    builder.publish();
    const ExportLevel level = exportLevelOf(document, builder, ExportScope::WorldSolid);
    if (measure(level.solids.at(0).mesh).openEdges != 0)
        qFatal("The solid is open");
}

void runScript(const std::string& text, Warnings& warnings) {
    Document document(parseScene(R"({"mortise": 1, "nodes": [{"id": "house", "type": "group", "children": [
        {"id": "wall", "type": "box", "size": [4, 3, 1]}, {"id": "door", "type": "arch", "op": "subtract"}]}]})",
                                 warnings));
    for (EditScript script(text); !script.atEnd();)
        script.runNext(document, warnings);
    checkSaving(document.scene());
}

void fuzz(const QString& subject, const std::string& bytes) {
    Warnings warnings;
    if (subject == "mortise") {
        checkSaving(Document(parseScene(decodeText(std::string(bytes)), warnings)).scene());
    } else if (subject == "evaluation") {
        checkSolid(Document(parseScene(decodeText(std::string(bytes)), warnings)));
    } else if (subject == "expression") {
        const std::string volume =
            R"({"type": "volume", "size": [4, 4, 4], "voxel": 1, "operations": [{"type": "density", "expression": )";
        checkSolid(Document(parseScene(R"({"mortise": 1, "nodes": [)" + volume + jsonText(bytes) + "}]}]}", warnings)));
    } else if (subject == "jsonl") {
        runScript(decodeText(std::string(bytes)), warnings);
    } else if (subject == "map") {
        checkSaving(Document(readPastedText(bytes, warnings)).scene());
    } else if (subject == "fgd") {
        EntityClasses classes;
        readFgd(asFile(bytes, subject), classes, warnings);
    } else if (subject == "wad") {
        const WadFile wad(asFile(bytes, subject));
        for (const QString& name : wad.names())
            static_cast<void>(wad.image(name));
    } else {
        static_cast<void>(readMesh(asFile(bytes, subject), warnings));
    }
}

} // namespace
} // namespace mortise

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer calls it by this name
extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    static const QString subject = qEnvironmentVariable("MORTISE_FUZZ", "mortise");
    try {
        mortise::fuzz(subject, {data, size});
    } catch (const mortise::Error& refusal) {
        if (refusal.message().isEmpty())
            qFatal("A refusal gives no cause");
    }
    return 0;
}
