#include "core/formats/format.h"
#include "core/formats/output_files.h"
#include "plugins/gltf/gltf_model.h"

#include <ostream>

namespace mortise {
namespace {

/// Hands what tinygltf writes straight on, so that the file is never whole in memory.
class OutputBuffer : public std::streambuf {
public:
    explicit OutputBuffer(OutputFiles& files) : files_(files) {}

protected:
    std::streamsize xsputn(const char* bytes, std::streamsize count) override {
        files_.write({bytes, static_cast<std::size_t>(count)});
        return count;
    }

    int_type overflow(int_type byte) override {
        files_.write(std::string(1, traits_type::to_char_type(byte)));
        return byte;
    }

private:
    OutputFiles& files_;
};

} // namespace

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
        OutputBuffer buffer(files);
        std::ostream stream(&buffer);
        // Otherwise the stream would swallow the error of a full disk.
        stream.exceptions(std::ios::badbit);
        tinygltf::TinyGLTF writer;
        writer.SetImageWriter(nullptr, nullptr);
        if (!writer.WriteGltfSceneToStream(&model, stream, !binary, binary))
            throw Error(tr("the glTF data could not be put together"));
    }
};

} // namespace mortise

#include "gltf_format.moc"
