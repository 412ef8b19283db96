#include "core/editing/surfaces/uv_drag.h"

#include "core/document/texture_projection.h"
#include "core/editing/shapes/placed_brush.h"
#include "core/editing/surfaces/alignment.h"
#include "core/editing/tools/constraints.h"

#include <glm/trigonometric.hpp>

namespace mortise {
namespace {

constexpr double uvArmPixels = 56;
constexpr double uvRingArms = 1.45;
constexpr int uvRingSteps = 48;
/// What a slide snaps to, in repeats, and a stretch, as a factor.
constexpr double slideStep = 1.0 / 32;
constexpr double stretchStep = 1.0 / 16;

class UvDrag : public Drag {
public:
    UvDrag(Workbench& bench, SurfaceFace leader, UvHandle handle, const Pointer& press)
        : bench_(bench), faces_(selectedSurfaceFaces(bench)), leader_(std::move(leader)), shown_(leader_),
          handle_(handle), pivot_(leader_.centre()), start_(pointOn(leader_.plane, press).value_or(pivot_)),
          now_(start_) {
        std::ranges::replace_if(faces_, [&](const SurfaceFace& face) { return face.key == leader_.key; }, leader_);
    }

    [[nodiscard]] QString label() const override {
        if (handle_ == UvHandle::None)
            return Error::tr("Slide texture");
        return handle_ == UvHandle::Ring ? Error::tr("Turn texture") : Error::tr("Stretch texture");
    }

    void follow(const Pointer& pointer, Typed typed) override {
        now_ = pointOn(leader_.plane, pointer).value_or(now_);
        amount_ = handle_ == UvHandle::None ? slide(pointer) : handle_ == UvHandle::Ring ? turn() : stretch();
        if (!typed.empty())
            takeTyped(typed);
        FaceEdits edits(bench_.document);
        for (const SurfaceFace& face : faces_)
            edits.project(face, changed(face));
        bench_.document.apply({}, std::move(edits).take());
        shown_.projection = changed(leader_);
    }

    void draw(Sketch& sketch) const override { UvGizmo(shown_, sketch.view()).draw(sketch, handle_); }

    [[nodiscard]] QString readout() const override {
        if (handle_ == UvHandle::None)
            return Error::tr("%1, %2 repeats").arg(numberText(amount_.x), numberText(amount_.y));
        const Vec2 size = alignmentOf(shown_.projection, shown_.plane).size;
        return handle_ == UvHandle::Ring ? numberText(amount_.x) + u'°' : sizeText({size.x, size.y});
    }

    [[nodiscard]] QString hint() const override {
        if (handle_ == UvHandle::None)
            return Error::tr("Shift: along one axis · Type repeats · Esc: cancel");
        return handle_ == UvHandle::Ring ? Error::tr("Type degrees · Esc: cancel")
                                         : Error::tr("Type a factor · Esc: cancel");
    }

private:
    [[nodiscard]] Vec2 slide(const Pointer& pointer) const {
        Vec2 by = project(leader_.projection, now_) - project(leader_.projection, start_);
        if (pointer.shift)
            by[std::abs(by.x) < std::abs(by.y) ? 0 : 1] = 0;
        return {snapped(by.x, slideStep, bench_.settings), snapped(by.y, slideStep, bench_.settings)};
    }

    [[nodiscard]] Vec2 turn() const {
        const Vec3 from = start_ - pivot_;
        const Vec3 to = now_ - pivot_;
        const double angle = std::atan2(glm::dot(glm::cross(from, to), leader_.plane.normal), glm::dot(from, to));
        return {snapped(glm::degrees(angle), bench_.settings.angleStep, bench_.settings), 0};
    }

    [[nodiscard]] Vec2 stretch() const {
        const Vec3 arm = start_ - pivot_;
        const double factor = glm::dot(now_ - pivot_, arm) / std::max(glm::dot(arm, arm), 1e-12);
        return alongHandle(Vec2(std::max(snapped(factor, stretchStep, bench_.settings), stretchStep)));
    }

    [[nodiscard]] Vec2 alongHandle(const Vec2& factors) const {
        return {handle_ == UvHandle::Down ? 1 : factors.x, handle_ == UvHandle::Across ? 1 : factors.y};
    }

    void takeTyped(Typed typed) {
        if (handle_ == UvHandle::None || handle_ == UvHandle::Ring)
            amount_ = {typed[0], typed.size() > 1 ? typed[1] : 0};
        else if (typed.front() != 0 && typed.back() != 0)
            amount_ = alongHandle({typed.front(), typed.back()});
    }

    /// Faces in the leader's plane share its pivot, so that a texture that ran across them still does.
    [[nodiscard]] TextureProjection changed(const SurfaceFace& face) const {
        TextureProjection projection = face.projection;
        const Vec3 pivot = samePlane(face.plane, leader_.plane) ? pivot_ : face.centre();
        if (handle_ == UvHandle::Ring)
            return turned(projection, pivot, face.plane.normal, amount_.x);
        if (handle_ != UvHandle::None)
            return stretched(projection, pivot, amount_);
        projection.offset -= amount_;
        return projection;
    }

    Workbench& bench_;
    std::vector<SurfaceFace> faces_;
    SurfaceFace leader_;
    SurfaceFace shown_;
    UvHandle handle_;
    Vec3 pivot_;
    Vec3 start_;
    Vec3 now_;
    /// Repeats, factors or degrees, by the handle.
    Vec2 amount_{0};
};

} // namespace

UvGizmo::UvGizmo(const SurfaceFace& face, const View& view)
    : view_(view), centre_(face.centre()), normal_(face.plane.normal) {
    const auto steps = repeatSteps(face.projection, normal_);
    if (!steps || glm::dot(normal_, view.sightTo(centre_)) > -0.05 || !view.project(centre_))
        return;
    across_ = glm::normalize((*steps)[0]) * (uvArmPixels * view.pixelSize(centre_));
    down_ = glm::normalize((*steps)[1]) * glm::length(across_);
}

Vec3 UvGizmo::placeOf(UvHandle handle) const {
    if (handle == UvHandle::Both)
        return centre_ + (across_ + down_) * 0.7;
    return centre_ + (handle == UvHandle::Across ? across_ : down_);
}

Vec3 UvGizmo::onRing(int step) const {
    const double angle = glm::radians(360.0 * step / uvRingSteps);
    return centre_ + (across_ * std::cos(angle) + glm::cross(normal_, across_) * std::sin(angle)) * uvRingArms;
}

UvHandle UvGizmo::handleAt(const Vec2& pixel) const {
    if (across_ == Vec3(0))
        return UvHandle::None;
    for (const UvHandle handle : {UvHandle::Across, UvHandle::Down, UvHandle::Both})
        if (view_.pixelsTo(placeOf(handle), pixel) <= 1.5 * pickReach)
            return handle;
    for (int step = 0; step < uvRingSteps; ++step)
        if (view_.nearestOn(onRing(step), onRing(step + 1), pixel).pixels <= pickReach)
            return UvHandle::Ring;
    return UvHandle::None;
}

void UvGizmo::draw(Sketch& sketch, UvHandle active) const {
    if (across_ == Vec3(0))
        return;
    for (int step = 0; step < uvRingSteps; ++step)
        sketch.line(onRing(step), onRing(step + 1), active == UvHandle::Ring ? Role::Active : Role::AxisZ, 2);
    for (const auto& [handle, role] :
         {std::pair(UvHandle::Across, Role::AxisX), {UvHandle::Down, Role::AxisY}, {UvHandle::Both, Role::Handle}}) {
        if (handle != UvHandle::Both)
            sketch.line(centre_, placeOf(handle), role, 2);
        sketch.dot(placeOf(handle), handle == active ? Role::Active : role, 5, true);
    }
}

std::unique_ptr<Drag> uvDrag(Workbench& bench, SurfaceFace leader, UvHandle handle, const Pointer& press) {
    return std::make_unique<UvDrag>(bench, std::move(leader), handle, press);
}

} // namespace mortise
