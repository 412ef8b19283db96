#include "core/assets/builtin.h"

#include "core/document/scene_file.h"

#include <QFile>

namespace mortise {

const Scene& builtinLibrary() {
    static const Scene library = [] {
        QFile file(QStringLiteral(":/builtin/library.mortise"));
        file.open(QIODevice::ReadOnly);
        Warnings warnings;
        return parseScene(file.readAll().toStdString(), warnings);
    }();
    return library;
}

} // namespace mortise
