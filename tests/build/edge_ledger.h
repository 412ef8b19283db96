#pragma once

#include "core/build/builder.h"

#include <map>
#include <unordered_map>

namespace mortise::test {

/// Counts the open edges of a level's world solid at the cost of what each update changed.
class EdgeLedger {
public:
    void follow(const Level& level, const LevelUpdate& update);
    [[nodiscard]] int openEdges() const { return static_cast<int>(balances_.size()); }

private:
    using Patches = std::vector<std::shared_ptr<const Patch>>;
    /// The coordinates of both ends, the lesser end first.
    using Edge = std::array<double, 6>;
    struct EdgeHash {
        std::size_t operator()(const Edge& edge) const;
    };

    void enter(const Patches& patches, int sign);

    std::map<PartId, Patches> entered_;
    /// Edges whose two directions cancel are left out.
    std::unordered_map<Edge, int, EdgeHash> balances_;
};

} // namespace mortise::test
