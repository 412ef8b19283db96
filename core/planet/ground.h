#pragma once

#include "core/planet/chunk.h"
#include "core/planet/dig.h"
#include "core/volume/expression/interval.h"

#include <optional>

namespace mortise::planet {

/// What a chunk's mesh has to agree with.
struct Fit {
    /// A bit for each side: the neighbour there is one level coarser, or finer.
    std::uint8_t coarser = 0;
    std::uint8_t finer = 0;
    /// Those of its digs that all chunks can show.
    std::vector<std::uint32_t> digs;

    bool operator==(const Fit&) const = default;
};

/// One kind of surface: the shape of its tree, and the chunk for any key. It never changes, and any thread may use it.
class Ground {
public:
    virtual ~Ground() = default;

    [[nodiscard]] const Recipe& recipe() const { return recipe_; }
    [[nodiscard]] const std::vector<Dig>& digs() const { return digs_; }
    /// Of the undug ground, above the radius.
    [[nodiscard]] double heightAt(const Vec3& direction) const { return height_.valueAt(direction); }
    [[nodiscard]] const volume::Interval& heights() const { return heights_; }

    /// These describe six quadtrees, unless they are overridden.
    [[nodiscard]] virtual std::vector<ChunkKey> roots() const;
    [[nodiscard]] virtual int childCount() const { return 4; }
    [[nodiscard]] virtual int sideCount() const { return 4; }
    [[nodiscard]] virtual std::optional<ChunkKey> beside(const ChunkKey& key, int side) const;
    [[nodiscard]] virtual bool touches(const Dig& dig, const ChunkKey& key) const { return dig.touches(key); }
    [[nodiscard]] int greatestDepth() const { return greatestDepth_; }

    /// With neighbours of its own level all round. `digs` are those that touch it. A root has no parent.
    [[nodiscard]] virtual SharedChunk build(const ChunkKey& key, std::span<const std::uint32_t> digs,
                                            const Chunk* parent) const = 0;
    /// Whether a chunk is small enough for the digs that touch it.
    [[nodiscard]] virtual bool showsDigs(const ChunkKey&) const { return true; }
    /// Clears what would make no difference to `fitted`.
    [[nodiscard]] virtual Fit whatMatters(Fit fit) const = 0;
    /// What `build` gave, or a copy that closes the surface with its neighbours.
    [[nodiscard]] virtual SharedChunk fitted(const SharedChunk& plain, const Fit& fit, const Chunk* parent) const = 0;

protected:
    Ground(const Recipe& recipe, std::span<const DigBrush> brushes);

    /// Held between nine tenths of the radius below it and four radii above.
    [[nodiscard]] const volume::Expression& height() const { return height_; }

    int greatestDepth_ = 0;

private:
    Recipe recipe_;
    volume::Expression height_;
    volume::Interval heights_;
    std::vector<Dig> digs_;
};

[[nodiscard]] std::shared_ptr<const Ground> groundOf(const Recipe& recipe, std::span<const DigBrush> brushes = {});

} // namespace mortise::planet
