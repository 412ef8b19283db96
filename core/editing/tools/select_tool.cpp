#include "core/editing/tools/select_tool.h"

#include "core/editing/prefab_commands.h"
#include "core/editing/selecting.h"
#include "core/editing/tools/handle_drag.h"
#include "core/editing/tools/transform_drag.h"

#include <algorithm>

namespace mortise {
namespace {

class BandDrag : public Drag {
public:
    BandDrag(const Pointer& press, std::function<void(const View&, Vec2, Vec2)> finish)
        : from_(press.pixel), to_(press.pixel), finish_(std::move(finish)) {}

    [[nodiscard]] QString label() const override { return {}; }
    void follow(const Pointer& pointer, Typed) override { to_ = pointer.pixel; }

    bool advance(const Pointer& pointer) override {
        finish_(pointer.view, from_, to_);
        return false;
    }

    void draw(Sketch& sketch) const override {
        if (!sketch.underPointer())
            return;
        const std::vector<Vec2> corners{from_, {to_.x, from_.y}, to_, {from_.x, to_.y}};
        sketch.overlay().polygons.push_back({corners, Role::Selected, 0.12});
        for (std::size_t i = 0; i < 4; ++i)
            sketch.overlay().lines.push_back({corners[i], corners[(i + 1) % 4], Role::Selected});
    }

    [[nodiscard]] QString hint() const override {
        return Error::tr("Release to select what is wholly inside · Esc: cancel");
    }

private:
    Vec2 from_;
    Vec2 to_;
    std::function<void(const View&, Vec2, Vec2)> finish_;
};

} // namespace

std::unique_ptr<Drag> bandDrag(const Pointer& press, std::function<void(const View&, Vec2, Vec2)> finish) {
    return std::make_unique<BandDrag>(press, std::move(finish));
}

void drillThrough(Workbench& bench, const Pointer& pointer, int steps) {
    std::vector<NodeKey> row;
    for (const Hit& hit : bench.picker.volumes(pointer.ray(), [](const Part& part) { return !part.locked; }))
        if (const NodeKey key = selectableOf(bench, bench.picker.part(hit.part).owner);
            std::ranges::count(row, key) == 0)
            row.push_back(key);
    if (row.empty())
        return;
    const auto selected = std::ranges::find_if(row, [&](NodeKey key) { return bench.selection.contains(key); });
    const std::ptrdiff_t next = selected == row.end() ? 0 : selected - row.begin() + steps;
    bench.selection.set({row[std::clamp<std::ptrdiff_t>(next, 0, std::ssize(row) - 1)]});
}

NodeKey SelectTool::nodeUnder(const Pointer& pointer) const {
    const std::optional<Hit> hit = bench_.picker.pick(pointer.view, pointer.pixel);
    return hit ? selectableOf(bench_, bench_.picker.part(hit->part).owner) : NodeKey::None;
}

std::optional<Vec3> SelectTool::grabbedPoint(const Pointer& pointer) const {
    const std::optional<Hit> seen = bench_.picker.pick(pointer.view, pointer.pixel);
    const auto selected = [&](const Part& part) { return !part.locked && isSelected(bench_, part); };
    if (seen && selected(bench_.picker.part(seen->part)))
        return seen->point;
    const std::vector<Hit> hits = bench_.picker.volumes(pointer.ray(), selected);
    const bool throughWalls = pointer.view.orthographic || pointer.view.seeThrough;
    if (hits.empty() || (seen && !throughWalls && hits.front().distance > seen->distance + 1e-4))
        return std::nullopt;
    return hits.front().point;
}

void SelectTool::hover(const std::optional<Pointer>& pointer) {
    face_ = pointer && pointer->shift ? pickFace(bench_, *pointer) : std::nullopt;
    const NodeKey key = pointer && !pointer->shift ? nodeUnder(*pointer) : NodeKey::None;
    if (std::exchange(hovered_, key) == key || key == NodeKey::None)
        return;
    const Transform toWorld = bench_.document.toWorld(key);
    hoveredBrush_ = placeBrush(key, bench_.document.sharedNode(key), toWorld);
    if (!hoveredBrush_)
        hoveredBounds_ = boundsOf(bench_.document, {&key, 1}, toWorld.inverse());
}

void SelectTool::click(const Pointer& pointer) {
    Selection& selection = bench_.selection;
    if (pointer.shift) {
        if (const auto picked = pickFace(bench_, pointer)) {
            const FaceKey face = picked->key();
            pointer.control ? selection.toggle(face) : selection.setFaces({face});
        }
    } else if (const NodeKey key = nodeUnder(pointer); key != NodeKey::None) {
        pointer.control ? selection.toggle(key) : selection.set({key});
    } else if (!pointer.control) {
        selection.clear();
    }
}

void SelectTool::doubleClick(const Pointer& pointer) {
    if (pointer.shift) {
        const std::optional<Hit> hit = bench_.picker.surface(pointer.ray());
        if (!hit)
            return;
        std::vector<FaceKey> faces = coplanarFaces(bench_, *hit);
        if (pointer.control)
            faces.insert(faces.end(), bench_.selection.faces().begin(), bench_.selection.faces().end());
        bench_.selection.setFaces(std::move(faces));
    } else if (const auto hit = bench_.picker.pick(pointer.view, pointer.pixel); hit && !pointer.control) {
        NodeKey inner = bench_.picker.part(hit->part).owner;
        const NodeKey outer = selectableOf(bench_, inner);
        if (inner == outer && std::holds_alternative<Instance>(bench_.document.node(outer).content))
            return commands::editPrefabAt(bench_, hit->part);
        while (inner != outer && bench_.document.parent(inner) != outer)
            inner = bench_.document.parent(inner);
        bench_.selection.set({inner});
    }
}

std::unique_ptr<Drag> SelectTool::beginDrag(const Pointer& press) {
    if (press.shift) {
        std::optional<PickedFace> picked = pickFace(bench_, press);
        if (picked && picked->surface)
            return sideDrag(bench_, *picked, press);
        return picked ? faceDrag(bench_, std::move(*picked), press) : nullptr;
    }
    if (const std::optional<Vec3> point = grabbedPoint(press))
        if (const auto frame = selectionFrame(bench_, bench_.settings.localAxes))
            return moveDrag(bench_, *frame, {.point = *point}, press);
    return bandDrag(press, [this, adds = press.control](const View& view, Vec2 from, Vec2 to) {
        std::vector<NodeKey> keys = nodesWithin(bench_, view, from, to);
        adds ? bench_.selection.add(keys) : bench_.selection.set(std::move(keys));
    });
}

bool SelectTool::wantsKey(const KeyPress& key) const {
    return key.kind == KeyPress::Kind::Escape && !bench_.selection.empty();
}

void SelectTool::key(const KeyPress&) {
    bench_.selection.clear();
}

void SelectTool::forget() {
    hovered_ = NodeKey::None;
    face_.reset();
}

void SelectTool::draw(Sketch& sketch) const {
    if (face_)
        sketch.face(face_->brush.cornersOf(face_->face), Role::Hover);
    if (hovered_ == NodeKey::None || bench_.selection.contains(hovered_))
        return;
    if (hoveredBrush_)
        sketch.outline(*hoveredBrush_, Role::Hover);
    else
        sketch.box(hoveredBounds_, bench_.document.toWorld(hovered_), Role::Hover, true);
}

QString SelectTool::hint() const {
    if (face_)
        return Error::tr(
            "Drag: push or pull the face · Ctrl+drag: extrude · Click: select it · Double click: all in its plane");
    if (bench_.selection.nodes().empty())
        return Error::tr("Click: select · Drag: box select · Shift+drag: push or pull a face");
    return Error::tr(
        "Drag: move · Ctrl+drag: duplicate · Ctrl+click: add · Double click: enter a group · Shift+drag: a face");
}

} // namespace mortise
