#pragma once

#include "core/document/error.h"
#include "core/document/node.h"

#include <glm/vec4.hpp>

namespace mortise {

/// Pulls JSON from text one value at a time, so that a large file is never held as a tree and every message can name
/// a line. Comments and trailing commas are allowed. A copy reads ahead without moving the original.
/// All that read throw `Error`.
class JsonReader {
public:
    enum class Kind : std::uint8_t { Object, Array, Text, Number, Flag, Null };

    explicit JsonReader(std::string_view text, std::size_t firstLine = 1) : text_(text), line_(firstLine) {}

    [[nodiscard]] Kind peek();
    [[nodiscard]] bool atEnd();
    void expectEnd();

    void enterObject();
    /// Moves to the value of the next field and gives its name. False at the end of the object.
    [[nodiscard]] bool nextField(std::string& name);
    void enterArray();
    [[nodiscard]] bool nextItem();

    [[nodiscard]] std::string text();
    [[nodiscard]] double number();
    [[nodiscard]] bool flag();
    /// Reads an array of exactly that many numbers.
    template <int Count>
    [[nodiscard]] glm::vec<Count, double> numbers() {
        glm::vec<Count, double> values{};
        readNumbers(&values[0], Count);
        return values;
    }
    /// Any value as JSON on one line, in the spacing of the scene file.
    [[nodiscard]] std::string json();
    /// An object as its names and the JSON of their values.
    [[nodiscard]] UnknownFields fields();
    void skip();

    [[nodiscard]] std::size_t line() const { return line_; }
    [[nodiscard]] double shareRead() const { return static_cast<double>(at_) / static_cast<double>(text_.size()); }
    /// "line 3", with the column where lines are long.
    [[nodiscard]] QString place() const;
    [[nodiscard]] Error error(const QString& cause) const { return Error(cause).at(place()); }

private:
    /// Skips space and comments, and gives the character after them; 0 at the end.
    char next();
    [[nodiscard]] bool nextBefore(char closer);
    [[nodiscard]] std::string_view word();
    [[nodiscard]] char32_t codeUnit();
    void readEscape(std::string& out);
    void readNumbers(double* values, int count);
    void copyValue(std::string* out, std::size_t depth);
    [[nodiscard]] Error expected(const QString& what);

    std::string_view text_;
    std::size_t at_ = 0;
    std::size_t line_ = 1;
    std::size_t lineStart_ = 0;
    /// Whether the last token opened an object or an array, so that no comma is due.
    bool opened_ = false;
    /// The last field that was named, for messages.
    std::string_view field_;
};

} // namespace mortise
