#pragma once

#include "core/planet/chunk.h"

#include <list>
#include <unordered_map>

namespace mortise::planet {

/// Chunks that have left the tree, in case the camera comes back. The oldest go first.
class ChunkCache {
public:
    void put(SharedChunk chunk);
    /// Null if it is not here.
    [[nodiscard]] SharedChunk take(const ChunkKey& key);
    void trim(std::size_t bytes);
    [[nodiscard]] std::size_t bytes() const { return bytes_; }

private:
    std::list<SharedChunk> byAge_;
    std::unordered_map<ChunkKey, std::list<SharedChunk>::iterator, ChunkKeyHash> byKey_;
    std::size_t bytes_ = 0;
};

} // namespace mortise::planet
