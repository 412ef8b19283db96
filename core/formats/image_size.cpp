#include "core/formats/image_size.h"

#include "core/document/texture_projection.h"

#include <QImageReader>

namespace mortise {

Vec2 imageSizeOf(const std::string& path) {
    const QSize size = path.empty() ? QSize() : QImageReader(QString::fromStdString(path)).size();
    return size.isEmpty() ? Vec2(assumedTextureSize) : Vec2(size.width(), size.height());
}

} // namespace mortise
