#pragma once

#include "core/build/level.h"
#include "core/formats/export_level.h"
#include "core/formats/export_options.h"

namespace mortise {

/// Shares the world solid out among solids of their own, by group or by cell, so that an engine can cull them.
/// No triangle is cut, so the chunks meet without a crack.
class WorldChunks {
public:
    /// All three must outlive it.
    WorldChunks(const Level& level, const ExportOptions& options, ExportLevel& exported);

    /// Moves the world's triangles into their chunks.
    void splitWorld();
    /// The solid to which a piece of a part at some place belongs. Nothing if its model or prop is not exported.
    [[nodiscard]] std::optional<std::size_t> solidFor(PartId id, const Vec3& place);

private:
    [[nodiscard]] std::size_t chunkFor(PartId id, const Vec3& place);
    [[nodiscard]] PartId groupOf(PartId id) const;

    const Level& level_;
    const ExportOptions& options_;
    ExportLevel& exported_;
    /// Of models, props and groups.
    std::map<PartId, std::size_t> byPart_;
    std::map<std::array<int, 3>, std::size_t> byCell_;
};

} // namespace mortise
