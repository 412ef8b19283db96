#include "core/formats/plugin_loading.h"

#include "core/document/content_readers.h"
#include "core/document/generator_fields.h"
#include "core/document/node_reader.h"
#include "core/formats/plugin_format.h"
#include "core/formats/registry.h"

#include <QDir>
#include <QJsonObject>
#include <QPluginLoader>
#include <QStandardPaths>

namespace mortise {
namespace {

void checkKind(const GeneratorKind& kind) {
    if (kind.name.empty() || (kind.pieces == nullptr) == (kind.copies == nullptr))
        throw Error(Error::tr("it needs a name, and either pieces or copies"));
    if (std::ranges::count(nodeTypeNames(), kind.name) > 0)
        throw Error(Error::tr("its name is taken"));
    const Parameters presets(kind.parameters);
    for (const Parameter& parameter : kind.parameters)
        if (isFieldOfAnyNode(parameter.name) || presets.find(parameter.name) != &parameter)
            throw Error(Error::tr("the name of its parameter %1 is taken").arg(inQuotes(parameter.name)));
    static_cast<void>(generated(kind, presets));
}

void addFormatOfPlugin(MeshFileFormat described) {
    if (described.extensions.empty() || (!described.read && !described.write))
        throw Error(Error::tr("it needs an extension, and a way to read or write"));
    static std::vector<std::unique_ptr<const Format>> kept;
    addFormat(*kept.emplace_back(formatOfPlugin(std::move(described))));
}

const Plugin& openPlugin(const QString& path) {
    QPluginLoader loader(path);
    // Otherwise a function that this version lacks would end the program when it is first called.
    loader.setLoadHints(QLibrary::ResolveAllSymbolsHint | QLibrary::PreventUnloadHint);
    const QString interface = loader.metaData().value(u"IID").toString();
    if (interface.isEmpty())
        throw Error(Error::tr("it is not a plugin"));
    if (interface != QLatin1String(MORTISE_PLUGIN_IID))
        throw Error(Error::tr("it is made for the interface %1, and this version of Mortise has %2")
                        .arg(inQuotes(interface.toStdString()), inQuotes(MORTISE_PLUGIN_IID)));
    const auto* plugin = qobject_cast<Plugin*>(loader.instance());
    if (!plugin)
        throw Error(loader.isLoaded() ? Error::tr("it is not a plugin") : loader.errorString());
    return *plugin;
}

void loadPlugin(const QString& path, Warnings& warnings) {
    const auto attempt = [&](const QString& subject, const auto& work) {
        try {
            work();
        } catch (const std::exception& error) {
            warnings << Error(Error::tr("%1 is skipped: %2").arg(subject, QString::fromUtf8(error.what())))
                            .at(path)
                            .message();
        }
    };
    attempt(Error::tr("the plugin"), [&] {
        const Plugin& plugin = openPlugin(path);
        for (GeneratorKind& kind : plugin.generators())
            attempt(inQuotes(kind.name), [&] {
                checkKind(kind);
                addGeneratorKind(std::move(kind));
            });
        for (MeshFileFormat& format : plugin.formats())
            attempt(inQuotes(format.name), [&] { addFormatOfPlugin(std::move(format)); });
    });
}

} // namespace

QStringList pluginFolders() {
    return {QDir::cleanPath(QCoreApplication::applicationDirPath() + "/../lib/mortise/plugins"),
            QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/mortise/plugins"};
}

Warnings loadPlugins(const QStringList& folders) {
    Warnings warnings;
    for (const QString& folder : folders)
        for (const QFileInfo& file : QDir(folder).entryInfoList({"*.so"}, QDir::Files, QDir::Name))
            loadPlugin(file.absoluteFilePath(), warnings);
    return warnings;
}

} // namespace mortise
