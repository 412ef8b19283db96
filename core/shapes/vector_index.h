#pragma once

#include "core/geometry/vector.h"

#include <cstdint>
#include <vector>

namespace mortise {

/// Numbers vectors by exact value, in the order in which they are first seen.
class VectorIndex {
public:
    /// Makes room for about this many, which spares the work of growing.
    void reserve(std::size_t count);
    std::uint32_t indexOf(const Vec3& value);
    [[nodiscard]] std::size_t size() const { return values_.size(); }
    [[nodiscard]] std::vector<Vec3> takeValues() && { return std::move(values_); }

private:
    [[nodiscard]] std::uint32_t& slotOf(const Vec3& value);

    std::vector<Vec3> values_;
    /// Open addressing: an index plus one, or 0. A node-based map would take five times the memory of the mesh.
    std::vector<std::uint32_t> table_;
};

} // namespace mortise
