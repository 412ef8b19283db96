#include "plugins/obj/obj_text.h"

#include "core/document/json_text.h"

#include <QString>

namespace mortise {

std::string objWord(const std::string& text) {
    QString word = QString::fromStdString(text);
    for (QChar& c : word)
        if (c.isSpace() || c.category() == QChar::Other_Control || c == u'#' || c == u'\\')
            c = u'_';
    return word.toStdString();
}

std::string ObjNames::make(const std::string& name) {
    const std::string word = objWord(name.empty() ? "default" : name);
    std::string free = word;
    while (!taken_.insert(free).second)
        free = word + '.' + std::to_string(++copies_);
    return free;
}

std::string objLine(std::string keyword, std::initializer_list<double> numbers) {
    for (const double number : numbers) {
        keyword += ' ';
        appendNumber(keyword, number);
    }
    keyword += '\n';
    return keyword;
}

} // namespace mortise
