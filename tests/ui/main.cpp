#include "tests/support/suite.h"
#include "tests/ui/user.h"

int main(int argc, char** argv) {
    using namespace mortise;
    const bool victim = argc > 1 && argv[1] == QByteArray(test::editUntilKilledFlag);
    // A victim shares its parent's.
    std::optional<QTemporaryDir> home;
    if (!victim)
        test::useHome(home.emplace());
    ui::prepareOpenGl();
    QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    const ui::Application application(argc, argv);
    return victim ? test::editUntilKilled() : test::runSuites(argc, argv);
}
