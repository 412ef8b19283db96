#pragma once

#include <QString>

#include <stdexcept>

namespace mortise {

/// Bad input or a failed write. The message is for the user: plain text that names the place and the cause.
class Error : public std::runtime_error {
public:
    explicit Error(const QString& message) : std::runtime_error(message.toStdString()) {}

    [[nodiscard]] QString message() const { return QString::fromUtf8(what()); }
};

} // namespace mortise
