#include "core/document/scene_file.h"
#include "core/document/text_decoding.h"
#include "core/formats/format.h"
#include "core/formats/output_files.h"

namespace mortise {

class SceneFormat : public QObject, public Format {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID MORTISE_FORMAT_IID)
    Q_INTERFACES(mortise::Format)

public:
    [[nodiscard]] FormatInfo info() const override {
        return {.name = tr("Mortise scene"), .extensions = {"mortise"}, .readsScenes = true, .writesScenes = true};
    }

    [[nodiscard]] Scene readScene(std::string&& bytes, const ReadOptions&, Warnings& warnings,
                                  Progress* progress) const override {
        return parseScene(decodeText(std::move(bytes)), warnings, progress);
    }

    void writeScene(const Scene& scene, const WriteOptions&, OutputFiles& files, Warnings&) const override {
        mortise::writeScene(scene, files.folder(), [&](std::string_view piece) { files.write(piece); });
    }
};

} // namespace mortise

#include "scene_format.moc"
