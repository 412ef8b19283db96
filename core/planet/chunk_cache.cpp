#include "core/planet/chunk_cache.h"

namespace mortise::planet {

void ChunkCache::put(SharedChunk chunk) {
    const ChunkKey key = chunk->key;
    std::ignore = take(key);
    bytes_ += chunk->bytes();
    byKey_[key] = byAge_.insert(byAge_.end(), std::move(chunk));
}

SharedChunk ChunkCache::take(const ChunkKey& key) {
    const auto entry = byKey_.extract(key);
    if (!entry)
        return nullptr;
    SharedChunk chunk = std::move(*entry.mapped());
    byAge_.erase(entry.mapped());
    bytes_ -= chunk->bytes();
    return chunk;
}

void ChunkCache::trim(std::size_t bytes) {
    while (bytes_ > bytes)
        std::ignore = take(ChunkKey(byAge_.front()->key));
}

} // namespace mortise::planet
