#include "plugins/assimp/structure_check.h"

#include "core/document/json_fields.h"
#include "core/document/mesh_check.h"
#include "core/document/node_check.h"
#include "core/formats/byte_reader.h"
#include "core/formats/word_reader.h"
#include "core/geometry/limits.h"

#include <charconv>
#include <unordered_map>
#include <unordered_set>

namespace mortise {
namespace {

/// Nodes by their numbers. Each may have one parent: more would let a few stand for billions.
class NodeParents {
public:
    void add(std::int64_t child, std::int64_t parent) {
        if (!parents_.emplace(child, parent).second)
            throw Error(Error::tr("node %1 has more than one parent").arg(child));
    }

    void checkDepth() const {
        for (const auto& [child, parent] : parents_) {
            std::size_t depth = 1;
            for (auto above = parents_.find(parent); above != parents_.end(); above = parents_.find(above->second))
                if (++depth > limits::nesting)
                    throw nestingError();
        }
    }

private:
    std::unordered_map<std::int64_t, std::int64_t> parents_;
};

/// Notes the nodes in a field of the object that `json` stands at.
void addGltfMembers(JsonReader json, std::string_view field, std::int64_t parent, NodeParents& parents) {
    json.enterObject();
    std::optional<JsonReader> members = findField(json, field);
    if (!members || members->peek() != JsonReader::Kind::Array)
        return;
    for (members->enterArray(); members->nextItem();)
        parents.add(readWhole(*members, field, 0, std::numeric_limits<std::uint32_t>::max()), parent);
}

void checkGltfNodes(JsonReader json) {
    NodeParents parents;
    json.enterArray();
    for (std::int64_t node = 0; json.nextItem(); json.skip())
        addGltfMembers(json, "children", node++, parents);
    parents.checkDepth();
}

void checkGltfScenes(JsonReader json) {
    for (json.enterArray(); json.nextItem(); json.skip()) {
        NodeParents roots;
        addGltfMembers(json, "nodes", -1, roots);
    }
}

/// The nodes of an FBX file are its `Model` records, and `C` records connect those and other objects.
struct FbxObjects {
    std::unordered_set<std::int64_t> models;
    /// Child and parent.
    std::vector<std::pair<std::int64_t, std::int64_t>> connections;

    void check() const {
        NodeParents parents;
        for (const auto& [child, parent] : connections)
            if (models.contains(child) && models.contains(parent))
                parents.add(child, parent);
        parents.checkDepth();
    }
};

/// Takes the next whole number off a line. 0 if there is none.
std::int64_t takeFbxNumber(std::string_view& line) {
    line.remove_prefix(std::min(line.find_first_of("-0123456789"), line.size()));
    std::int64_t number = 0;
    line.remove_prefix(std::from_chars(line.data(), line.data() + line.size(), number).ptr - line.data());
    return number;
}

void checkFbxBraces(std::string_view text) {
    std::size_t depth = 0;
    for (const char c : text) {
        if (c == '{' && ++depth > limits::nesting)
            throw nestingError();
        if (c == '}' && depth > 0)
            --depth;
    }
}

FbxObjects objectsOfTextFbx(std::string_view text) {
    checkFbxBraces(text);
    FbxObjects objects;
    for (WordReader words(text); words.nextLine();) {
        const std::string_view name = words.word();
        if (name != "Model:" && name != "C:")
            continue;
        std::string_view line = words.restOfLine();
        if (name == "C:" && !line.starts_with("\"OO\""))
            continue;
        const std::int64_t first = takeFbxNumber(line);
        if (name == "Model:")
            objects.models.insert(first);
        else
            objects.connections.emplace_back(first, takeFbxNumber(line));
    }
    return objects;
}

/// Each property starts with a letter for its type: L for a long number, and S for a text with its length.
void noteFbxRecord(std::string_view name, std::string_view properties, FbxObjects& objects) {
    constexpr std::string_view betweenObjects("S\2\0\0\0OOL", 8);
    const auto numberAt = [&](std::size_t at) { return ByteReader(properties, at, false).next<std::int64_t>(); };
    if (name == "Model" && properties.starts_with('L'))
        objects.models.insert(numberAt(1));
    else if (name == "C" && properties.starts_with(betweenObjects))
        objects.connections.emplace_back(numberAt(8), numberAt(17));
}

/// A record starts with where it ends, the count and the length of its properties, and the length of its name.
/// The name, the properties and the records within it follow. One of all zeros ends a list.
template <typename Word>
FbxObjects objectsOfBinaryFbx(std::string_view bytes, std::size_t start) {
    constexpr std::size_t headerSize = 3 * sizeof(Word) + 1;
    FbxObjects objects;
    std::vector<std::uint64_t> openUntil;
    for (std::size_t at = start; at + headerSize <= bytes.size();) {
        while (!openUntil.empty() && openUntil.back() <= at)
            openUntil.pop_back();
        ByteReader header(bytes, at, false);
        const auto end = header.next<Word>();
        header.next<Word>();
        const auto propertyBytes = header.next<Word>();
        if (end == 0 && openUntil.empty())
            break;
        checkClaim(std::max(end, propertyBytes), bytes.size());
        openUntil.push_back(end);
        if (openUntil.size() > limits::nesting)
            throw nestingError();
        const std::string_view name = bytes.substr(at + headerSize, header.next<std::uint8_t>());
        at += headerSize + name.size();
        noteFbxRecord(name, bytes.substr(at, propertyBytes), objects);
        at += propertyBytes;
    }
    return objects;
}

} // namespace

void checkGlb(std::string_view bytes) {
    constexpr std::size_t firstChunkAt = 12;
    constexpr std::size_t chunkHeaderSize = 8;
    constexpr std::size_t jsonAt = firstChunkAt + chunkHeaderSize;
    if (bytes.size() < jsonAt)
        return;
    const auto lengthAt = [&](std::size_t chunk) -> std::size_t {
        return ByteReader(bytes, chunk, false).next<std::uint32_t>();
    };
    const std::size_t dataChunk = jsonAt + lengthAt(firstChunkAt);
    checkClaim(dataChunk, bytes.size());
    if (dataChunk + chunkHeaderSize <= bytes.size() && bytes.substr(dataChunk + 4, 3) == "BIN")
        checkClaim(dataChunk + chunkHeaderSize + lengthAt(dataChunk), bytes.size());
    checkGltf(bytes.substr(jsonAt, dataChunk - jsonAt));
}

void checkGltf(std::string_view text) {
    JsonReader json(text);
    json.enterObject();
    // Skipping a value is what checks its depth.
    for (std::string name; json.nextField(name); json.skip()) {
        const bool list = json.peek() == JsonReader::Kind::Array;
        if (list && name == "nodes")
            checkGltfNodes(json);
        else if (list && name == "scenes")
            checkGltfScenes(json);
    }
}

void checkFbx(std::string_view bytes) {
    constexpr std::size_t versionAt = 23;
    constexpr std::uint32_t firstWideVersion = 7500;
    if (!bytes.starts_with("Kaydara FBX Binary"))
        objectsOfTextFbx(bytes).check();
    else if (ByteReader(bytes, versionAt, false).next<std::uint32_t>() < firstWideVersion)
        objectsOfBinaryFbx<std::uint32_t>(bytes, versionAt + 4).check();
    else
        objectsOfBinaryFbx<std::uint64_t>(bytes, versionAt + 4).check();
}

} // namespace mortise
