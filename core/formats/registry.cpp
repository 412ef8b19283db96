#include "core/formats/registry.h"

#include <QFileInfo>
#include <QPluginLoader>

#include <algorithm>

namespace mortise {
namespace {

const Format& formatFor(const QString& path, bool (*fits)(const FormatInfo&), const QString& refusal) {
    const QString extension = QFileInfo(path).suffix().toLower();
    QStringList known;
    for (const Format* format : formats()) {
        const FormatInfo info = format->info();
        if (!fits(info))
            continue;
        if (info.extensions.contains(extension))
            return *format;
        known << info.extensions;
    }
    throw Error(refusal.arg(u'.' + known.join(u", ."))).at(path);
}

std::vector<const Format*>& knownFormats() {
    static std::vector<const Format*> all = [] {
        std::vector<const Format*> found;
        for (const QStaticPlugin& plugin : QPluginLoader::staticPlugins())
            if (const auto* format = qobject_cast<Format*>(plugin.instance()))
                found.push_back(format);
        std::ranges::sort(found, {}, [](const Format* format) { return format->info().name.toLower(); });
        return found;
    }();
    return all;
}

} // namespace

const std::vector<const Format*>& formats() {
    return knownFormats();
}

void addFormat(const Format& format) {
    knownFormats().push_back(&format);
}

const Format& formatToRead(const QString& path) {
    return formatFor(
        path, [](const FormatInfo& info) { return info.reads(); },
        Error::tr("this kind of file cannot be read; these can: %1"));
}

const Format& formatOfMesh(const QString& path) {
    return formatFor(
        path, [](const FormatInfo& info) { return info.readsMeshes; },
        Error::tr("this kind of file cannot be read as a mesh; these can: %1"));
}

const Format& formatToWrite(const QString& path) {
    return formatFor(
        path, [](const FormatInfo& info) { return info.writesScenes || info.writesMeshes; },
        Error::tr("this kind of file cannot be written; these can: %1"));
}

} // namespace mortise
