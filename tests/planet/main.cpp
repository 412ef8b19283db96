#include "tests/support/suite.h"

int main(int argc, char** argv) {
    return mortise::test::runSuites(argc, argv);
}
