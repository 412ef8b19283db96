#include "core/formats/plugin_loading.h"
#include "tests/support/suite.h"
#include "tests/ui/user.h"
#include "translations/languages.h"

#include <QAbstractButton>
#include <QAccessible>
#include <QComboBox>
#include <QDockWidget>
#include <QLineEdit>
#include <QListWidget>
#include <QMenuBar>
#include <QScopeGuard>
#include <QSlider>
#include <QTextBrowser>
#include <QTranslator>

namespace mortise::test {
namespace {

/// Installed first, it is asked last: only for what the others lack.
class MissedTexts : public QTranslator {
public:
    [[nodiscard]] bool isEmpty() const override { return false; }

    [[nodiscard]] QString translate(const char* context, const char* source, const char*, int) const override {
        // Axes are called the same everywhere.
        if (context[0] != 'Q' && context[0] != 0 && qstrlen(source) > 1)
            missed << QString(context) + ": " + source;
        return {};
    }

    mutable QStringList missed;
};

void visitEveryWorkspace(User& user) {
    user.startWith(R"({"type": "arch"}, {"type": "box", "size": [1, 1, 1]}, {"type": "entity", "class": "light"})");
    user.key("Ctrl+A");
    for (const char* key : {"Alt+2", "Alt+3", "Alt+4", "Alt+1"}) {
        user.key(key);
        user.settle();
    }
}

} // namespace

class ShippingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void init() { User::forgetSettings(); }

    void aPluginsShapeIsDrawnAndHasItsParametersInThePanel() {
        QCOMPARE(loadPlugins({MORTISE_GEAR_FOLDER}), Warnings());
        User user;
        user.window().actionTable().action("tool.gear")->trigger();
        user.draw({-1, 0, -1}, {1, 0, 1}, {1, 0.5, 1});
        user.settle();
        QCOMPARE(user.session().level().brushCount(), 13U);
        user.fillIn("shape.teeth", "7");
        user.settle();
        QCOMPARE(user.session().level().brushCount(), 8U);
        user.fillIn("shape.teeth", "2");
        QVERIFY2(user.statusText().contains("must be a whole number from 4 to 200"), qPrintable(user.statusText()));
    }

    void anOutlineIsClickedOutAndExtruded() {
        User user;
        user.key("P");
        for (const Vec3& corner :
             {Vec3(0), Vec3(3, 0, 0), Vec3(3, 0, 1), Vec3(1, 0, 1), Vec3(1, 0, 3), Vec3(0, 0, 3), Vec3(0)})
            user.click(user.at(corner));
        user.type("2");
        user.key("Return");
        QCOMPARE(user.volume(), 10);
    }

    void theLocalePicksTheLanguage() {
        const auto restore = qScopeGuard([] { speakLanguageOf(QLocale::English); });
        for (const auto& [locale, word] : {std::pair{"de_AT", "Kugel"},
                                           {"es_MX", "Esfera"},
                                           {"fr_CA", "Sphère"},
                                           {"zh_CN", "球体"},
                                           {"fi_FI", "Sphere"}}) {
            speakLanguageOf(QLocale(locale));
            QCOMPARE(QCoreApplication::translate("Shapes", "Sphere"), word);
        }
    }

    void noTextThatTheWindowAsksForIsMissingInGerman() {
        MissedTexts german;
        QCoreApplication::installTranslator(&german);
        speakLanguageOf(QLocale::German);
        const auto restore = qScopeGuard([] { speakLanguageOf(QLocale::English); });
        User user;
        visitEveryWorkspace(user);
        QCOMPARE(user.window().menuBar()->actions()[0]->text(), "&Datei");
        german.missed.removeDuplicates();
        german.missed.removeIf(
            [](const QString& text) { return text.startsWith("Shapes: ") && text.endsWith("Gear"); });
        QVERIFY2(german.missed.isEmpty(), qPrintable(german.missed.join('\n')));
    }

    void everyControlHasANameForScreenReaders() {
        User user;
        visitEveryWorkspace(user);
        QStringList nameless;
        for (QWidget* widget : user.window().findChildren<QWidget*>()) {
            const bool control = qobject_cast<QAbstractButton*>(widget) || qobject_cast<QLineEdit*>(widget) ||
                                 qobject_cast<QComboBox*>(widget) || qobject_cast<QSlider*>(widget);
            const QWidget* parent = widget->parentWidget();
            // Qt's own parts of a control take its name.
            if (!control || widget->objectName().startsWith("qt_") || parent->inherits("QLineEdit") ||
                parent->inherits("QTabBar") || parent->inherits("QComboBox") || parent->inherits("QAbstractItemView"))
                continue;
            const bool named = qobject_cast<QComboBox*>(widget)
                                   ? !widget->accessibleName().isEmpty()
                                   : !QAccessible::queryAccessibleInterface(widget)->text(QAccessible::Name).isEmpty();
            // A button that is hidden gets its text when it is shown.
            if (!named && !(widget->isHidden() && qobject_cast<QAbstractButton*>(widget)))
                nameless << QString("%1 %2 in %3")
                                .arg(widget->metaObject()->className(), widget->objectName(),
                                     parent->metaObject()->className());
        }
        QVERIFY2(nameless.isEmpty(), qPrintable(nameless.join('\n')));
    }

    void theManualOpensFromHelpAndEveryPageIsThere() {
        QTest::failOnWarning("QImage::scaleWidth: Image is a null image");
        User user;
        user.key("Shift+F1");
        const auto& page = user.find<QTextBrowser>();
        auto* contents = page.parentWidget()->findChild<QListWidget*>();
        QCOMPARE(contents->count(), QDir(MORTISE_SOURCE_DIR "/docs").entryList({"*.md"}).size() - 1);
        for (int row = 0; row < contents->count(); ++row) {
            contents->setCurrentRow(row);
            QVERIFY2(page.toPlainText().size() > 500 && !page.toPlainText().startsWith('#'),
                     qPrintable(contents->currentItem()->text()));
        }
    }
};

MORTISE_SUITE(ShippingTest);

} // namespace mortise::test

#include "shipping_test.moc"
