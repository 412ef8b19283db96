#pragma once

#include "core/document/json_reader.h"
#include "core/geometry/progress.h"

#include <map>
#include <set>
#include <span>

namespace mortise {

struct GeneratorKind;

/// Names that a generator and its parameters cannot have.
[[nodiscard]] bool isBuiltInType(std::string_view type);
[[nodiscard]] bool isFieldOfAnyNode(std::string_view field);

/// Reads nodes as the scene file and edit scripts spell them.
class NodeReader {
public:
    NodeReader(JsonReader& json, Warnings& warnings, Progress* progress = nullptr)
        : json_(json), warnings_(warnings), progress_(progress) {}

    [[nodiscard]] NodeTree node(std::size_t depth = 0);
    [[nodiscard]] std::vector<NodeTree> nodes(std::size_t depth = 0);
    void readProperties(Properties& properties, LiteralNames& literals);
    /// Keeps the value of a field that is not known, with a warning if its name looks like a slip for a known one.
    void keep(const std::string& name, std::span<const std::string_view> known, UnknownFields& unknown);

    /// The names that nodes have used, each with the place where it was first seen.
    using Uses = std::map<std::string, QString>;
    [[nodiscard]] const Uses& materialsUsed() const { return materialsUsed_; }
    [[nodiscard]] const Uses& prefabsUsed() const { return prefabsUsed_; }

private:
    [[nodiscard]] std::string typeAhead() const;
    [[nodiscard]] Content contentOf(const std::string& type);
    void keepNodeField(const std::string& name, const GeneratorKind* kind, Node& node);
    void countGeneratedFaces(const Generator& generator);
    [[nodiscard]] bool readCommonField(const std::string& name, Node& node);
    [[nodiscard]] bool readContentField(const std::string& name, Content& content);
    [[nodiscard]] Operation readOperation();
    [[nodiscard]] FaceStyle readFaceStyle();
    [[nodiscard]] std::string readUse(Uses& uses);
    void warnOnce(const QString& message);

    JsonReader& json_;
    Warnings& warnings_;
    Progress* progress_;
    std::set<QString> warned_;
    std::size_t generatedFaces_ = 0;
    Uses materialsUsed_;
    Uses prefabsUsed_;
};

} // namespace mortise
