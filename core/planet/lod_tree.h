#pragma once

#include "core/planet/chunk_cache.h"
#include "core/planet/cut.h"

#include <unordered_set>

namespace mortise::planet {

struct LodSettings {
    std::size_t budgetBytes = std::size_t{768} << 20;
    /// A morph takes less where the error is far past the setting, and no time where it is not seen.
    double morphSeconds = 0.4;
    /// Spends the detail on what is in sight. Culled chunks may stray three times as far. And since colours and
    /// normals live on vertices, a globe within the error can still look blurred, so vast cells count as rough.
    bool forDrawing = false;
};

/// Ulrich's chunked level of detail. A chunk is split where its own error would show as more than the viewer's
/// setting. The tree changes in rounds, each of which builds all that it needs before any of it shows, and keeps
/// neighbours within one level of each other. So every cut is closed.
class LodTree {
public:
    explicit LodTree(std::shared_ptr<const Ground> ground, const LodSettings& settings = {});

    /// If only the digs differ, only the chunks that digs touch are built again.
    void setGround(std::shared_ptr<const Ground> ground);

    /// One round, on all threads. It splits at most that many chunks: those in sight first, and the nearest first.
    [[nodiscard]] Cut advance(const Sight& sight, double now, std::size_t mostSplits);
    /// Rounds without morphs, until nothing changes.
    [[nodiscard]] Cut settle(const Sight& sight);

private:
    struct Node {
        SharedChunk plain;
        /// Those that touch it.
        std::vector<std::uint32_t> digs;
        /// For a leaf.
        SharedChunk fitted;
        Fit fit;
        bool split = false;
        /// Of its children.
        Morph morph;
    };
    struct Wish {
        bool hidden = false;
        double distance = 0;
        ChunkKey key;
        /// Its error on screen over the setting.
        double urgency = 0;
    };
    /// What one round has worked out so far.
    struct Round {
        const Sight& sight;
        double now = 0;
        std::vector<Wish> splits;
        /// Chunks that must be or stay split for the sake of a neighbour.
        std::unordered_set<ChunkKey, ChunkKeyHash> needed;
        std::unordered_set<ChunkKey, ChunkKeyHash> asked;
        bool moving = false;
    };

    [[nodiscard]] Wish wishOf(const Node& node, const Sight& sight) const;
    [[nodiscard]] double secondsFor(const Wish& wish) const;
    [[nodiscard]] const Node* find(const std::optional<ChunkKey>& key) const;
    [[nodiscard]] Morph morphOf(const ChunkKey& key) const;

    void chooseSplits(Round& round) const;
    void askToSplit(const Wish& wish, Round& round) const;
    [[nodiscard]] bool canMerge(const ChunkKey& key) const;
    void moveMorphs(Round& round);
    void keepToBudget(Round& round, std::size_t mostSplits);
    void split(const Round& round);
    void buildMissing();
    void fitLeaves();
    [[nodiscard]] std::size_t treeBytes() const;
    [[nodiscard]] Cut cut() const;

    std::shared_ptr<const Ground> ground_;
    LodSettings settings_;
    std::unordered_map<ChunkKey, Node, ChunkKeyHash> nodes_;
    /// Nodes that have no chunk yet, each after its parent.
    std::vector<ChunkKey> missing_;
    ChunkCache cache_;
    /// The least that any cut has had. If it rose as chunks split, it could hide them, and have them merge again.
    std::optional<double> core_;
    double strain_ = 1;
};

} // namespace mortise::planet
