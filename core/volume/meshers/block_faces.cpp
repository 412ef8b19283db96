#include "core/volume/meshers/block_faces.h"

#include <algorithm>
#include <numeric>

namespace mortise::volume {
namespace {

/// One of the two axes that a face spans.
int spanned(const BlockFace& face, int which) {
    return (face.side / 2 + 1 + which) % 3;
}

/// A radix sort, which skips the bytes that all keys have in common: most of them.
template <typename Item, typename KeyOf>
void sortByBits(std::vector<Item>& items, const KeyOf& keyOf) {
    std::uint64_t differing = 0;
    for (const Item& item : items)
        differing |= keyOf(item) ^ keyOf(items.front());
    std::vector<Item> sorted(items.size());
    for (int shift = 0; shift < 64; shift += 8) {
        if ((differing >> shift & 0xFF) == 0)
            continue;
        std::array<std::uint32_t, 256> starts{};
        for (const Item& item : items)
            ++starts[keyOf(item) >> shift & 0xFF];
        std::exclusive_scan(starts.begin(), starts.end(), starts.begin(), 0U);
        for (const Item& item : items)
            sorted[starts[keyOf(item) >> shift & 0xFF]++] = item;
        items.swap(sorted);
    }
}

/// Whether the second begins where the first ends along an axis, and is otherwise the same.
bool continues(BlockFace first, const BlockFace& second, int axis) {
    first.low[axis] = first.high[axis];
    first.high[axis] = second.high[axis];
    return first.low == second.low && first.high == second.high && first.side == second.side &&
           first.matter == second.matter;
}

void mergeAlong(std::vector<BlockFace>& faces, int which, int longest) {
    struct Entry {
        /// The side, the plane, the start across the row and the start along it.
        std::uint64_t place;
        BlockFace face;
    };
    std::vector<Entry> entries;
    entries.reserve(faces.size());
    for (const BlockFace& face : faces)
        entries.push_back({std::uint64_t{face.side} << 48 | std::uint64_t{face.low[face.side / 2]} << 32 |
                               std::uint64_t{face.low[spanned(face, 1 - which)]} << 16 | face.low[spanned(face, which)],
                           face});
    sortByBits(entries, [](const Entry& entry) { return entry.place; });
    faces.clear();
    for (const auto& [place, face] : entries) {
        const int axis = spanned(face, which);
        if (!faces.empty() && continues(faces.back(), face, axis) &&
            face.high[axis] - faces.back().low[axis] <= longest)
            faces.back().high[axis] = face.high[axis];
        else
            faces.push_back(face);
    }
}

/// Anticlockwise from the air, from the lowest to the highest and on.
std::array<BlockCorner, 4> cornersOf(const BlockFace& face) {
    std::array corners{face.low, face.high, face.high, face.high};
    const int behind = face.side % 2;
    corners[1][spanned(face, behind)] = face.low[spanned(face, behind)];
    corners[3][spanned(face, 1 - behind)] = face.low[spanned(face, 1 - behind)];
    return corners;
}

/// The corners of all faces, in an order for each axis in which those on one line stand together.
class CornerLines {
public:
    explicit CornerLines(std::span<const BlockFace> faces) {
        for (int axis = 0; axis < 3; ++axis) {
            std::vector<std::uint64_t>& keys = keys_[axis];
            keys.reserve(4 * faces.size());
            for (const BlockFace& face : faces)
                for (const BlockCorner& corner : cornersOf(face))
                    keys.push_back(keyOf(corner, axis));
            sortByBits(keys, [](std::uint64_t key) { return key; });
            keys.erase(std::unique(keys.begin(), keys.end()), keys.end());
        }
    }

    /// Adds those after `from`, up to and including `to`, which is higher along one axis.
    void appendBetween(BlockCorner from, const BlockCorner& to, std::vector<BlockCorner>& chain) const {
        const int axis = dominantAxis(Vec3(to) - Vec3(from));
        for (auto next = std::ranges::upper_bound(keys_[axis], keyOf(from, axis)); from != to; ++next) {
            from[axis] = static_cast<std::uint16_t>(*next);
            chain.push_back(from);
        }
    }

private:
    static std::uint64_t keyOf(const BlockCorner& corner, int axis) {
        return std::uint64_t{corner[(axis + 1) % 3]} << 32 | std::uint64_t{corner[(axis + 2) % 3]} << 16 | corner[axis];
    }

    std::array<std::vector<std::uint64_t>, 3> keys_;
};

/// Zips the two ways round a rectangle together. No triangle has all three corners on one side of it.
void zip(const BlockFace& face, std::span<const BlockCorner> right, std::span<const BlockCorner> left,
         BlockMesh& mesh) {
    const auto add = [&](const BlockCorner& corner) {
        mesh.vertices.push_back({corner, face.side, face.matter});
        return static_cast<std::uint32_t>(mesh.vertices.size() - 1);
    };
    const auto progress = [](const BlockCorner& corner) { return corner.x + corner.y + corner.z; };
    const std::uint32_t start = add(face.low);
    std::uint32_t onRight = add(right[0]);
    std::uint32_t onLeft = add(left[0]);
    mesh.triangles.push_back({start, onRight, onLeft});
    for (std::size_t r = 1, l = 1; r + 1 < right.size() || l + 1 < left.size();) {
        const bool goesRight = l + 1 == left.size() || (r + 1 < right.size() && progress(right[r]) < progress(left[l]));
        const std::uint32_t next = add(goesRight ? right[r++] : left[l++]);
        mesh.triangles.push_back({onRight, next, onLeft});
        (goesRight ? onRight : onLeft) = next;
    }
    mesh.triangles.push_back({onRight, add(face.high), onLeft});
}

} // namespace

std::vector<BlockFace> exposedFaces(const Block& block) {
    std::vector<BlockFace> faces;
    block.forEachEdge([&](const Edge& edge) {
        if (!edge.onSurface() || !block.lattice().holds(edge.point + 1))
            return;
        const Int3 place = block.lattice().placeOf(edge.point);
        const auto side = static_cast<std::uint8_t>(2 * edge.axis + (edge.upper == air ? 1 : 0));
        faces.push_back({place + unitAlong(edge.axis), place + 1, side, static_cast<Matter>(edge.lower | edge.upper)});
    });
    return faces;
}

void mergeFaces(std::vector<BlockFace>& faces, int longest) {
    mergeAlong(faces, 0, longest);
    mergeAlong(faces, 1, longest);
}

BlockMesh triangulate(std::span<const BlockFace> faces) {
    const CornerLines lines(faces);
    BlockMesh mesh;
    std::vector<BlockCorner> right;
    std::vector<BlockCorner> left;
    for (const BlockFace& face : faces) {
        const std::array<BlockCorner, 4> corners = cornersOf(face);
        right.clear();
        left.clear();
        lines.appendBetween(corners[0], corners[1], right);
        lines.appendBetween(corners[1], corners[2], right);
        lines.appendBetween(corners[0], corners[3], left);
        lines.appendBetween(corners[3], corners[2], left);
        zip(face, right, left, mesh);
    }
    return mesh;
}

} // namespace mortise::volume
