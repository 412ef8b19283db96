#include "tests/support/suite.h"
#include "tests/ui/user.h"

int main(int argc, char** argv) {
    using namespace mortise;
    const bool victim = argc > 1 && argv[1] == QByteArray(test::editUntilKilledFlag);
    // The user's own settings and recovered work stay out of reach. A victim shares its parent's.
    std::optional<QTemporaryDir> home;
    if (!victim) {
        home.emplace();
        qputenv("XDG_CONFIG_HOME", home->filePath("config").toLocal8Bit());
        qputenv("XDG_DATA_HOME", home->filePath("data").toLocal8Bit());
    }
    ui::prepareOpenGl();
    QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    const ui::Application application(argc, argv);
    QLocale::setDefault(QLocale::English);
    return victim ? test::editUntilKilled() : test::runSuites(argc, argv);
}
