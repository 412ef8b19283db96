#include "ui/window/application.h"

#include "translations/languages.h"
#include "ui/jobs/job_threads.h"
#include "ui/panels/outliner_accessibility.h"
#include "ui/window/theme.h"

#include <QSettings>
#include <QThreadPool>

namespace mortise::ui {

Application::Application(int& argc, char** argv) : QApplication(argc, argv) {
    setOrganizationName("Mortise");
    setApplicationName("Mortise");
    setApplicationVersion(MORTISE_VERSION);
    setDesktopFileName("mortise");
    const QString chosen = QSettings().value(languageSetting).toString();
    speakLanguageOf(chosen.isEmpty() ? QLocale() : QLocale(chosen));
    applyTheme();
    makeOutlinersAccessible();
}

// Jobs that were cancelled may still be on their way out, and use plugins and translations.
Application::~Application() {
    jobThreads().waitForDone();
}

} // namespace mortise::ui
