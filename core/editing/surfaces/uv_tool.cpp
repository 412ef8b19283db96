#include "core/editing/surfaces/uv_tool.h"

#include "core/editing/surface_commands.h"

namespace mortise {

std::optional<SurfaceFace> UvTool::faceUnder(const Pointer& pointer) const {
    const std::optional<Hit> hit = bench_.picker.surface(pointer.ray(), [](const Part& part) { return !part.locked; });
    return hit && !bench_.picker.part(hit->part).mesh ? surfaceFaceOf(bench_, *hit) : std::nullopt;
}

std::optional<SurfaceFace> UvTool::leadingFace() const {
    const std::vector<FaceKey>& faces = bench_.selection.faces();
    if (faces.empty())
        return std::nullopt;
    if (!clicked_ || !bench_.selection.contains(clicked_->key))
        return surfaceFaceOf(bench_, faces.front());
    // The face of a prefab is in many places, and the handles belong where it was clicked.
    const Ray towards{clicked_->centre() + clicked_->plane.normal * 1e-3, -clicked_->plane.normal};
    const auto hit = bench_.picker.surface(
        towards, [&](const Part& part) { return part.key == clicked_->key.node && part.toWorld == clicked_->toWorld; });
    return hit && hit->face == clicked_->key.face ? surfaceFaceOf(bench_, *hit) : surfaceFaceOf(bench_, clicked_->key);
}

UvHandle UvTool::handleUnder(const Pointer& pointer) const {
    const std::optional<SurfaceFace> face = leadingFace();
    return face && !pointer.shift && !pointer.alt ? UvGizmo(*face, pointer.view).handleAt(pointer.pixel)
                                                  : UvHandle::None;
}

void UvTool::hover(const std::optional<Pointer>& pointer) {
    hovered_ = pointer ? handleUnder(*pointer) : UvHandle::None;
    std::optional<Pointer> onFaces = hovered_ == UvHandle::None ? pointer : std::nullopt;
    // The highlight would veil the texture that is being aligned.
    const std::optional<Hit> hit = onFaces ? bench_.picker.surface(onFaces->ray()) : std::nullopt;
    if (hit && !onFaces->shift && bench_.selection.contains(FaceKey{bench_.picker.part(hit->part).key, *hit->face}))
        onFaces.reset();
    if (onFaces)
        onFaces->shift = true;
    SelectTool::hover(onFaces);
}

void UvTool::click(const Pointer& pointer) {
    if (handleUnder(pointer) != UvHandle::None)
        return;
    const std::optional<SurfaceFace> face = faceUnder(pointer);
    if (!face)
        return pointer.control ? void() : bench_.selection.clear();
    if (const auto source = pointer.alt ? leadingFace() : std::nullopt; source && source->key != face->key)
        commands::wrapTexture(bench_, *source, *face);
    pointer.control ? bench_.selection.toggle(face->key) : bench_.selection.setFaces({face->key});
    clicked_ = face;
}

void UvTool::doubleClick(const Pointer& pointer) {
    if (pointer.shift)
        SelectTool::doubleClick(pointer);
    else if (!pointer.control && !pointer.alt && !bench_.selection.faces().empty())
        commands::fitTextures(bench_, {1, 1});
}

std::unique_ptr<Drag> UvTool::beginDrag(const Pointer& press) {
    if (press.shift)
        return SelectTool::beginDrag(press);
    if (const UvHandle handle = handleUnder(press); handle != UvHandle::None)
        return uvDrag(bench_, *leadingFace(), handle, press);
    const std::optional<SurfaceFace> face = faceUnder(press);
    if (!face)
        return nullptr;
    if (!bench_.selection.contains(face->key))
        bench_.selection.setFaces({face->key});
    clicked_ = face;
    return uvDrag(bench_, *face, UvHandle::None, press);
}

void UvTool::forget() {
    SelectTool::forget();
    hovered_ = UvHandle::None;
}

void UvTool::draw(Sketch& sketch) const {
    SelectTool::draw(sketch);
    if (const std::optional<SurfaceFace> face = leadingFace())
        UvGizmo(*face, sketch.view()).draw(sketch, hovered_);
}

QString UvTool::hint() const {
    if (hovered_ != UvHandle::None)
        return hovered_ == UvHandle::Ring ? Error::tr("Drag: turn the texture")
                                          : Error::tr("Drag: stretch the texture");
    if (bench_.selection.faces().empty())
        return Error::tr("Click: select a face · Drag: slide its texture · Double click: fit it");
    return Error::tr("Drag: slide · Double click: fit · Alt+click: wrap onto another face · Ctrl+click: add a face");
}

} // namespace mortise
