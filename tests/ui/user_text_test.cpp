#include "core/editing/commands.h"
#include "tests/support/suite.h"
#include "tests/ui/small_level.h"
#include "ui/browsers/entity_browser.h"
#include "ui/browsers/material_dialog.h"
#include "ui/browsers/prefab_browser.h"
#include "ui/panels/outliner_view.h"

#include <QAbstractButton>
#include <QAbstractItemView>
#include <QComboBox>
#include <QJsonArray>
#include <QJsonDocument>
#include <QLabel>
#include <QMenu>
#include <QMenuBar>
#include <QTableView>
#include <QTextDocumentFragment>
#include <QToolTip>
#include <QWindow>

namespace mortise::test {
namespace {

/// What must be seen wherever "Zq" is. It can be a file's name too.
constexpr auto awkwardWords = "<b>Zq<br> 'a' R&D &amp; %1 %2 [*]";

QString awkwardName() {
    return QString("../") + awkwardWords + "\n\"end\"\t.";
}

std::string withAwkwardName(QString json) {
    const QString quoted = QJsonDocument(QJsonArray{awkwardName()}).toJson(QJsonDocument::Compact).mid(1).chopped(1);
    return json.replace("NAME", quoted).toStdString();
}

/// Reads every text of a widget and its children as Qt would show it.
class TextReader {
public:
    void read(const QWidget& top) {
        readOne(top);
        for (const QWidget* widget : top.findChildren<QWidget*>())
            readOne(*widget);
    }

    void readMarkup(const QString& place, const QString& text, Qt::TextFormat format = Qt::AutoText) {
        const bool rich = format == Qt::RichText || (format == Qt::AutoText && Qt::mightBeRichText(text));
        check(place, rich ? QTextDocumentFragment::fromHtml(text).toPlainText() : text, false);
    }

    QStringList wrong;
    QSet<QString> places;

private:
    void check(const QString& place, const QString& shown, bool oneLine) {
        if (!shown.contains("Zq"))
            return;
        places << place;
        const bool cutShort = shown.contains("<b>Zq") && shown.endsWith(u'…');
        if ((!shown.contains(awkwardWords) && !cutShort) ||
            (oneLine && (shown.contains(u'\n') || shown.contains(u'\t'))))
            wrong << place + ": " + shown;
    }

    void readButton(const QString& place, QString text) {
        static const QRegularExpression marked("&(.)");
        check(place, text.replace(marked, "\\1"), true);
    }

    void readItems(const QAbstractItemModel& model, const QModelIndex& parent, bool oneLine) {
        for (int row = 0; row < model.rowCount(parent); ++row) {
            for (int column = 0; column < model.columnCount(parent); ++column) {
                check(model.metaObject()->className(), model.index(row, column, parent).data().toString(), oneLine);
                readMarkup("item's tooltip", model.index(row, column, parent).data(Qt::ToolTipRole).toString());
            }
            if (const QModelIndex first = model.index(row, 0, parent); model.hasChildren(first))
                readItems(model, first, oneLine);
        }
    }

    void readOne(const QWidget& widget) {
        readMarkup("tooltip", widget.toolTip());
        if (widget.windowHandle())
            check("title", widget.windowHandle()->title(), true);
        for (const QAction* action : widget.actions())
            readButton("action", action->text());
        if (const auto* label = qobject_cast<const QLabel*>(&widget))
            readMarkup("label " + label->objectName(), label->text(), label->textFormat());
        if (const auto* button = qobject_cast<const QAbstractButton*>(&widget))
            readButton("button", button->text());
        if (const auto* list = qobject_cast<const QComboBox*>(&widget))
            readItems(*list->model(), {}, true);
        // The cells of a table are edited, and so hold the text itself.
        if (const auto* view = qobject_cast<const QAbstractItemView*>(&widget);
            view && view->model() && !view->inherits("QHeaderView"))
            readItems(*view->model(), {}, !qobject_cast<const QTableView*>(view));
    }
};

void startWithAwkwardLevel(User& user) {
    user.startWith(withAwkwardName(R"(
        {"id": NAME, "name": NAME, "type": "box", "size": [4, 4, 4], "material": NAME},
        {"name": NAME, "type": "box", "size": [1, 1, 9], "op": "subtract"},
        {"name": NAME, "type": "box", "size": [1, 1, 1], "position": [20, 0, 0]},
        {"name": NAME, "type": "group", "layer": true, "children": [{"type": "instance", "prefab": NAME}]},
        {"type": "entity", "class": NAME, "properties": {NAME: NAME}},
        {"id": "door", "type": "entity", "class": "door"},
        {"type": "mesh", "file": NAME},
        {"type": "volume", "size": [2, 2, 2], "position": [9, 0, 0],
         "operations": [{"type": "density", "name": NAME, "material": NAME, "expression": "y"}]})"),
                   withAwkwardName(R"("materials": {NAME: {"texture": NAME}},
        "prefabs": {NAME: {"children": [{"type": "box", "size": [1, 1, 1], "position": [2, 0, 2]}]}})"));
}

} // namespace

class UserTextTest : public QObject {
    Q_OBJECT

    static void readOpenMenu(TextReader& reader) {
        QWidget* menu = QApplication::activePopupWidget();
        QVERIFY(menu);
        reader.read(*menu);
        menu->close();
    }

    static void readOutlinerTooltip(User& user, TextReader& reader) {
        const auto& outliner = user.find<ui::OutlinerView>();
        const QPoint place = outliner.cellsAt(0).name.topLeft() + QPoint(2, 2);
        QHelpEvent help(QEvent::ToolTip, place, outliner.viewport()->mapToGlobal(place));
        QCoreApplication::sendEvent(outliner.viewport(), &help);
        reader.readMarkup("outliner's tooltip", QToolTip::text());
        QToolTip::hideText();
    }

private Q_SLOTS:
    void init() { User::forgetSettings(); }

    void anAwkwardNameIsShownAsItIsInEveryWidget() {
        User user;
        startWithAwkwardLevel(user);
        TextReader reader;
        const QString fileName = awkwardWords + QString("\n");
        const QString definitions = QString(R"(@PointClass = door : "%1" [
            a(string) : "%1" : "%1" : "%1"  b(choices) : "%1" : 0 = [ 0 : "%1" ]  spawnflags(flags) = [ 1 : "%1" : 0 ] ])")
                                        .arg(awkwardWords);
        auto& entities = user.find<ui::EntityBrowser>();
        entities.addDefinitions(writeTextFile(user.path(fileName + ".fgd"), definitions.toUtf8()));
        user.window().files().load(writeTextFile(user.path(fileName + ".mortise"), user.bytes()));
        user.session().run(commands::selectAll);
        user.key("Ctrl+S");
        reader.read(user.window());

        for (const char* workspace : {"Alt+3", "Alt+2", "Alt+1"}) {
            user.key(workspace);
            for (const NodeKey key : user.document().children(NodeKey::Root)) {
                user.session().selection().set({key});
                QTest::qWait(1);
                reader.read(user.window());
            }
            user.session().selection().set({user.document().child(NodeKey::Root, 0)});
            user.settle();
            reader.read(user.window());
        }
        readOutlinerTooltip(user, reader);
        Q_EMIT entities.list().customContextMenuRequested({});
        readOpenMenu(reader);
        user.click(user.at(*user.window().menuBar(), {20, 12}));
        readOpenMenu(reader);

        auto& prefabs = user.find<ui::PrefabBrowser>();
        prefabs.list().setCurrentIndex(prefabs.list().model()->index(0, 0));
        QTest::keyClick(&prefabs.list(), Qt::Key_Return);
        reader.read(user.window());
        auto* material = new ui::MaterialDialog(user.session(), awkwardName().toStdString(), &user.window());
        material->show();
        reader.read(*material);
        material->close();

        const auto readAndClose = [&](QWidget& dialog) {
            reader.read(dialog);
            dialog.close();
        };
        for (const char* keys : {"Ctrl+N", "Ctrl+Alt+E"}) {
            user.willDo(readAndClose);
            user.key(keys);
        }
        user.willDo(readAndClose);
        user.click(user.find<QWidget>("problems"));
        user.willDo(readAndClose);
        user.window().files().import(user.path(fileName + ".map"));

        QVERIFY2(reader.wrong.isEmpty(), qPrintable(reader.wrong.join('\n')));
        for (const char* place :
             {"title", "action", "button", "tooltip", "item's tooltip", "outliner's tooltip", "label hint",
              "label caption", "label qt_msgbox_label", "QUndoModel", "QTreeModel", "QStandardItemModel"})
            QVERIFY2(reader.places.contains(place), place);
    }

    void aPrefabsNameDoesNotChooseWhereItIsSaved() {
        User user;
        startWithAwkwardLevel(user);
        user.find<ui::PrefabBrowser>().saveToLibrary(awkwardName().toStdString());
        const QDir library(ui::PrefabBrowser::ownLibraryFolder());
        QCOMPARE(library.entryList(QDir::Files).size(), 1);
        QCOMPARE(QDir(library.filePath("..")).entryList(QDir::Files), QStringList());
    }
};

MORTISE_SUITE(UserTextTest);

} // namespace mortise::test

#include "user_text_test.moc"
