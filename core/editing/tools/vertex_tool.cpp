#include "core/editing/tools/vertex_tool.h"

#include "core/document/tidy_number.h"
#include "core/editing/selecting.h"
#include "core/editing/shapes/corner_editing.h"
#include "core/editing/tools/constraints.h"

#include <algorithm>
#include <numeric>
#include <set>

namespace mortise {
namespace {

/// More handles than these brushes have could not be told apart.
constexpr std::size_t mostBrushesWithHandles = 256;

class CornerDrag : public Drag {
public:
    CornerDrag(Workbench& bench, const Vec3& grabbed, const Vec3& leader, const Pointer& press)
        : bench_(bench), brushes_(brushesUnder(bench.document, editableTops(bench))),
          cages_(cagesUnder(bench.document, editableTops(bench))), corners_(bench.corners), leader_(leader),
          constraint_(grabbed, press) {}

    [[nodiscard]] QString label() const override { return Error::tr("Move corners"); }

    void follow(const Pointer& pointer, Typed typed) override {
        const Vec3 mouse = constraint_.offset(pointer);
        Vec3 offset = typed.size() == 1 ? nearestAxis(mouse) * typed[0] : Vec3(0);
        for (std::size_t axis = 0; typed.size() > 1 && axis < std::min<std::size_t>(typed.size(), 3); ++axis)
            offset[static_cast<int>(axis)] = typed[axis];
        if (typed.empty())
            offset = snappedOffset(pointer.shift ? mouse * glm::abs(nearestAxis(mouse)) : mouse, pointer);
        if (offset == offset_)
            return;
        bench_.document.apply({}, movingCorners(brushes_, cages_, corners_, offset));
        offset_ = offset;
    }

    bool advance(const Pointer&) override {
        bench_.corners = corners_;
        for (Vec3& corner : bench_.corners)
            corner += offset_;
        return false;
    }

    void draw(Sketch& sketch) const override {
        const auto moved = [&](const Vec3& corner) { return isAmong(corner, corners_) ? corner + offset_ : corner; };
        for (const PlacedCage& cage : cages_)
            for (const Subdivision::Crease& edge : cage.edges())
                sketch.line(moved(cage.corner(edge.from)), moved(cage.corner(edge.to)), Role::Guide, 1);
        for (const Vec3& corner : corners_) {
            sketch.line(corner, corner + offset_, Role::Guide, 1, true);
            sketch.dot(corner + offset_, Role::Active, 5);
        }
    }

    [[nodiscard]] QString readout() const override {
        const Vec3 place = leader_ + offset_;
        return QStringLiteral("X %1   Y %2   Z %3").arg(numberText(place.x), numberText(place.y), numberText(place.z));
    }

    [[nodiscard]] QString hint() const override {
        return Error::tr("Alt: up and down · Shift: one axis · Type a distance · Esc: cancel");
    }

private:
    /// The leading corner lands on the grid, along the axes that it is moved along.
    [[nodiscard]] Vec3 snappedOffset(const Vec3& mouse, const Pointer& pointer) const {
        if (bench_.settings.snapTarget == SnapTarget::Vertex) {
            const auto others = [&](const Part& part) { return !isSelected(bench_, part); };
            if (const auto target = bench_.picker.corner(pointer.view, pointer.pixel, others))
                return tidy(*target - leader_);
        }
        Vec3 offset = tidy(snapped(leader_ + mouse, bench_.settings) - leader_);
        for (int axis = 0; axis < 3; ++axis)
            if (std::abs(mouse[axis]) < std::abs(mouse[axis] - offset[axis]))
                offset[axis] = 0;
        return offset;
    }

    Workbench& bench_;
    std::vector<PlacedBrush> brushes_;
    std::vector<PlacedCage> cages_;
    std::vector<Vec3> corners_;
    Vec3 leader_;
    FreeConstraint constraint_;
    Vec3 offset_{0};
};

} // namespace

const std::vector<VertexTool::Handle>& VertexTool::handles() const {
    if (handles_)
        return *handles_;
    handles_.emplace();
    const auto add = [&](std::vector<Vec3> corners) {
        const Vec3 middle =
            std::accumulate(corners.begin(), corners.end(), Vec3(0)) / static_cast<double>(corners.size());
        handles_->push_back({middle, std::move(corners)});
    };
    for (const PlacedBrush& brush : brushesUnder(bench_.document, editableTops(bench_), mostBrushesWithHandles)) {
        for (const ConvexShape::Face& face : brush.shape.faces)
            add(brush.cornersOf(face.plane));
        for (const PlacedBrush::Edge& edge : brush.edges())
            add({edge.ends[0], edge.ends[1]});
        for (const Vec3& corner : brush.shape.corners)
            add({corner});
    }
    for (const PlacedCage& cage : cagesUnder(bench_.document, editableTops(bench_))) {
        for (const PolygonMesh::Face& face : cage.polygons.faces)
            add(cage.cornersOf(face));
        for (const Subdivision::Crease& edge : cage.edges()) {
            add({cage.corner(edge.from), cage.corner(edge.to)});
            handles_->back().sharpness = edge.sharpness;
        }
        for (const std::uint32_t vertex : std::set(cage.polygons.corners.begin(), cage.polygons.corners.end()))
            add({cage.corner(vertex)});
    }
    // An undo may have taken away corners that were selected.
    std::erase_if(bench_.corners, [&](const Vec3& corner) {
        return std::ranges::none_of(*handles_, [&](const Handle& handle) { return isAmong(corner, handle.corners); });
    });
    return *handles_;
}

std::optional<VertexTool::Handle> VertexTool::handleUnder(const Pointer& pointer) const {
    const View& view = pointer.view;
    const auto rank = [&](const Handle& handle) {
        return std::tuple(std::round(view.pixelsTo(handle.point, pointer.pixel)), handle.corners.size(),
                          glm::dot(handle.point, view.forward));
    };
    const auto nearest = std::ranges::min_element(handles(), {}, rank);
    if (pointer.shift || nearest == handles().end() || std::get<0>(rank(*nearest)) > pickReach + 3)
        return std::nullopt;
    Handle found = *nearest;
    for (const Handle& other : handles())
        if (view.orthographic && other.corners.size() == nearest->corners.size() &&
            view.pixelsTo(other.point, *view.project(found.point)) < 0.01)
            found.corners.insert(found.corners.end(), other.corners.begin(), other.corners.end());
    return found;
}

bool VertexTool::isChosen(const Handle& handle) const {
    return std::ranges::all_of(handle.corners, [&](const Vec3& corner) { return isAmong(corner, bench_.corners); });
}

void VertexTool::choose(std::span<const Vec3> corners, bool adds) {
    if (!adds)
        bench_.corners.clear();
    for (const Vec3& corner : corners)
        if (!isAmong(corner, bench_.corners))
            bench_.corners.push_back(corner);
}

void VertexTool::hover(const std::optional<Pointer>& pointer) {
    hot_ = pointer ? handleUnder(*pointer) : std::nullopt;
    SelectTool::hover(hot_ ? std::nullopt : pointer);
}

void VertexTool::click(const Pointer& pointer) {
    const std::optional<Handle> handle = handleUnder(pointer);
    if (handle && pointer.control && isChosen(*handle))
        std::erase_if(bench_.corners, [&](const Vec3& corner) { return isAmong(corner, handle->corners); });
    else if (handle)
        choose(handle->corners, pointer.control);
    else if (!bench_.corners.empty() && !pointer.control)
        bench_.corners.clear();
    else
        SelectTool::click(pointer);
}

void VertexTool::doubleClick(const Pointer& pointer) {
    if (!handleUnder(pointer))
        SelectTool::doubleClick(pointer);
}

std::unique_ptr<Drag> VertexTool::beginDrag(const Pointer& press) {
    if (press.shift || handles().empty())
        return SelectTool::beginDrag(press);
    if (const std::optional<Handle> handle = handleUnder(press)) {
        if (!isChosen(*handle))
            choose(handle->corners, press.control);
        return std::make_unique<CornerDrag>(bench_, handle->point, handle->corners.front(), press);
    }
    return bandDrag(press, [this, adds = press.control](const View& view, Vec2 from, Vec2 to) {
        std::vector<Vec3> inside;
        for (const Handle& handle : handles()) {
            const std::optional<Vec2> pixel = view.project(handle.point);
            if (handle.corners.size() == 1 && pixel &&
                glm::clamp(*pixel, glm::min(from, to), glm::max(from, to)) == *pixel)
                inside.push_back(handle.point);
        }
        choose(inside, adds);
    });
}

void VertexTool::key(const KeyPress& key) {
    if (bench_.corners.empty())
        SelectTool::key(key);
    bench_.corners.clear();
}

void VertexTool::forget() {
    SelectTool::forget();
    hot_.reset();
    handles_.reset();
}

void VertexTool::draw(Sketch& sketch) const {
    SelectTool::draw(sketch);
    for (const Handle& handle : handles()) {
        const std::size_t count = handle.corners.size();
        const bool chosen = isChosen(handle);
        const bool crease = handle.sharpness > 0;
        if (handle.sharpness)
            sketch.line(handle.corners[0], handle.corners[1], crease ? Role::Handle : Role::Guide, crease ? 2 : 1);
        if (chosen && crease)
            sketch.label(handle.point, numberText(*handle.sharpness), Role::Active);
        if (chosen && count == 2)
            sketch.line(handle.corners[0], handle.corners[1], Role::Active, 2.5);
        sketch.dot(handle.point,
                   chosen       ? Role::Active
                   : count == 1 ? Role::Handle
                                : Role::Guide,
                   count == 1 ? 4.5 : 3, count > 2);
    }
    if (!hot_)
        return;
    sketch.dot(hot_->point, Role::Active, 6.5);
    for (const Vec3& corner : hot_->corners)
        sketch.dot(corner, Role::Active, 5);
}

QString VertexTool::hint() const {
    if (hoversFace())
        return SelectTool::hint();
    if (bench_.selection.empty())
        return Error::tr("Click a brush to edit its corners, edges and faces");
    return Error::tr("Drag a corner, an edge or a face · Ctrl+click: add · Drag on nothing: box select corners");
}

} // namespace mortise
