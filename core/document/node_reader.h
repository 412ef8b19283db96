#pragma once

#include "core/document/json_fields.h"
#include "core/geometry/progress.h"

#include <map>
#include <set>

namespace mortise {

/// Whether every type of node has a field of this name, so that a generator's parameter cannot.
[[nodiscard]] bool isFieldOfAnyNode(std::string_view field);

/// Reads nodes as the scene file and edit scripts spell them.
class NodeReader {
public:
    NodeReader(JsonReader& json, Warnings& warnings, Progress* progress = nullptr)
        : json_(json), warnings_(warnings), progress_(progress) {}

    [[nodiscard]] NodeTree node(std::size_t depth = 0);
    [[nodiscard]] std::vector<NodeTree> nodes(std::size_t depth = 0);

    /// Keeps the value of a field that is not known, with a warning if its name looks like a slip for a known one.
    void keep(const std::string& name, Names known, UnknownFields& unknown);

    /// The names that nodes have used, each with the place where it was first seen.
    using Uses = std::map<std::string, QString>;
    [[nodiscard]] const Uses& materialsUsed() const { return materialsUsed_; }
    [[nodiscard]] const Uses& prefabsUsed() const { return prefabsUsed_; }

private:
    [[nodiscard]] std::string typeAhead() const;
    void keepNodeField(const std::string& name, const std::string& type, Node& node);
    void noteContent(const Node& node, const JsonReader& start);
    void countGeneratedFaces(const Generator& generator);
    [[nodiscard]] bool readCommonField(const std::string& name, Node& node);
    [[nodiscard]] Operation readOperation();
    [[nodiscard]] FaceStyle readFaceStyle();
    [[nodiscard]] std::string readMaterialName();
    void warnOnce(const QString& message, const JsonReader& place);

    JsonReader& json_;
    Warnings& warnings_;
    Progress* progress_;
    std::set<QString> warned_;
    /// By type and name.
    std::set<std::pair<std::string, std::string>> keptFields_;
    std::size_t generatedFaces_ = 0;
    Uses materialsUsed_;
    Uses prefabsUsed_;
};

} // namespace mortise
