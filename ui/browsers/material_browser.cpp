#include "ui/browsers/material_browser.h"

#include "core/assets/builtin.h"
#include "core/assets/images.h"
#include "core/document/scene_file.h"
#include "core/editing/commands.h"
#include "core/editing/surface_commands.h"
#include "core/editing/surfaces/paint_tool.h"
#include "ui/browsers/material_dialog.h"
#include "ui/render/colours.h"
#include "ui/render/material_colour.h"
#include "ui/render/surface_palette.h"
#include "ui/window/session.h"

#include <QComboBox>
#include <QFileDialog>
#include <QInputDialog>
#include <QMenu>
#include <QPainter>

namespace mortise::ui {
namespace {

enum MaterialScope : std::uint8_t { AllMaterials, UsedMaterials, MissingMaterials };

} // namespace

MaterialBrowser::MaterialBrowser(Session& session)
    : AssetBrowser(session, tr("Find a material"), 58), scope_(new QComboBox) {
    scope_->setObjectName("materialScope");
    scope_->setAccessibleName(tr("Which materials are listed"));
    scope_->addItems({tr("All"), tr("In use"), tr("Missing")});
    scope_->setFocusPolicy(Qt::TabFocus);
    addToBar(scope_);
    connect(scope_, &QComboBox::currentIndexChanged, this, &MaterialBrowser::relistSoon);
    connect(&session, &Session::materialsChanged, this, &MaterialBrowser::forgetThumbnails);
    connect(&session, &Session::assetsReloaded, this, [this] { sources_.clear(); });
    connect(&session, &Session::historyChanged, this, [this] {
        if (scope_->currentIndex() == UsedMaterials)
            relistSoon();
    });
    connect(&session, &Session::toolsChanged, this, &MaterialBrowser::followChosen);
}

void MaterialBrowser::addSource(const QString& path) {
    session().run([&](Workbench& bench) {
        Warnings warnings;
        TextureCatalogue added;
        added.add(path, warnings);
        if (added.materials().empty())
            throw Error(tr("%1 holds no textures").arg(path));
        Materials materials = bench.document.materials();
        const std::size_t found =
            findTextures(materials, added) + replaceBrokenTextures(materials, bench.document.folder(), added);
        SceneSettings settings = bench.document.settings();
        if (std::ranges::count(settings.textureSources, path.toStdString()) == 0)
            settings.textureSources.push_back(path.toStdString());
        bench.document.apply(tr("Add textures"),
                             {SetMaterials{std::move(materials)}, SetSettings{std::move(settings)}});
        warnings.prepend(tr("Textures found: %1. Materials of the level that got theirs: %2.")
                             .arg(added.materials().size())
                             .arg(found));
        Q_EMIT session().told(warnings.join(u' '));
    });
}

std::vector<Asset> MaterialBrowser::assets() {
    readSources();
    const Document& document = session().document();
    const int scope = scope_->currentIndex();
    const std::set<std::string> used =
        scope == UsedMaterials ? commands::materialsInUse(document) : std::set<std::string>();
    const std::vector<std::string> missing = missingTextures(document);
    std::vector<Asset> all;
    std::set<std::string> images;
    for (const auto& [name, material] : document.materials()) {
        const bool lacks = std::ranges::binary_search(missing, name);
        const QString image = QString::fromStdString(material.texture);
        images.insert(rebasedPath(material.texture, document.folder(), {}));
        if (scope == AllMaterials || used.contains(name) || (scope == MissingMaterials && lacks))
            all.push_back({name, lacks ? tr("Its image is missing. %1").arg(image) : image.section(u'/', -1), lacks});
    }
    if (scope != AllMaterials)
        return all;
    for (const auto& [name, material] : catalogue_.materials())
        if (!document.materials().contains(name) && !images.contains(material.texture))
            all.push_back({name, QString::fromStdString(material.texture).section(u'/', -1)});
    for (const auto& [name, material] : builtinLibrary().materials)
        if (!document.materials().contains(name) && !catalogue_.materials().contains(name))
            all.push_back({name, tr("Built in")});
    return all;
}

QImage MaterialBrowser::thumbnail(const std::string& name, int side) {
    const Material material = withAbsolutePaths(materialNamed(name), session().document().folder());
    QImage picture(side, side, QImage::Format_RGB32);
    picture.fill(material.texture.empty() ? materialColour({{name, material}}, name) : colours::drawingBoard);
    if (material.texture.empty())
        return picture;
    const QImage texture = loadImage(material.texture);
    const QImage fitted = (texture.isNull() ? placeholderImage() : texture)
                              .scaled(side, side, Qt::KeepAspectRatio, Qt::SmoothTransformation);
    const QRect place(QPoint(side - fitted.width(), side - fitted.height()) / 2, fitted.size());
    QPainter painter(&picture);
    painter.drawImage(place, fitted);
    painter.setCompositionMode(QPainter::CompositionMode_Multiply);
    if (material.color)
        painter.fillRect(place, materialColour({{name, material}}, name));
    return picture;
}

void MaterialBrowser::fillMenu(QMenu& menu, const std::string& name) {
    if (!name.empty()) {
        menu.addAction(tr("&Edit…"), this, [this, name] { edit(name); });
        menu.addAction(tr("&Select What Has It"), this, [this, name] {
            session().run([&](Workbench& bench) { commands::selectByMaterial(bench, name); });
        });
        menu.addSeparator();
    }
    const auto unchoose = [this] {
        session().changeSettings([](EditSettings& settings) { settings.material.clear(); });
    };
    menu.addAction(tr("&Draw with the Surface's Material"), this, unchoose)->setEnabled(!chosen_.empty());
    menu.addAction(tr("&New Material…"), this, &MaterialBrowser::addNewMaterial);
    const QString folder = QString::fromStdString(session().document().folder());
    menu.addAction(tr("Add a &Folder of Textures…"), this, [this, folder] {
        if (const QString path = QFileDialog::getExistingDirectory(this, tr("Textures"), folder); !path.isEmpty())
            addSource(path);
    });
    menu.addAction(tr("Add a &WAD…"), this, [this, folder] {
        for (const QString& path :
             QFileDialog::getOpenFileNames(this, tr("Textures"), folder, tr("WAD files (*.wad *.WAD)")))
            addSource(path);
    });
    menu.addAction(tr("&Reload Images"), &session(), &Session::reloadAssets);
}

void MaterialBrowser::clicked(const std::string& name) {
    take(name, [&](Workbench& bench) {
        if (session().editor().tool() != ToolKind::Paint && session().editor().tool() != ToolKind::Draw)
            commands::setMaterial(bench, name);
    });
}

void MaterialBrowser::activated(const std::string& name) {
    take(name, [&](Workbench& bench) { commands::setMaterial(bench, name); });
}

void MaterialBrowser::draggedOver(const std::string&, const std::optional<Pointer>& pointer) {
    // With Shift, the tools light up the face under the pointer, and without it the node.
    if (pointer)
        session().editor().move({pointer->view, pointer->pixel, !pointer->shift});
    else
        session().editor().leave();
}

void MaterialBrowser::dropped(const std::string& name, const Pointer& pointer) {
    take(name, [&](Workbench& bench) {
        if (!paintUnder(bench, pointer, name))
            throw Error(tr("drop a material on a face that is not locked"));
    });
}

void MaterialBrowser::readSources() {
    std::vector<std::string> sources = session().document().settings().textureSources;
    for (std::string& source : sources)
        source = rebasedPath(source, session().document().folder(), {});
    if (std::exchange(sources_, sources) == sources)
        return;
    catalogue_ = {};
    Warnings warnings;
    for (const std::string& source : sources) {
        try {
            catalogue_.add(QString::fromStdString(source), warnings);
        } catch (const Error& error) {
            Q_EMIT session().told(error.message());
        }
    }
}

Material MaterialBrowser::materialNamed(const std::string& name) const {
    for (const Materials* source :
         {&session().document().materials(), &catalogue_.materials(), &builtinLibrary().materials})
        if (const auto found = source->find(name); found != source->end())
            return found->second;
    return {};
}

void MaterialBrowser::take(const std::string& name, const std::function<void(Workbench&)>& use) {
    session().runAsOneStep(tr("Set material"), [&](Workbench& bench) {
        commands::addMaterials(bench, {{name, materialNamed(name)}});
        use(bench);
        bench.settings.material = name;
    });
}

void MaterialBrowser::edit(const std::string& name) {
    session().run([&](Workbench& bench) { commands::addMaterials(bench, {{name, materialNamed(name)}}); });
    (new MaterialDialog(session(), name, this))->show();
}

void MaterialBrowser::addNewMaterial() {
    const QString name = QInputDialog::getText(this, tr("New Material"), tr("Name")).trimmed();
    if (name.isEmpty())
        return;
    session().run([&](Workbench& bench) { commands::addMaterials(bench, {{name.toStdString(), {.color = Vec3(1)}}}); });
    edit(name.toStdString());
}

void MaterialBrowser::followChosen() {
    if (const std::string& now = session().editor().settings().material; std::exchange(chosen_, now) != now)
        choose(now);
}

} // namespace mortise::ui
