#pragma once

#include "core/document/error.h"

#include <QTest>

namespace mortise::test {

/// The message of the `Error` that some work throws; empty if it throws none.
template <typename Work>
QString refusalOf(const Work& work) {
    try {
        work();
    } catch (const Error& error) {
        return error.message();
    }
    return {};
}

} // namespace mortise::test

#define MORTISE_CONTAINS(text, part)                                                                                   \
    do {                                                                                                               \
        const QString& wholeText = (text);                                                                             \
        QVERIFY2(wholeText.contains(part), qPrintable("The text is: " + wholeText));                                   \
    } while (false)
