#include "tests/build/edge_ledger.h"

#include <QHashFunctions>

namespace mortise::test {

std::size_t EdgeLedger::EdgeHash::operator()(const Edge& edge) const {
    return qHashBits(edge.data(), sizeof(Edge));
}

void EdgeLedger::follow(const Level& level, const LevelUpdate& update) {
    for (const PartId id : update.changed) {
        const Part& part = level.part(id);
        Patches& patches = entered_[id];
        enter(patches, -1);
        patches = part.model == PartId::None && !part.prop ? part.patches : Patches();
        enter(patches, 1);
    }
}

void EdgeLedger::enter(const Patches& patches, int sign) {
    for (const auto& patch : patches) {
        for (const Patch::Triangle& triangle : patch->triangles) {
            for (std::size_t i = 0; i < 3; ++i) {
                const Vec3& from = patch->positions[triangle.corners[i]];
                const Vec3& to = patch->positions[triangle.corners[(i + 1) % 3]];
                const Edge forward{from.x, from.y, from.z, to.x, to.y, to.z};
                const Edge backward{to.x, to.y, to.z, from.x, from.y, from.z};
                const bool reversed = backward < forward;
                const auto entry = balances_.try_emplace(reversed ? backward : forward).first;
                entry->second += reversed ? -sign : sign;
                if (entry->second == 0)
                    balances_.erase(entry);
            }
        }
    }
}

} // namespace mortise::test
