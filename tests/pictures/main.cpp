#include "tests/pictures/pictures.h"

int main(int argc, char** argv) {
    using namespace mortise;
    const QTemporaryDir home;
    test::useHome(home);
    ui::prepareOpenGl();
    const ui::Application application(argc, argv);
    return test::runSuites(argc, argv);
}
