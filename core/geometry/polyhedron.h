#pragma once

#include "core/geometry/convex_shape.h"
#include "core/geometry/exact_point.h"
#include "core/geometry/rim.h"

#include <memory>

namespace mortise {

/// A convex solid on exact planes, in steps. Exact points refer to its planes, so it cannot be copied.
class Polyhedron {
public:
    /// Indices into `corners()` and `planes()`.
    using Step = RimStep<std::uint16_t, std::uint16_t>;
    struct Face {
        std::uint16_t plane = 0;
        std::uint16_t firstStep = 0;
        std::uint16_t stepCount = 0;
    };

    /// Half the size of the `ExactPoint` that it stands for, since a level keeps millions.
    struct Corner {
        Vec3 at{0};
        std::array<std::uint16_t, 3> planes{};
    };

    /// Holds one or the other.
    struct Result {
        std::shared_ptr<const Polyhedron> shape;
        std::optional<ShapeFault> fault;
    };

    /// Rounds each plane, given in metres, and finds what they bound. Of equal planes the first gets the face.
    [[nodiscard]] static Result boundedBy(std::span<const Plane> planes);

    Polyhedron() = default;
    Polyhedron(const Polyhedron&) = delete;
    Polyhedron& operator=(const Polyhedron&) = delete;

    /// As they were given. Those that bound nothing have no face.
    [[nodiscard]] std::span<const ExactPlane> planes() const { return planes_; }
    [[nodiscard]] std::span<const Corner> corners() const { return corners_; }
    [[nodiscard]] ExactPoint exact(const Corner& corner) const {
        return ExactPoint::meet(planes_[corner.planes[0]], planes_[corner.planes[1]], planes_[corner.planes[2]]);
    }
    [[nodiscard]] std::span<const Face> faces() const { return faces_; }
    /// Anticlockwise from outside.
    [[nodiscard]] std::span<const Step> rim(const Face& face) const {
        return std::span(steps_).subspan(face.firstStep, face.stepCount);
    }
    /// Whole numbers of steps.
    [[nodiscard]] const Bounds& bounds() const { return bounds_; }

    /// Whether all of `other` is more than `margin` in front of a slanted face. Bounds speak for the other faces.
    [[nodiscard]] bool keepsOut(const Polyhedron& other, double margin) const;
    /// False if the box is surely clear of the surface by `margin`, inside or outside.
    [[nodiscard]] bool surfaceMayReach(const Bounds& box, double margin) const;

private:
    class Carver;

    [[nodiscard]] bool fillsBounds() const { return axialFaces_ == faces_.size(); }

    std::vector<ExactPlane> planes_;
    std::vector<Corner> corners_;
    std::vector<Face> faces_;
    std::vector<Step> steps_;
    Bounds bounds_;
    /// The faces that are square to an axis come first.
    std::size_t axialFaces_ = 0;
};

} // namespace mortise
