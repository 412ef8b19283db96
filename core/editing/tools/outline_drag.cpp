#include "core/editing/tools/outline_drag.h"

#include "core/document/generator_fields.h"
#include "core/document/tidy_number.h"
#include "core/editing/shapes/drawn_shapes.h"
#include "core/editing/shapes/placing.h"
#include "core/shapes/outline.h"

#include <glm/trigonometric.hpp>

namespace mortise {
namespace {

class OutlineDrag : public DrawingDrag {
public:
    OutlineDrag(Workbench& bench, DrawingSurface surface, const Vec3& start, bool flat)
        : DrawingDrag(bench, std::move(surface), start, flat) {
        plan_ = {axesWithYAlong(glm::dmat3(surface_.side)[surface_.axis]), start_};
    }

    [[nodiscard]] QString readout() const override {
        return lengthText(pulling() ? glm::length(pull()) : glm::distance(ring_.back().at, next_));
    }

private:
    [[nodiscard]] Vec2 onPlan(const Vec3& point) const {
        const Vec3 own = tidy((point - plan_.translation) * plan_.linear);
        return {own.x, own.z};
    }

    [[nodiscard]] Vec3 onSurface(const Vec2& point) const { return plan_.point({point.x, 0, point.y}); }

    void followBase(const Pointer& pointer, Typed typed) override {
        if (const std::optional<Vec3> mouse = surface_.pointUnder(pointer))
            next_ = onPlan(surface_.snappedOnIt(*mouse, bench_.settings));
        const Vec2 last = ring_.back().at;
        if (!typed.empty() && next_ != last)
            next_ = Vec2(tidy(Vec3(last + glm::normalize(next_ - last) * typed[0], 0)));
        else if (pointer.view.pixelsTo(surface_.toWorld.point(start_), pointer.pixel) <= pickReach)
            next_ = ring_.front().at;
        ring_.back().arc = pointer.alt && next_ != last ? tangentArc() : 0;
        end_ = onSurface(next_);
        if (ring_.size() > 2 && next_ == ring_.front().at)
            checkOutline();
    }

    /// The arc to the next corner that goes on the way that the last edge ended.
    [[nodiscard]] double tangentArc() const {
        if (ring_.size() < 2)
            return 180;
        const auto headingOf = [](const Vec2& way) { return glm::degrees(std::atan2(way.y, way.x)); };
        const OutlinePoint& before = ring_[ring_.size() - 2];
        const double heading = headingOf(ring_.back().at - before.at) + before.arc / 2;
        return std::clamp(tidy(2 * std::remainder(headingOf(next_ - ring_.back().at) - heading, 360)), -330.0, 330.0);
    }

    /// A click on the first corner closes it, and so does a second on the last. One that is no shape goes on.
    bool finishBase(const Pointer&) override {
        if (next_ != ring_.front().at && next_ != ring_.back().at) {
            ring_.push_back({next_});
            return false;
        }
        try {
            checkOutline();
        } catch (const Error&) {
            return false;
        }
        return closed_ = true;
    }

    /// Throws `Error`, with the reason, if the corners make no shape.
    void checkOutline() const { static_cast<void>(extrusionOf(1)); }

    [[nodiscard]] GeneratorContent extrusionOf(double height) const {
        const GeneratorKind& kind = *findGeneratorKind("extrusion");
        Parameters parameters(kind.parameters);
        parameters.set("outline", Outline{ring_});
        parameters.set("height", height);
        return generated(kind, std::move(parameters));
    }

    [[nodiscard]] std::optional<Node> shape() const override {
        if (!closed_)
            return std::nullopt;
        const Vec3 foot = glm::dot(pull(), plan_.linear[1]) < 0 ? start_ + pull() : start_;
        return Node{.content = extrusionOf(tidy(glm::length(pull()))),
                    .placement = placementOf({plan_.linear, foot}).value()};
    }

    void drawBase(Sketch& sketch, Role role) const override {
        std::vector<OutlinePoint> ring = ring_;
        if (!closed_)
            ring.push_back({next_});
        const auto inWorld = [&](const Vec2& point) { return surface_.toWorld.point(onSurface(point)); };
        const std::vector<Vec2> line = flattened(ring, 48);
        for (std::size_t i = 0; i < line.size(); ++i) {
            const bool closing = !closed_ && i + 1 == line.size();
            sketch.line(inWorld(line[i]), inWorld(line[(i + 1) % line.size()]), role, closing ? 1 : 2, closing);
        }
        for (const OutlinePoint& corner : ring)
            sketch.dot(inWorld(corner.at), corner.at == next_ && !closed_ ? Role::Active : role);
    }

    [[nodiscard]] QString baseHint() const override {
        return Error::tr(
            "Click each corner, and the first again to close · Alt: a curve · Type a length · Esc: cancel");
    }

    /// From the extrusion's space to the surface's.
    Transform plan_;
    std::vector<OutlinePoint> ring_{{}};
    Vec2 next_{0};
    bool closed_ = false;
};

} // namespace

std::unique_ptr<Drag> outlineDrag(Workbench& bench, DrawingSurface surface, const Vec3& start, bool flat) {
    return std::make_unique<OutlineDrag>(bench, std::move(surface), start, flat);
}

} // namespace mortise
