#include "ui/browsers/entity_browser.h"

#include "ui/render/colours.h"
#include "ui/text/user_text.h"
#include "ui/window/session.h"
#include "ui/window/theme.h"

#include <QFileDialog>
#include <QMenu>
#include <QPainter>

namespace mortise::ui {

EntityBrowser::EntityBrowser(Session& session, const ViewArea& views)
    : PlacingBrowser(session, views, tr("Find a class")) {
    connect(&session, &Session::entityClassesChanged, this, &EntityBrowser::forgetThumbnails);
}

void EntityBrowser::addDefinitions(const QString& path) {
    session().run([&](Workbench& bench) {
        // A file that cannot be read is refused, not remembered.
        EntityClasses classes = session().entityClasses();
        Warnings warnings;
        readFgd(path, classes, warnings);
        SceneSettings settings = bench.document.settings();
        std::erase(settings.entityDefinitions, path.toStdString());
        settings.entityDefinitions.push_back(path.toStdString());
        bench.document.apply(tr("Add entity definitions"), {SetSettings{std::move(settings)}});
    });
}

std::vector<Asset> EntityBrowser::assets() {
    std::vector<Asset> all;
    for (const EntityClass::Kind kind : {EntityClass::Kind::Point, EntityClass::Kind::Solid})
        for (const auto& [name, known] : session().entityClasses())
            if (known.kind == kind)
                all.push_back({name, QString::fromStdString(known.description)});
    return all;
}

QImage EntityBrowser::thumbnail(const std::string& name, int side) {
    const EntityClass known = classNamed(name);
    const char* symbol = known.kind == EntityClass::Kind::Solid ? "model"
                         : name.starts_with("light")            ? "light"
                                                                : "entity";
    QImage picture(side, side, QImage::Format_RGB32);
    picture.fill(colours::sky);
    QPainter painter(&picture);
    icon(symbol).paint(&painter, picture.rect().marginsRemoved(QMargins() + side / 5));
    if (const auto& colour = known.colour)
        painter.fillRect(0, side - side / 16, side, side, QColor::fromRgbF(colour->r, colour->g, colour->b));
    return picture;
}

void EntityBrowser::fillMenu(QMenu& menu, const std::string& name) {
    if (!name.empty())
        menu.addAction(tr("&Place"), this, [this, name] { activated(name); });
    menu.addSeparator();
    menu.addAction(tr("&Add an FGD File…"), this, [this] {
        const QString folder = QString::fromStdString(session().document().folder());
        for (const QString& path :
             QFileDialog::getOpenFileNames(this, tr("Entity Definitions"), folder, tr("FGD files (*.fgd *.FGD)")))
            addDefinitions(path);
    });
    for (const std::string& file : session().document().settings().entityDefinitions) {
        const QString shown = buttonText(QFileInfo(QString::fromStdString(file)).fileName());
        menu.addAction(tr("Remove %1").arg(shown), this, [this, file] {
            SceneSettings settings = session().document().settings();
            std::erase(settings.entityDefinitions, file);
            session().run([&](Workbench& bench) {
                bench.document.apply(tr("Remove entity definitions"), {SetSettings{settings}});
            });
        });
    }
    menu.addAction(tr("&Reload"), &session(), &Session::reloadAssets);
}

void EntityBrowser::activated(const std::string& name) {
    if (classNamed(name).kind == EntityClass::Kind::Solid && !session().selection().empty())
        session().run([&](Workbench& bench) { commands::makeModel(bench, name); });
    else
        PlacingBrowser::activated(name);
}

void EntityBrowser::place(Workbench& bench, const std::string& name, const commands::Landing& landing) {
    if (const EntityClass known = classNamed(name); known.kind == EntityClass::Kind::Solid)
        commands::placeModel(bench, name, landing);
    else
        commands::placeEntity(bench, name, known.bounds, landing);
}

EntityClass EntityBrowser::classNamed(const std::string& name) const {
    const auto found = session().entityClasses().find(name);
    return found == session().entityClasses().end() ? EntityClass{} : found->second;
}

} // namespace mortise::ui
