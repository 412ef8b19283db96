#include "ui/window/application.h"

#include "translations/languages.h"
#include "ui/window/theme.h"

#include <QSettings>

namespace mortise::ui {

Application::Application(int& argc, char** argv) : QApplication(argc, argv) {
    setOrganizationName("Mortise");
    setApplicationName("Mortise");
    setApplicationVersion(MORTISE_VERSION);
    setDesktopFileName("mortise");
    const QString chosen = QSettings().value(languageSetting).toString();
    speakLanguageOf(chosen.isEmpty() ? QLocale() : QLocale(chosen));
    applyTheme();
}

} // namespace mortise::ui
