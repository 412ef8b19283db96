#include "core/assets/fgd_scanner.h"

#include <algorithm>

namespace mortise {

char FgdScanner::peek() {
    while (at_ < text_.size()) {
        if (text_.substr(at_).starts_with("//"))
            at_ = std::min(text_.find('\n', at_), text_.size());
        else if (static_cast<unsigned char>(text_[at_]) <= ' ')
            line_ += text_[at_++] == '\n' ? 1 : 0;
        else
            return text_[at_];
    }
    return 0;
}

bool FgdScanner::accept(char mark) {
    if (peek() != mark)
        return false;
    ++at_;
    return true;
}

void FgdScanner::expect(char mark) {
    if (!accept(mark))
        throw expected(inQuotes({&mark, 1}));
}

std::string FgdScanner::word() {
    std::ignore = peek();
    const std::size_t end = std::min({text_.find_first_of(" \t\n\"()[]{}:=,@", at_), text_.size()});
    const std::string_view found = text_.substr(at_, end - at_).substr(0, text_.substr(at_, end - at_).find("//"));
    if (found.empty())
        throw expected(Error::tr("a name"));
    at_ += found.size();
    return std::string(found);
}

std::string FgdScanner::value() {
    if (peek() != '"')
        return word();
    std::string text = quoted();
    while (accept('+') && peek() == '"')
        text += quoted();
    return text;
}

std::string FgdScanner::bracketed() {
    const FgdScanner start = *this;
    const std::size_t first = peek() == 0 ? at_ : at_ + 1;
    int depth = 0;
    do {
        const char next = peek();
        if (next == 0)
            throw start.error(Error::tr("a bracket is never closed"));
        if (next == '"') {
            std::ignore = quoted();
            continue;
        }
        depth += static_cast<int>(std::ranges::count(std::string_view("([{"), next) -
                                  std::ranges::count(std::string_view(")]}"), next));
        ++at_;
    } while (depth > 0);
    return std::string(text_.substr(first, at_ - 1 - first));
}

Error FgdScanner::error(const QString& cause) const {
    return Error(cause).at(Error::tr("line %1").arg(line_));
}

std::string FgdScanner::quoted() {
    const FgdScanner start = *this;
    std::string text;
    for (++at_; at_ < text_.size() && text_[at_] != '"'; ++at_) {
        const bool escapesQuote = text_.substr(at_).starts_with("\\\"");
        const bool breaksLine = text_.substr(at_).starts_with("\\n");
        line_ += text_[at_] == '\n' ? 1 : 0;
        at_ += escapesQuote || breaksLine ? 1 : 0;
        text += breaksLine ? '\n' : text_[at_];
    }
    if (at_++ >= text_.size())
        throw start.error(Error::tr("a quote is never closed"));
    return text;
}

Error FgdScanner::expected(const QString& what) {
    if (peek() == 0)
        return error(Error::tr("expected %1, but the file ends").arg(what));
    return error(
        Error::tr("expected %1, but found %2").arg(what, inQuotes(text_.substr(at_, text_.find('\n', at_) - at_))));
}

} // namespace mortise
