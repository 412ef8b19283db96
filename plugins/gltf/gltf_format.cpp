#include "core/formats/format.h"
#include "core/formats/output_files.h"
#include "plugins/gltf/gltf_model.h"

#include <sstream>

namespace mortise {

class GltfFormat : public QObject, public Format {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID MORTISE_FORMAT_IID)
    Q_INTERFACES(mortise::Format)

public:
    [[nodiscard]] FormatInfo info() const override {
        return {.name = tr("glTF"), .extensions = {"glb", "gltf"}, .writesMeshes = true, .singlePrecision = true};
    }

    void writeMeshes(const ExportLevel& level, OutputFiles& files, Warnings& warnings) const override {
        tinygltf::Model model = gltfModelOf(level, warnings);
        // Lengths in a GLB have 32 bits, and the JSON needs some of them.
        if (!model.buffers.empty() && model.buffers[0].data.size() > 0xf000'0000)
            throw Error(tr("the level passes glTF's limit of 4 GB"));

        const bool binary = files.path().endsWith(u".glb", Qt::CaseInsensitive);
        std::ostringstream stream;
        tinygltf::TinyGLTF writer;
        writer.SetImageWriter(nullptr, nullptr);
        if (!writer.WriteGltfSceneToStream(&model, stream, !binary, binary))
            throw Error(tr("the glTF data could not be put together"));
        files.write(stream.view());
    }
};

} // namespace mortise

#include "gltf_format.moc"
