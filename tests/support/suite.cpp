#include "tests/support/suite.h"

#include <QDir>
#include <QTest>

#include <algorithm>
#include <vector>

namespace mortise::test {
namespace {

std::vector<SuiteFactory>& factories() {
    static std::vector<SuiteFactory> all;
    return all;
}

QString nameOf(const QObject& suite) {
    return QString::fromLatin1(suite.metaObject()->className()).section("::", -1);
}

} // namespace

bool addSuite(SuiteFactory factory) {
    factories().push_back(factory);
    return true;
}

int runSuites(int argc, char** argv) {
    // QtTest would attach a debugger after a crash, which can hang for good.
    qputenv("QTEST_DISABLE_STACK_DUMP", "1");
    QStringList arguments;
    for (int i = 0; i < argc; ++i)
        arguments << QString::fromLocal8Bit(argv[i]);
    std::vector<std::unique_ptr<QObject>> suites;
    for (const SuiteFactory factory : factories())
        suites.push_back(factory());

    const auto named = [&](const auto& suite) { return nameOf(*suite) == arguments.value(1); };
    if (std::ranges::any_of(suites, named)) {
        std::erase_if(suites, std::not_fn(named));
        arguments.removeAt(1);
    }
    int failures = 0;
    for (const auto& suite : suites)
        failures += QTest::qExec(suite.get(), arguments);
    return failures == 0 && !suites.empty() ? 0 : 1;
}

QString referencePath(const QString& relative) {
    const QDir folder(MORTISE_SOURCE_DIR "/../shared");
    return folder.exists(relative) ? QDir::cleanPath(folder.filePath(relative)) : QString();
}

} // namespace mortise::test
