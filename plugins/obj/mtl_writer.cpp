#include "plugins/obj/mtl_writer.h"

#include "core/assets/images.h"
#include "core/document/paths.h"
#include "core/document/spelling.h"
#include "core/formats/output_files.h"
#include "plugins/obj/obj_text.h"

#include <QFileInfo>

namespace mortise {
namespace {

/// A path is the rest of its line, so it may hold spaces, but not what ends a line or starts a comment.
bool fitsOnMtlLine(const std::string& path) {
    const QString text = QString::fromStdString(path);
    const auto fits = [](QChar c) {
        return c == u' ' || (!c.isSpace() && c.category() != QChar::Other_Control && c != u'\\');
    };
    return std::ranges::all_of(text, fits) && text == text.trimmed() && !text.startsWith(u'#') && !text.contains(u" #");
}

/// Names the images of a library, and writes beside it those that other programs could not find.
class MtlImages {
public:
    MtlImages(OutputFiles& files, std::string stem) : files_(files), folder_(files.folder()), stem_(std::move(stem)) {}

    /// Empty if there is no image. One that has to be written is named after its `purpose`.
    std::string line(const std::string& keyword, const std::string& image, const std::string& purpose) {
        std::string path = isImageFile(image) ? rebasedPath(fileOfImage(image).toStdString(), {}, folder_) : "";
        if (!image.empty() && (path.empty() || !fitsOnMtlLine(path)))
            path = writeCopy(image, purpose);
        return path.empty() ? path : keyword + (path.starts_with('-') ? " ./" : " ") + path + '\n';
    }

private:
    std::string writeCopy(const std::string& image, const std::string& purpose) {
        const EncodedImage encoded = encodeImage(image);
        if (encoded.bytes.isEmpty())
            return {};
        std::string name = stem_ + '-' + freeName(purpose) + (encoded.jpeg ? ".jpg" : ".png");
        files_.addCompanion(QString::fromStdString(name), encoded.bytes.toStdString());
        return name;
    }

    /// Short, and distinct from the others on a disk that ignores letter case too.
    std::string freeName(const std::string& purpose) {
        constexpr qsizetype longest = 96;
        const std::string wanted = QByteArray::fromStdString(purpose).toPercentEncoding().left(longest).toStdString();
        std::string name = wanted;
        while (!taken_.insert(lowerCase(name)).second)
            name = wanted + '.' + std::to_string(++copies_);
        return name;
    }

    OutputFiles& files_;
    std::string folder_;
    std::string stem_;
    std::set<std::string> taken_;
    std::size_t copies_ = 0;
};

} // namespace

std::vector<std::string> writeMaterialLibrary(const std::vector<ExportMaterial>& materials, OutputFiles& files) {
    const std::string stem = objWord(QFileInfo(files.path()).completeBaseName().toStdString());
    MtlImages images(files, stem);
    ObjNames free;
    std::vector<std::string> names;
    std::string text;
    for (const ExportMaterial& material : materials) {
        const std::string& name = names.emplace_back(free.make(material.name));
        text += "newmtl " + name + '\n';
        text += objLine("Kd", {material.color.r, material.color.g, material.color.b});
        if (material.opacity < 1)
            text += objLine("d", {material.opacity});
        text += images.line("map_Kd", material.texture, name);
        text += images.line("map_Bump", material.normalMap, name + "-normal");
        text += '\n';
    }
    files.addCompanion(QString::fromStdString(stem + ".mtl"), text);
    files.write("mtllib " + stem + ".mtl\n");
    return names;
}

} // namespace mortise
