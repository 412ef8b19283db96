#pragma once

#include <QString>

#include <memory>

class QObject;

namespace mortise::test {

using SuiteFactory = std::unique_ptr<QObject> (*)();

bool addSuite(SuiteFactory factory);

/// Runs every suite of the program, and returns its exit status. If the first argument names a suite, runs only
/// that one; the other arguments are QtTest's.
int runSuites(int argc, char** argv);

/// A path in the folder of reference data beside the checkout, or nothing where that is absent.
[[nodiscard]] QString referencePath(const QString& relative);

} // namespace mortise::test

/// Adds a QtTest class to its test program, so that many classes share one executable.
#define MORTISE_SUITE(Class)                                                                                           \
    [[maybe_unused]] static const bool added##Class =                                                                  \
        mortise::test::addSuite([]() -> std::unique_ptr<QObject> { return std::make_unique<Class>(); })
