#include "ui/browsers/prefab_browser.h"

#include "core/assets/builtin.h"
#include "core/formats/files.h"
#include "ui/browsers/prefab_picture.h"
#include "ui/window/session.h"

#include <QFileDialog>
#include <QMenu>
#include <QSettings>
#include <QStandardPaths>
#include <QUrl>

namespace mortise::ui {
namespace {

constexpr auto librariesSetting = "prefabLibraries";

/// A scene with no prefabs is one itself, named after its file.
Scene readLibrary(const QString& path) {
    Warnings warnings;
    Scene scene = readScene(path, {}, warnings);
    if (scene.prefabs.empty() && !scene.nodes.empty())
        scene.prefabs[QFileInfo(path).completeBaseName().toStdString()] =
            treeOf({.content = Group{.passThrough = true}}, std::move(scene.nodes));
    scene.nodes.clear();
    return scene;
}

void listNodesUnder(const Document& document, NodeKey key, std::vector<SharedNode>& nodes) {
    nodes.push_back(document.sharedNode(key));
    for (const NodeKey child : document.children(key))
        listNodesUnder(document, child, nodes);
}

} // namespace

PrefabBrowser::PrefabBrowser(Session& session, const ViewArea& views)
    : PlacingBrowser(session, views, tr("Find a prefab")) {
    connect(&session, &Session::historyChanged, this, &PrefabBrowser::noteEdit);
    connect(&session, &Session::assetsReloaded, this, [this] { libraries_.clear(); });
}

QString PrefabBrowser::ownLibraryFolder() {
    return QStandardPaths::writableLocation(QStandardPaths::AppDataLocation) + "/prefabs";
}

void PrefabBrowser::saveToLibrary(const std::string& name) {
    session().run([&](Workbench& bench) {
        const QString path =
            ownLibraryFolder() + u'/' + QUrl::toPercentEncoding(QString::fromStdString(name), " ", ".") + ".mortise";
        QDir().mkpath(ownLibraryFolder());
        Warnings warnings;
        saveScene(commands::sceneOfPrefab(bench.document, name), path, warnings);
        Q_EMIT session().told(tr("Saved %1").arg(QDir::toNativeSeparators(path)));
    });
    libraries_.clear();
    relistSoon();
}

void PrefabBrowser::addLibrary(const QString& path) {
    QStringList paths = QSettings().value(librariesSetting).toStringList() << path;
    paths.removeDuplicates();
    QSettings().setValue(librariesSetting, paths);
    libraries_.clear();
    forgetThumbnails();
}

std::vector<Asset> PrefabBrowser::assets() {
    if (libraries_.empty())
        readLibraries();
    std::vector<Asset> all;
    for (const auto& [name, key] : session().document().prefabs())
        all.push_back({name, tr("In this level")});
    for (const Library& library : libraries_)
        for (const auto& [name, key] : library.document->prefabs())
            if (holderOf(name) == library.document.get())
                all.push_back({name, library.path.isEmpty() ? tr("Built in") : QFileInfo(library.path).fileName()});
    return all;
}

QImage PrefabBrowser::thumbnail(const std::string& name, int side) {
    const Document* holder = holderOf(name);
    return holder ? pictureOfPrefab(commands::sceneOfPrefab(*holder, name), side) : QImage();
}

void PrefabBrowser::fillMenu(QMenu& menu, const std::string& name) {
    if (!name.empty())
        menu.addAction(tr("&Place"), this, [this, name] { activated(name); });
    if (session().document().prefab(name) != NodeKey::None) {
        menu.addAction(tr("&Save to the Library"), this, [this, name] { saveToLibrary(name); });
        menu.addAction(tr("&Delete from This Level"), this,
                       [this, name] { session().run([&](Workbench& bench) { commands::deletePrefab(bench, name); }); });
    }
    menu.addSeparator();
    menu.addAction(tr("&Add a Library File…"), this, [this] {
        for (const QString& path :
             QFileDialog::getOpenFileNames(this, tr("Prefabs"), {}, tr("Mortise scene (*.mortise)")))
            addLibrary(path);
    });
    const auto forget = [this] {
        QSettings().remove(librariesSetting);
        session().reloadAssets();
    };
    menu.addAction(tr("&Forget the Added Files"), this, forget)->setEnabled(QSettings().contains(librariesSetting));
    menu.addAction(tr("&Reload"), &session(), &Session::reloadAssets);
}

void PrefabBrowser::place(Workbench& bench, const std::string& name, const commands::Landing& landing) {
    const Document* holder = holderOf(name);
    const bool foreign = holder && holder != &bench.document;
    commands::placePrefab(
        bench, foreign ? commands::importPrefab(bench, commands::sceneOfPrefab(*holder, name), name) : name, landing);
}

void PrefabBrowser::readLibraries() {
    QStringList paths = QSettings().value(librariesSetting).toStringList();
    for (const QFileInfo& file : QDir(ownLibraryFolder()).entryInfoList({"*.mortise"}, QDir::Files, QDir::Name))
        paths << file.filePath();
    for (const QString& path : std::as_const(paths)) {
        try {
            libraries_.push_back({path, std::make_unique<Document>(readLibrary(path))});
        } catch (const Error& error) {
            Q_EMIT session().told(
                tr("The prefabs of %1 are left out. %2").arg(QFileInfo(path).fileName(), error.message()));
        }
    }
    libraries_.push_back({{}, std::make_unique<Document>(builtinLibrary())});
}

const Document* PrefabBrowser::holderOf(const std::string& name) const {
    if (session().document().prefab(name) != NodeKey::None)
        return &session().document();
    for (const Library& library : libraries_)
        if (library.document->prefab(name) != NodeKey::None)
            return library.document.get();
    return nullptr;
}

// Nodes are never changed in place, so the same nodes mean the same pictures.
void PrefabBrowser::noteEdit() {
    std::vector<SharedNode> nodes;
    for (const auto& [name, key] : session().document().prefabs())
        listNodesUnder(session().document(), key, nodes);
    if (std::exchange(pictured_, nodes) != nodes)
        forgetThumbnails();
}

} // namespace mortise::ui
