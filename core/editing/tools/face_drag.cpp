#include "core/editing/tools/face_drag.h"

#include "core/document/node_check.h"
#include "core/document/tidy_number.h"
#include "core/editing/selecting.h"
#include "core/editing/shapes/corner_editing.h"
#include "core/editing/shapes/reshaping.h"
#include "core/editing/tools/constraints.h"
#include "core/editing/tools/edit_steps.h"

#include <algorithm>

namespace mortise {
namespace {

/// A selection of more brushes than this is not searched for edges at each move of the mouse.
constexpr std::size_t mostOutlinedBrushes = 64;

std::optional<PickedFace> faceByOutline(std::span<const PlacedBrush> brushes, const Pointer& pointer) {
    std::optional<PickedFace> best;
    double fewest = pickReach;
    for (const PlacedBrush& brush : brushes) {
        for (const PlacedBrush::Edge& edge : brush.edges()) {
            const View::Nearest nearest = pointer.view.nearestOn(edge.ends[0], edge.ends[1], pointer.pixel);
            if (nearest.pixels >= fewest)
                continue;
            const auto seen = [&](std::uint32_t face) {
                return glm::dot(brush.worldPlane(face).normal, pointer.view.sightTo(nearest.point)) < -1e-6;
            };
            if (seen(edge.faces[0]) == seen(edge.faces[1]))
                continue;
            fewest = nearest.pixels;
            best = {brush, edge.faces[seen(edge.faces[0]) ? 1 : 0], nearest.point};
        }
    }
    return best;
}

/// The least distance that moves each corner of a slanted face along its edge by whole grid steps.
double stepThatKeepsCorners(const PlacedBrush& brush, std::uint32_t face, double grid) {
    const Vec3 normal = brush.worldPlane(face).normal;
    const std::vector<Vec3> corners = brush.cornersOf(face);
    std::vector<Vec3> slides;
    for (const PlacedBrush::Edge& edge : brush.edges())
        if (const Vec3 along = edge.ends[1] - edge.ends[0];
            isAmong(edge.ends[0], corners) != isAmong(edge.ends[1], corners))
            slides.push_back(along / glm::dot(along, normal) / grid);
    if (slides.empty())
        return grid;
    const double unit = 1 / largestComponent(glm::abs(slides.front()));
    for (int count = 1; count <= 64 && count * unit <= 8 * grid; ++count) {
        const auto whole = [&](const Vec3& slide) {
            return samePlace(slide * (count * unit), glm::round(slide * (count * unit)));
        };
        if (std::ranges::all_of(slides, whole))
            return count * unit;
    }
    return grid;
}

class FaceDrag : public Drag {
public:
    FaceDrag(Workbench& bench, PickedFace picked, const Pointer& press)
        : bench_(bench), plane_(picked.brush.worldPlane(picked.face)), axis_(picked.point, plane_.normal, press),
          extrudes_(press.control), extruded_(bench),
          step_(extrudes_ ? bench.settings.grid
                          : stepThatKeepsCorners(picked.brush, picked.face, bench.settings.grid)) {
        gatherCoplanar(std::move(picked));
    }

    [[nodiscard]] QString label() const override {
        return extrudes_ ? Error::tr("Extrude face") : Error::tr("Move face");
    }

    void follow(const Pointer& pointer, Typed typed) override {
        const double mouse = axis_.distance(pointer);
        const double distance = typed.empty() ? snappedDistance(mouse) : typed[0] * (mouse < 0 ? -1 : 1);
        if (distance == distance_)
            return;
        checkRange({axis_.origin(), axis_.origin()}, {.translation = plane_.normal * distance});
        extrudes_ ? extrude(distance) : push(distance);
        distance_ = distance;
    }

    void draw(Sketch& sketch) const override {
        const Vec3 offset = plane_.normal * distance_;
        for (const PickedFace& each : faces_) {
            std::vector<Vec3> corners = each.brush.cornersOf(each.face);
            sketch.face(corners, Role::Guide, 0);
            for (Vec3& corner : corners)
                corner += offset;
            sketch.face(corners, Role::Active, 0.15);
        }
        const Vec3 steering = axis_.steering(sketch.view()) * sketch.view().pixelSize(axis_.origin()) * 36.0;
        sketch.arrow(axis_.origin() + offset, axis_.origin() + offset + steering, Role::Active, 1.5);
        sketch.arrow(axis_.origin() + offset, axis_.origin() + offset - steering, Role::Active, 1.5);
    }

    [[nodiscard]] QString readout() const override {
        if (extrudes_)
            return lengthText(distance_);
        double depth = 0;
        for (const Vec3& corner : faces_.front().brush.shape.corners)
            depth = std::max(depth, -plane_.heightOf(corner));
        return Error::tr("%1   size %2").arg(lengthText(distance_), lengthText(depth + distance_));
    }

    [[nodiscard]] QString hint() const override {
        return extrudes_
                   ? Error::tr("Out makes more of the brush, in makes its opposite · Type a distance · Esc: cancel")
                   : Error::tr("Push or pull the face · Type a distance · Esc: cancel");
    }

private:
    void gatherCoplanar(PickedFace picked) {
        const Selection& selection = bench_.selection;
        const NodeKey key = picked.brush.key;
        const bool together = selection.contains(FaceKey{key, picked.face}) || selection.covering(key) != NodeKey::None;
        faces_.push_back(std::move(picked));
        if (!together)
            return;
        for (const PlacedBrush& brush : brushesUnder(bench_.document, editableTops(bench_))) {
            for (const ConvexShape::Face& face : brush.shape.faces) {
                const bool chosen = selection.faces().empty() || selection.contains(FaceKey{brush.key, face.plane});
                if (brush.key != key && chosen && samePlane(brush.worldPlane(face.plane), plane_))
                    faces_.push_back({brush, face.plane});
            }
        }
    }

    /// A face that lies square to the grid lands on it, wherever it began.
    [[nodiscard]] double snappedDistance(double distance) const {
        if (!isAxis(plane_.normal) || !bench_.settings.snap)
            return snapped(distance, step_, bench_.settings);
        const double landing =
            tidy(snapped(plane_.offset + distance, bench_.settings.grid, bench_.settings) - plane_.offset);
        return std::abs(distance) < std::abs(distance - landing) ? 0 : landing;
    }

    void push(double distance) {
        std::vector<Edit> edits;
        for (const auto& [brush, face, point, surface] : faces_) {
            std::vector<Plane> planes = brush.planes;
            const Vec3 shift = brush.toWorld.inverse().direction(plane_.normal * distance);
            planes[face].offset = tidy(planes[face].offset + glm::dot(planes[face].normal, shift));
            const std::optional<Node> node = distance == 0 ? *brush.node : withPlanes(*brush.node, std::move(planes));
            if (!node)
                throw Error(Error::tr("%1 would have no volume").arg(describe(*brush.node)));
            edits.emplace_back(SetNode{brush.key, *node});
        }
        bench_.document.apply({}, std::move(edits));
    }

    void extrude(double distance) {
        if (places_.empty()) {
            std::ranges::stable_sort(
                faces_, {}, [&](const PickedFace& each) { return bench_.document.indexInParent(each.brush.key); });
            for (const PickedFace& each : faces_)
                places_.push_back(besides(bench_.document, each.brush.key, {}));
        }
        std::vector<AddNode> additions;
        for (std::size_t i = 0; i < faces_.size(); ++i) {
            std::vector<Vec3> corners = faces_[i].brush.cornersOf(faces_[i].face);
            for (const Vec3& corner : std::vector(corners))
                corners.push_back(corner + plane_.normal * distance);
            std::optional<Node> node = withWorldCorners(faces_[i].brush, std::move(corners));
            if (!node)
                continue;
            node->name.clear();
            node->operation =
                (node->operation == Operation::Subtract) == (distance < 0) ? Operation::Add : Operation::Subtract;
            additions.push_back({places_[i].parent, places_[i].index, treeOf(std::move(*node))});
        }
        extruded_.show(additions);
    }

    Workbench& bench_;
    Plane plane_;
    AxisConstraint axis_;
    bool extrudes_;
    ProvisionalNodes extruded_;
    double step_;
    std::vector<PickedFace> faces_;
    /// Where each face's extrusion goes, from before any was added.
    std::vector<AddNode> places_;
    double distance_ = 0;
};

} // namespace

std::optional<PickedFace> pickFace(const Workbench& bench, const Pointer& pointer) {
    const std::vector<NodeKey> keys =
        bench.selection.nodes().size() > mostOutlinedBrushes ? std::vector<NodeKey>() : editableTops(bench);
    if (auto picked = faceByOutline(brushesUnder(bench.document, keys, mostOutlinedBrushes), pointer))
        return picked;

    // The level may be behind, and then its face numbers mean nothing to the document's brush.
    const auto current = [&](const Part& part) {
        return !part.locked && bench.document.sharedNode(part.key) == part.node;
    };
    if (pointer.view.orthographic) {
        View wires = pointer.view;
        wires.seeThrough = true;
        const auto plain = [&](const Part& part) { return current(part) && !part.piece(); };
        const std::optional<Hit> edge = bench.picker.outline(wires, pointer.pixel, plain);
        if (const auto brush = edge ? placeBrush(bench.picker.part(edge->part)) : std::nullopt)
            if (auto picked = faceByOutline({&*brush, 1}, pointer))
                return picked;
    }
    const std::optional<Hit> hit = bench.picker.surface(pointer.ray(), current);
    auto brush = hit ? placeBrush(bench.picker.part(hit->part)) : std::nullopt;
    if (!brush)
        return std::nullopt;
    const bool ofGenerator = bench.picker.part(hit->part).piece() != nullptr;
    return PickedFace{std::move(*brush), hit->planeIndex, hit->point, ofGenerator ? hit->face : std::nullopt};
}

std::unique_ptr<Drag> faceDrag(Workbench& bench, PickedFace picked, const Pointer& press) {
    return std::make_unique<FaceDrag>(bench, std::move(picked), press);
}

} // namespace mortise
