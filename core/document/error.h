#pragma once

#include <QCoreApplication>
#include <QStringList>

#include <stdexcept>
#include <string_view>

namespace mortise {

/// Bad input or a failed write. The message is for the user: plain text that names the place and the cause.
class Error : public std::runtime_error {
    Q_DECLARE_TR_FUNCTIONS(mortise::Error)

public:
    explicit Error(const QString& message) : std::runtime_error(message.toStdString()) {}

    [[nodiscard]] QString message() const { return QString::fromUtf8(what()); }
    /// The same error, said of a file or a place in one.
    [[nodiscard]] Error at(const QString& place) const;
};

/// What was odd but did not stop the work, as plain text for the user.
using Warnings = QStringList;

/// A user's text as messages show it: in quotes, on one line, and cut short if it is long.
[[nodiscard]] QString inQuotes(std::string_view text);
/// With a mark in place of each control character.
[[nodiscard]] QString onOneLine(QString text);

/// What the user is told of a `std::bad_alloc`.
[[nodiscard]] Error memoryError();

} // namespace mortise
