#pragma once

#include "core/document/json_fields.h"

namespace mortise {

/// Gathers the fields that one node has by its type, in any order. It throws `Error`.
class ContentReader {
public:
    virtual ~ContentReader() = default;

    /// False if the field is not of this type.
    [[nodiscard]] virtual bool read(std::string_view field, JsonReader& json) = 0;
    [[nodiscard]] virtual Content finish() = 0;

    /// The field that the type cannot do without, if there is one.
    [[nodiscard]] virtual std::string_view required() const { return {}; }
    [[nodiscard]] virtual bool holdsChildren() const { return false; }
    /// False if the node's fields are only kept, so that none of them is a slip.
    [[nodiscard]] virtual bool understood() const { return true; }
};

/// `json` stands before the node's fields. Any type has a reader, one that is not known too.
[[nodiscard]] std::unique_ptr<ContentReader> contentReaderFor(const std::string& type, const JsonReader& json,
                                                              Warnings& warnings);

/// Those built in, and the generators.
[[nodiscard]] std::vector<std::string_view> nodeTypeNames();
/// What the reader of a type reads.
[[nodiscard]] std::vector<std::string_view> fieldsOfType(std::string_view type);

void readProperties(JsonReader& json, Properties& properties, LiteralNames& literals);

} // namespace mortise
