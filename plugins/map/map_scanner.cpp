#include "plugins/map/map_scanner.h"

#include "core/document/spelling.h"

#include <charconv>
#include <cmath>

namespace mortise {
namespace {

bool isBlank(char c) {
    return static_cast<unsigned char>(c) <= ' ';
}

bool isDigit(char c) {
    return c >= '0' && c <= '9';
}

bool startsComment(std::string_view text) {
    return text.starts_with(';') || text.starts_with("//");
}

} // namespace

QString mapLine(std::size_t line) {
    return Error::tr("line %1").arg(line);
}

char MapScanner::peek() {
    for (; at_ < text_.size(); ++at_) {
        const char c = text_[at_];
        if (c == '\n')
            ++line_;
        else if ((c == ';' || c == '/') && startsComment(text_.substr(at_)))
            at_ = std::min(text_.find('\n', at_), text_.size()) - 1;
        else if (!isBlank(c))
            return c;
    }
    return 0;
}

bool MapScanner::accept(char punctuation) {
    if (peek() != punctuation)
        return false;
    ++at_;
    return true;
}

void MapScanner::expect(char punctuation) {
    if (!accept(punctuation))
        throw expected(inQuotes({&punctuation, 1}));
}

bool MapScanner::atNumber() {
    const char c = peek();
    return isDigit(c) || c == '-' || c == '+' || c == '.';
}

double MapScanner::number() {
    const char sign = peek();
    const char* const last = text_.data() + text_.size();
    const char* const first = text_.data() + at_ + (sign == '+' ? 1 : 0);
    const auto endsNumber = [&](const char* end) {
        return end == last || isBlank(*end) || std::string_view("()[]{};/").find(*end) != std::string_view::npos;
    };

    // Most numbers are whole, and those are read several times faster.
    int whole = 0;
    auto result = std::from_chars(first, last, whole);
    double value = whole;
    if (result.ec != std::errc() || result.ptr == last || *result.ptr != ' ') {
        result = std::from_chars(first, last, value);
        if (result.ec == std::errc::invalid_argument || !endsNumber(result.ptr))
            throw expected(Error::tr("a number"));
        if (result.ec != std::errc() || !std::isfinite(value))
            throw expected(Error::tr("a finite number"));
    }
    at_ = result.ptr - text_.data();
    return value;
}

std::string_view MapScanner::word() {
    const std::size_t start = at_;
    while (at_ < text_.size() && !isBlank(text_[at_]))
        ++at_;
    return text_.substr(start, at_ - start);
}

std::string MapScanner::keyword() {
    std::ignore = peek();
    const std::size_t start = at_;
    while (at_ < text_.size() && QChar::isLetterOrNumber(static_cast<unsigned char>(text_[at_])))
        ++at_;
    return lowerCase(std::string(text_.substr(start, at_ - start)));
}

std::string MapScanner::materialName() {
    // On the line of its face, a name may start like a comment.
    while (at_ < text_.size() && text_[at_] != '\n' && isBlank(text_[at_]))
        ++at_;
    if ((at_ == text_.size() || text_[at_] == '\n') && atEnd())
        throw expected(Error::tr("a texture's name"));
    return text_[at_] == '"' ? quoted(Quoted::Material) : std::string(word());
}

std::string MapScanner::key() {
    return quoted(Quoted::Key);
}

std::string MapScanner::value() {
    if (std::optional<std::string> plain = valueEndingLine())
        return std::move(*plain);
    return quoted(Quoted::Value);
}

/// A value that ends its line and has all quotes within it escaped is in no doubt, whatever follows those.
std::optional<std::string> MapScanner::valueEndingLine() {
    if (peek() != '"')
        return std::nullopt;
    std::string value;
    for (std::size_t at = at_ + 1; at < text_.size() && text_[at] != '\n'; ++at) {
        if (text_[at] != '"') {
            value += text_[at];
        } else if (text_.substr(at + 1).starts_with('\n')) {
            at_ = at + 1;
            return value;
        } else if (value.ends_with('\\')) {
            value.back() = '"';
        } else {
            break;
        }
    }
    return std::nullopt;
}

/// Editors leave both a path's last backslash and quotes within a value unescaped, so what follows a quote decides.
bool MapScanner::closesValue(bool afterBackslash) const {
    const std::size_t next = text_.find_first_not_of(" \t", at_);
    if (next == std::string_view::npos || text_[next] == '\n' || text_[next] == '}')
        return true;
    if (text_[next] == '"' || startsComment(text_.substr(next)))
        return next > at_ || (!afterBackslash && text_[next] != '"');
    return text_[next] == '{' && !afterBackslash;
}

std::string MapScanner::quoted(Quoted kind) {
    if (!accept('"'))
        throw expected(Error::tr("text in double quotes"));
    const std::size_t firstLine = line_;
    std::string out;
    while (at_ < text_.size()) {
        const char c = text_[at_++];
        const char following = at_ < text_.size() ? text_[at_] : '\n';
        if (c == '\n' && kind != Quoted::Value)
            break;
        line_ += c == '\n' ? 1 : 0;
        if (c == '\\' && kind == Quoted::Material && (following == '\\' || following == '"')) {
            out += text_[at_++];
            continue;
        }
        if (c == '"') {
            const bool afterBackslash = kind != Quoted::Material && out.ends_with('\\');
            if (kind == Quoted::Value ? closesValue(afterBackslash) : !afterBackslash || isBlank(following))
                return out;
            if (afterBackslash)
                out.pop_back();
        }
        out += c;
    }
    throw Error(Error::tr("text lacks its closing quote; the file may have been cut short")).at(mapLine(firstLine));
}

Error MapScanner::expected(const QString& what) {
    const QString cause = atEnd() ? Error::tr("expected %1, but the text ends; it may have been cut short").arg(what)
                                  : Error::tr("expected %1, found %2").arg(what, inQuotes(word()));
    return Error(cause).at(mapLine(line_));
}

} // namespace mortise
