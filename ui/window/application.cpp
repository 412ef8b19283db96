#include "ui/window/application.h"

#include "ui/window/theme.h"

#include <QTranslator>

namespace mortise::ui {

Application::Application(int& argc, char** argv) : QApplication(argc, argv) {
    setOrganizationName("Mortise");
    setApplicationName("Mortise");
    setApplicationVersion(MORTISE_VERSION);
    setDesktopFileName("mortise");
    // English has a translation too, for its plurals, and serves where another language has gaps.
    for (const QLocale& locale : {QLocale(QLocale::English), QLocale()}) {
        auto* translator = new QTranslator(this);
        if (translator->load(locale, "mortise", "_", ":/translations"))
            installTranslator(translator);
    }
    applyTheme();
}

} // namespace mortise::ui
