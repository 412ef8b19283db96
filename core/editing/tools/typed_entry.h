#pragma once

#include "core/editing/input.h"

#include <QString>

#include <vector>

namespace mortise {

/// Numbers that are typed during a drag. A space, Tab or `x` goes on to the next; a comma is a decimal point.
class TypedEntry {
public:
    /// Keys that are no part of a number do nothing.
    void take(const KeyPress& key);
    void clear() { text_.clear(); }

    [[nodiscard]] const QString& text() const { return text_; }
    /// Those that are complete enough to be numbers.
    [[nodiscard]] std::vector<double> values() const;

private:
    QString text_;
};

} // namespace mortise
