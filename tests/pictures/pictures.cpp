#include "tests/pictures/pictures.h"

namespace mortise::test {

void savePicture(const QString& name, const QImage& image) {
    const QString path = MORTISE_SOURCE_DIR "/docs/images/" + name + (name.contains(u'.') ? "" : ".png");
    QVERIFY2(image.convertToFormat(QImage::Format_RGB32).save(path, nullptr, path.endsWith("jpg") ? 88 : -1),
             qPrintable(path));
}

void useOneView(User& user) {
    user.key("Ctrl+1");
    user.window().resize(1280, 600);
    user.settle();
}

} // namespace mortise::test
