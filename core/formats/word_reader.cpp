#include "core/formats/word_reader.h"

#include "core/document/spelling.h"
#include "core/document/text_decoding.h"

#include <algorithm>
#include <charconv>

namespace mortise {
namespace {

/// Text from a web page has no-break spaces. Both bytes of one count.
bool isGap(std::string_view text, std::size_t at) {
    const auto byte = static_cast<unsigned char>(text[at]);
    if (byte < 0x80)
        return byte <= ' ';
    return text.substr(at).starts_with(noBreakSpace) || text.substr(0, at + 1).ends_with(noBreakSpace);
}

} // namespace

bool WordReader::nextLine() {
    do {
        if (line_ > 0) {
            at_ = std::min(text_.find('\n', at_), text_.size());
            if (at_ == text_.size())
                return false;
            ++at_;
        }
        ++line_;
    } while (!hasWord());
    return true;
}

bool WordReader::hasWord() {
    for (; at_ < text_.size() && text_[at_] != '\n'; ++at_) {
        if (text_[at_] == '\\' && text_.substr(at_ + 1).starts_with('\n')) {
            ++at_;
            ++line_;
        } else if (!isGap(text_, at_)) {
            return text_[at_] != '#';
        }
    }
    return false;
}

/// As in the name `Material #25`, which is no comment.
bool WordReader::atNumberSign() const {
    const std::string_view ahead = text_.substr(at_, 2);
    return ahead.size() == 2 && ahead[0] == '#' && ahead[1] >= '0' && ahead[1] <= '9';
}

std::string_view WordReader::word() {
    return hasWord() ? nextRun() : std::string_view();
}

std::string_view WordReader::nextRun() {
    const std::size_t start = at_;
    while (at_ < text_.size() && !isGap(text_, at_))
        ++at_;
    return text_.substr(start, at_ - start);
}

std::string_view WordReader::restOfLine() {
    const std::string_view first = hasWord() || atNumberSign() ? nextRun() : std::string_view();
    std::string_view last = first;
    while (hasWord() || atNumberSign())
        last = nextRun();
    return {first.begin(), last.end()};
}

double WordReader::number() {
    const std::string_view found = word();
    const std::optional<double> value = parseNumber(found);
    if (!value)
        throw expected(Error::tr("a number"), found);
    return *value;
}

Vec3 WordReader::vector() {
    return Vec3{number(), number(), number()};
}

std::uint32_t WordReader::count() {
    const std::string_view found = word();
    std::uint32_t value = 0;
    const auto [end, failure] = std::from_chars(found.data(), found.data() + found.size(), value);
    if (failure != std::errc() || end != found.data() + found.size())
        throw expected(Error::tr("a whole number from 0"), found);
    return value;
}

Error WordReader::error(const QString& cause) const {
    return Error(cause).at(Error::tr("line %1").arg(line_));
}

Error WordReader::expected(const QString& what, std::string_view found) const {
    return error(found.empty() ? Error::tr("%1 is missing").arg(what)
                               : Error::tr("%1 should be %2").arg(inQuotes(found), what));
}

std::optional<double> parseNumber(std::string_view word) {
    if (word.starts_with('+'))
        word.remove_prefix(1);
    double value = 0;
    const auto [end, failure] = std::from_chars(word.data(), word.data() + word.size(), value);
    if (failure != std::errc())
        return std::nullopt;
    const std::size_t length = end - word.data();
    if (length == word.size())
        return value;
    // An exporter that follows its user's locale writes 1,5. Only spaces part numbers, so that has one meaning.
    if (word[length] != ',' || std::ranges::count(word, ',') > 1)
        return std::nullopt;
    return parseNumber(std::string(word).replace(length, 1, 1, '.'));
}

bool isKeyword(std::string_view word, std::string_view keyword) {
    return std::ranges::equal(word, keyword, {}, [](char c) { return lowerCase(c); });
}

} // namespace mortise
