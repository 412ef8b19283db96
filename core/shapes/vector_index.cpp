#include "core/shapes/vector_index.h"

#include <bit>

namespace mortise {

void VectorIndex::reserve(std::size_t count) {
    if (2 * count <= table_.size())
        return;
    values_.reserve(count);
    table_.assign(std::bit_ceil(2 * count), 0);
    for (std::size_t i = 0; i < values_.size(); ++i)
        slotOf(values_[i]) = i + 1;
}

std::uint32_t VectorIndex::indexOf(const Vec3& value) {
    if (2 * values_.size() >= table_.size())
        reserve(std::max<std::size_t>(32, table_.size()));
    // Adding zero turns -0 into 0, which it equals.
    const Vec3 plain = value + 0.0;
    std::uint32_t& slot = slotOf(plain);
    if (slot == 0) {
        values_.push_back(plain);
        slot = values_.size();
    }
    return slot - 1;
}

std::uint32_t& VectorIndex::slotOf(const Vec3& value) {
    std::uint64_t hash = 0;
    for (int axis = 0; axis < 3; ++axis) {
        hash ^= std::bit_cast<std::uint64_t>(value[axis]);
        hash = (hash ^ (hash >> 32)) * 0x9e3779b97f4a7c15;
    }
    for (std::size_t place = hash >> 32;; ++place) {
        std::uint32_t& slot = table_[place & (table_.size() - 1)];
        if (slot == 0 || values_[slot - 1] == value)
            return slot;
    }
}

} // namespace mortise
