#include "core/editing/tools/typed_entry.h"

#include <QStringList>

namespace mortise {

void TypedEntry::take(const KeyPress& key) {
    constexpr qsizetype longestNumber = 12;
    const qsizetype start = text_.lastIndexOf(u' ') + 1;
    const QString number = text_.mid(start);
    const char32_t c = key.kind == KeyPress::Kind::Tab ? U' ' : key.character;
    if (key.kind == KeyPress::Kind::Backspace)
        text_.chop(1);
    else if (c == U'-')
        number.startsWith(u'-') ? text_.remove(start, 1) : text_.insert(start, u'-');
    else if (c >= U'0' && c <= U'9' && number.size() < longestNumber)
        text_ += QChar(static_cast<char16_t>(c));
    else if ((c == U'.' || c == U',') && !number.contains(u'.'))
        text_ += u'.';
    else if ((c == U' ' || c == U'x' || c == U'*') && !number.isEmpty())
        text_ += u' ';
}

std::vector<double> TypedEntry::values() const {
    std::vector<double> numbers;
    for (const QString& word : text_.split(u' ')) {
        bool complete = false;
        if (const double number = word.toDouble(&complete); complete)
            numbers.push_back(number);
    }
    return numbers;
}

} // namespace mortise
