#pragma once

#include "core/csg/outlines.h"
#include "core/csg/routing_table.h"
#include "core/geometry/polyhedron.h"

namespace mortise::csg {

/// A convex part of a face, anticlockwise from the front of its plane.
struct Piece {
    Bounds bounds;
    std::uint32_t firstStep = 0;
    std::uint32_t stepCount = 0;
    Row row = Row::Removed;
    /// While the cutter records: the last of its `turns` that this piece took. 0 for none.
    std::uint32_t lastTurn = 0;
};

/// Which sides of a plane have corners.
enum class Lie : std::uint8_t { On = 0, Behind = 1, InFront = 2, Across = 3 };

[[nodiscard]] constexpr Lie lieOf(int side) {
    return static_cast<Lie>(static_cast<unsigned>(side < 0) | static_cast<unsigned>(side > 0) << 1);
}

/// Holds the corners of one cell and the pieces of one face at a time, and splits them.
class PiecePool {
public:
    using Step = RimStep<std::uint32_t, const ExactPlane*>;

    /// Forgets all corners, and starts with the brush's if there is one.
    void beginCell(const Polyhedron* brush);
    /// Returns the number of the first.
    std::uint32_t addCorners(std::span<const ExactPoint> corners);
    /// Forgets all pieces. Then `addStep` goes round the face, and `wholeFace` is its first piece.
    void beginFace(const ExactPlane& plane);
    void addStep(std::uint32_t corner, const ExactPlane& edge) { steps_.push_back({corner, &edge}); }
    [[nodiscard]] Piece wholeFace() const { return {.stepCount = static_cast<std::uint32_t>(steps_.size())}; }

    [[nodiscard]] const ExactPlane& facePlane() const { return *facePlane_; }
    /// One point may stand here more than once.
    [[nodiscard]] std::span<const ExactPoint> corners() const { return corners_; }
    [[nodiscard]] std::span<const Step> rim(const Piece& piece) const {
        return {&steps_[piece.firstStep], piece.stepCount};
    }

    /// Remembers the side of each corner, for `crossEdges` and `part`.
    Lie classify(const Piece& piece, const ExactPlane& plane) {
        if (sides_.size() < piece.stepCount)
            sides_.resize(piece.stepCount);
        unsigned lie = 0;
        int* sideOfStep = sides_.data();
        for (const Step& step : rim(piece)) {
            const int found = side(corners_[step.corner], plane);
            *sideOfStep++ = found;
            lie |= static_cast<unsigned>(lieOf(found));
        }
        return static_cast<Lie>(lie);
    }
    /// For a piece that lies across the plane: makes the corners that both of its parts will share.
    void crossEdges(const Piece& piece, const ExactPlane& plane);
    /// It has no bounds until it is measured.
    [[nodiscard]] Piece part(const Piece& piece, const ExactPlane& plane, bool inFront);
    void measure(Piece& piece) const;

    /// Makes something with planes, that lasts as long as the cell's outlines will.
    template <typename Planes, typename... Arguments>
    const Planes& keep(const Arguments&... arguments) {
        static_assert(std::is_trivially_destructible_v<Planes>);
        if (!kept_)
            kept_ = std::make_unique<std::pmr::monotonic_buffer_resource>();
        return *std::pmr::polymorphic_allocator<>(kept_.get()).new_object<Planes>(arguments...);
    }
    [[nodiscard]] Outlines::PlaneStore takeKept() { return std::move(kept_); }

private:
    const ExactPlane* facePlane_ = nullptr;
    std::vector<ExactPoint> corners_;
    std::vector<Step> steps_;
    std::vector<int> sides_;
    std::vector<std::uint32_t> crossings_;
    Outlines::PlaneStore kept_;
};

} // namespace mortise::csg
