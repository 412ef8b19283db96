#include "plugins/assimp/structure_check.h"

#include "core/document/json_fields.h"
#include "core/document/mesh_check.h"
#include "core/document/node_check.h"
#include "core/formats/byte_reader.h"
#include "core/geometry/limits.h"

#include <unordered_map>

namespace mortise {
namespace {

using GltfParents = std::unordered_map<std::uint32_t, std::uint32_t>;

/// The format allows each node one parent. More would let a few nodes stand for billions.
GltfParents readGltfParents(JsonReader json) {
    GltfParents parents;
    json.enterArray();
    for (std::uint32_t node = 0; json.nextItem(); json.skip(), ++node) {
        JsonReader fields = json;
        fields.enterObject();
        std::optional<JsonReader> children = findField(fields, "children");
        if (!children || children->peek() != JsonReader::Kind::Array)
            continue;
        for (children->enterArray(); children->nextItem();) {
            const std::uint32_t child = readWhole(*children, "children", 0, std::numeric_limits<std::uint32_t>::max());
            if (!parents.emplace(child, node).second)
                throw Error(Error::tr("node %1 has more than one parent").arg(child));
        }
    }
    return parents;
}

void checkGltfDepth(const GltfParents& parents) {
    for (const auto& [child, parent] : parents) {
        std::size_t depth = 1;
        for (auto above = parents.find(parent); above != parents.end(); above = parents.find(above->second))
            if (++depth > limits::nesting)
                throw nestingError();
    }
}

void checkTextFbx(std::string_view text) {
    std::size_t depth = 0;
    for (const char c : text) {
        if (c == '{' && ++depth > limits::nesting)
            throw nestingError();
        if (c == '}' && depth > 0)
            --depth;
    }
}

/// A record starts with where it ends, the count and the length of its properties, and the length of its name.
/// The name, the properties and the records within it follow. One of all zeros ends a list.
template <typename Word>
void checkFbxRecords(std::string_view bytes, std::size_t start) {
    constexpr std::size_t headerSize = 3 * sizeof(Word) + 1;
    std::vector<std::uint64_t> openUntil;
    for (std::size_t at = start; at + headerSize <= bytes.size();) {
        while (!openUntil.empty() && openUntil.back() <= at)
            openUntil.pop_back();
        ByteReader header(bytes, at, false);
        const auto end = header.next<Word>();
        header.next<Word>();
        const auto propertyBytes = header.next<Word>();
        if (end == 0 && openUntil.empty())
            return;
        checkClaim(std::max(end, propertyBytes), bytes.size());
        openUntil.push_back(end);
        if (openUntil.size() > limits::nesting)
            throw nestingError();
        at += headerSize + header.next<std::uint8_t>() + propertyBytes;
    }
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
    for (std::string name; json.nextField(name); json.skip())
        if (name == "nodes" && json.peek() == JsonReader::Kind::Array)
            checkGltfDepth(readGltfParents(json));
}

void checkFbx(std::string_view bytes) {
    constexpr std::size_t versionAt = 23;
    constexpr std::uint32_t firstWideVersion = 7500;
    if (!bytes.starts_with("Kaydara FBX Binary"))
        checkTextFbx(bytes);
    else if (ByteReader(bytes, versionAt, false).next<std::uint32_t>() < firstWideVersion)
        checkFbxRecords<std::uint32_t>(bytes, versionAt + 4);
    else
        checkFbxRecords<std::uint64_t>(bytes, versionAt + 4);
}

} // namespace mortise
