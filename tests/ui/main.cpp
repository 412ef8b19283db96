#include "tests/support/suite.h"
#include "tests/ui/other_editor.h"
#include "tests/ui/user.h"

int main(int argc, char** argv) {
    using namespace mortise;
    const bool other = argc == 4 && argv[1] == QByteArray(test::otherEditorFlag);
    // The other editor shares its parent's.
    std::optional<QTemporaryDir> home;
    if (!other)
        test::useHome(home.emplace());
    ui::prepareOpenGl();
    QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    const ui::Application application(argc, argv);
    return other ? test::runOtherEditor(argv[2], argv[3]) : test::runSuites(argc, argv);
}
