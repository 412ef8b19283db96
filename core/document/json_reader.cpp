#include "core/document/json_reader.h"

#include "core/document/json_text.h"
#include "core/document/node_check.h"
#include "core/document/text_decoding.h"
#include "core/geometry/limits.h"

#include <algorithm>
#include <charconv>
#include <cmath>

namespace mortise {
namespace {

/// A level of nodes is an object and an array.
constexpr std::size_t deepestJson = 2 * limits::nesting + 16;

bool endsJsonWord(char c) {
    return static_cast<unsigned char>(c) <= ' ' || c == ',' || c == ']' || c == '}' || c == '[' || c == '{' ||
           c == ':' || c == '"' || c == '/' || c == noBreakSpace.front();
}

/// Text from a web page has no-break spaces, and files that were joined have a byte-order mark between them.
std::size_t wideSpaceAt(std::string_view text) {
    for (const std::string_view space : {noBreakSpace, byteOrderMark})
        if (text.starts_with(space))
            return space.size();
    return 0;
}

} // namespace

char JsonReader::next() {
    bool inBlockComment = false;
    for (; at_ < text_.size(); ++at_) {
        const char c = text_[at_];
        if (c == '\n') {
            ++line_;
            lineStart_ = at_ + 1;
        } else if (inBlockComment) {
            inBlockComment = text_.substr(at_, 2) != "*/";
            at_ += inBlockComment ? 0 : 1;
        } else if (c == '/' && text_.substr(at_, 2) == "//") {
            at_ = std::min(text_.find('\n', at_), text_.size()) - 1;
        } else if (c == '/' && text_.substr(at_, 2) == "/*") {
            inBlockComment = true;
            ++at_;
        } else if (c != ' ' && c != '\t' && c != '\r') {
            const std::size_t space = static_cast<unsigned char>(c) < 0x80 ? 0 : wideSpaceAt(text_.substr(at_));
            if (space == 0)
                return c;
            at_ += space - 1;
        }
    }
    return 0;
}

JsonReader::Kind JsonReader::peek() {
    switch (next()) {
    case '{': return Kind::Object;
    case '[': return Kind::Array;
    case '"': return Kind::Text;
    default: break;
    }
    if (word() == "true" || word() == "false")
        return Kind::Flag;
    return word() == "null" ? Kind::Null : Kind::Number;
}

bool JsonReader::atEnd() {
    next();
    return at_ >= text_.size();
}

void JsonReader::expectEnd() {
    field_ = {};
    if (!atEnd())
        throw expected(Error::tr("nothing more"));
}

void JsonReader::enterObject() {
    if (next() != '{')
        throw expected(Error::tr("an object in { }"));
    ++at_;
    opened_ = true;
}

void JsonReader::enterArray() {
    if (next() != '[')
        throw expected(Error::tr("a list in [ ]"));
    ++at_;
    opened_ = true;
}

bool JsonReader::nextBefore(char closer) {
    if (!std::exchange(opened_, false) && next() != closer) {
        if (next() != ',') {
            field_ = {};
            throw expected(Error::tr("a comma or %1").arg(QLatin1Char(closer)));
        }
        ++at_;
    }
    if (next() != closer)
        return true;
    ++at_;
    return false;
}

bool JsonReader::nextItem() {
    return nextBefore(']');
}

bool JsonReader::nextField(std::string& name) {
    field_ = {};
    if (!nextBefore('}'))
        return false;
    if (next() != '"')
        throw expected(Error::tr("a field's name in double quotes"));
    const std::size_t start = at_ + 1;
    name = text();
    field_ = text_.substr(start, at_ - start - 1);
    if (next() != ':')
        throw expected(Error::tr("a colon"));
    ++at_;
    return true;
}

std::string JsonReader::text() {
    if (next() != '"')
        throw expected(Error::tr("text in double quotes"));
    std::string out;
    for (++at_; at_ < text_.size() && text_[at_] != '\n';) {
        const char c = text_[at_++];
        if (c == '"')
            return out;
        if (c == '\\' && at_ < text_.size())
            readEscape(out);
        else
            out += c;
    }
    throw error(at_ < text_.size() ? Error::tr("text lacks its closing quote")
                                   : Error::tr("the file ends inside quotes; it may have been cut short"));
}

char32_t JsonReader::codeUnit() {
    const std::string_view digits = text_.substr(at_, 4);
    std::uint32_t value = 0;
    if (std::from_chars(digits.data(), digits.data() + digits.size(), value, 16).ptr - digits.data() != 4)
        throw error(Error::tr("\\u must be followed by four hexadecimal digits"));
    at_ += 4;
    return value;
}

void JsonReader::readEscape(std::string& out) {
    constexpr std::string_view letters = "\"\\/bfnrt";
    constexpr std::string_view meanings = "\"\\/\b\f\n\r\t";
    const char letter = text_[at_++];
    if (const std::size_t index = letters.find(letter); index != std::string_view::npos) {
        out += meanings[index];
        return;
    }
    if (letter != 'u')
        throw error(Error::tr("a backslash in text must be doubled; in a path, / will do"));
    QString units(QChar(static_cast<char16_t>(codeUnit())));
    if (units[0].isHighSurrogate() && text_.substr(at_, 2) == "\\u") {
        at_ += 2;
        units += QChar(static_cast<char16_t>(codeUnit()));
    }
    out += units.toStdString();
}

std::string_view JsonReader::word() {
    next();
    std::size_t end = at_;
    while (end < text_.size() && !endsJsonWord(text_[end]))
        ++end;
    return text_.substr(at_, end - at_);
}

double JsonReader::number() {
    const std::string_view digits = word();
    double value = 0;
    const auto [end, fault] = std::from_chars(digits.data(), digits.data() + digits.size(), value);
    if (fault == std::errc::invalid_argument || end != digits.data() + digits.size())
        throw expected(Error::tr("a number"));
    const bool tiny = fault != std::errc() && (digits.find("e-") != digits.npos || digits.find("E-") != digits.npos);
    if (!tiny && (fault != std::errc() || !std::isfinite(value)))
        throw expected(Error::tr("a finite number"));
    at_ += digits.size();
    return value;
}

bool JsonReader::flag() {
    if (peek() != Kind::Flag)
        throw expected(Error::tr("true or false"));
    const std::string_view value = word();
    at_ += value.size();
    return value == "true";
}

void JsonReader::readNumbers(double* values, int count) {
    if (next() != '[')
        throw expected(Error::tr("a list of %1 numbers").arg(count));
    enterArray();
    int found = 0;
    for (; nextItem(); ++found) {
        const double value = number();
        if (found < count)
            values[found] = value;
    }
    if (found != count)
        throw error(Error::tr("%1: expected %2 numbers, found %3")
                        .arg(inQuotes(field_), QString::number(count), QString::number(found)));
}

std::string JsonReader::json() {
    std::string out;
    copyValue(&out, 0);
    return out;
}

UnknownFields JsonReader::fields() {
    UnknownFields all;
    enterObject();
    for (std::string name; nextField(name);)
        all.emplace_back(name, json());
    return all;
}

void JsonReader::skip() {
    copyValue(nullptr, 0);
}

void JsonReader::copyValue(std::string* out, std::size_t depth) {
    if (depth > deepestJson)
        throw nestingError().at(place());
    const Kind kind = peek();
    if (kind == Kind::Object || kind == Kind::Array) {
        const bool object = kind == Kind::Object;
        const auto write = [&](std::string_view piece) { return out ? void(out->append(piece)) : void(); };
        object ? enterObject() : enterArray();
        write(object ? "{" : "[");
        std::string name;
        for (bool first = true; object ? nextField(name) : nextItem(); first = false) {
            write(first ? "" : ", ");
            if (object && out)
                write(jsonText(name) + ": ");
            copyValue(out, depth + 1);
        }
        write(object ? "}" : "]");
        return;
    }

    const std::size_t start = at_;
    if (kind == Kind::Text)
        std::ignore = text();
    else if (kind == Kind::Number)
        std::ignore = number();
    else
        at_ += word().size();
    if (out)
        out->append(text_.substr(start, at_ - start));
}

QString JsonReader::place() const {
    const std::size_t column = at_ - lineStart_ + 1;
    return column > 200 ? Error::tr("line %1, column %2").arg(line_).arg(column) : Error::tr("line %1").arg(line_);
}

Error JsonReader::expected(const QString& what) {
    if (atEnd())
        return error(Error::tr("expected %1, but the text ends; it may have been cut short").arg(what));
    QString found = inQuotes(word().empty() ? text_.substr(at_, 1) : word());
    if (next() == '"')
        found = Error::tr("text in quotes");
    const Error cause(Error::tr("expected %1, found %2").arg(what, found));
    return field_.empty() ? cause.at(place()) : cause.at(inQuotes(field_)).at(place());
}

} // namespace mortise
