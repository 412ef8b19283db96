#include "core/editing/tools/clip_tool.h"

#include "core/editing/selecting.h"
#include "core/editing/shapes/reshaping.h"
#include "core/editing/tools/drawing_surface.h"
#include "core/editing/tools/edit_steps.h"

#include <algorithm>

namespace mortise {

class ClipTool::PointDrag : public Drag {
public:
    PointDrag(ClipTool& tool, std::size_t index, std::vector<Mark> before)
        : tool_(tool), index_(index), before_(std::move(before)) {}
    PointDrag(const PointDrag&) = delete;
    PointDrag& operator=(const PointDrag&) = delete;

    /// The marks are no part of the document, so a cancelled drag puts them back itself.
    ~PointDrag() override {
        if (before_)
            tool_.marks_ = std::move(*before_);
        tool_.halves_.reset();
    }

    [[nodiscard]] QString label() const override { return {}; }

    void follow(const Pointer& pointer, Typed) override {
        Mark& mark = tool_.marks_[index_];
        const Mark under = tool_.markUnder(pointer).value_or(mark);
        if (under.point != mark.point)
            tool_.halves_.reset();
        mark = under;
    }

    bool advance(const Pointer&) override {
        before_.reset();
        return false;
    }

    void draw(Sketch& sketch) const override { tool_.draw(sketch); }
    [[nodiscard]] QString hint() const override { return Error::tr("Release to place the point · Esc: cancel"); }

private:
    ClipTool& tool_;
    std::size_t index_;
    std::optional<std::vector<Mark>> before_;
};

std::optional<ClipTool::Mark> ClipTool::markUnder(const Pointer& pointer) const {
    DrawingSurface surface = drawingSurfaceUnder(bench_, pointer);
    // Past the edge of a brush, the line goes on in the plane where it began.
    if (surface.owner == NodeKey::None && !marks_.empty() && !pointer.view.orthographic) {
        const Mark& first = marks_.front();
        surface.axis = dominantAxis(first.normal);
        surface.height = first.point[surface.axis];
    }
    const std::optional<Vec3> point = surface.pointUnder(pointer);
    if (!point)
        return std::nullopt;
    return Mark{surface.toWorld.point(surface.snappedOnIt(*point, bench_.settings)), surface.normal()};
}

std::optional<Plane> ClipTool::plane() const {
    if (marks_.size() < 2)
        return std::nullopt;
    const Vec3 origin = marks_[0].point;
    const Vec3 along = marks_[1].point - origin;
    for (const Vec3& across : {marks_.back().point - origin, marks_[0].normal, marks_[1].normal})
        if (const Vec3 normal = glm::cross(along, across); glm::length(normal) > 1e-9)
            return Plane::through(origin, normal);
    return std::nullopt;
}

const std::vector<ClipTool::Halves>& ClipTool::halves() const {
    if (halves_)
        return *halves_;
    halves_.emplace();
    const std::optional<Plane> knife = plane();
    if (!knife)
        return *halves_;
    for (PlacedBrush& brush : brushesUnder(bench_.document, editableTops(bench_))) {
        const Plane own = tidy(brush.toWorld.inverse().plane(*knife));
        Halves both{std::move(brush)};
        for (std::size_t side = 0; side < 2; ++side) {
            std::vector<Plane> planes = both.brush.planes;
            planes.push_back(side == 0 ? own.flipped() : own);
            both.nodes[side] = withPlanes(*both.brush.node, std::move(planes));
        }
        halves_->push_back(std::move(both));
    }
    return *halves_;
}

bool ClipTool::keeps(std::size_t side) const {
    return keep_ == Keep::Both || static_cast<std::size_t>(keep_) == side;
}

bool ClipTool::addMark(const Pointer& pointer) {
    if (bench_.selection.empty())
        SelectTool::click(pointer);
    if (marks_.size() == 3)
        marks_.clear();
    const std::optional<Mark> mark = markUnder(pointer);
    if (!mark || (!marks_.empty() && samePlace(marks_.back().point, mark->point)))
        return false;
    marks_.push_back(*mark);
    halves_.reset();
    return true;
}

void ClipTool::cut() {
    const auto isCut = [](const Halves& both) { return both.nodes[0] && both.nodes[1]; };
    if (!std::ranges::any_of(halves(), isCut))
        throw Error(Error::tr("the plane cuts no selected brush"));
    const Document& document = bench_.document;
    std::vector<Edit> edits;
    // From the end, so that the places of those before stay right.
    for (const Halves& both : std::vector(halves().rbegin(), halves().rend())) {
        const NodeKey key = both.brush.key;
        if (!isCut(both)) {
            if (!keeps(both.nodes[0] ? 0 : 1))
                edits.emplace_back(RemoveNode{key});
            continue;
        }
        if (keep_ == Keep::Both && both.brush.node->operation == Operation::Intersect)
            throw Error(Error::tr("an intersecting brush cannot be split in two, since nothing lies in both halves"));
        edits.emplace_back(SetNode{key, *both.nodes[keeps(0) ? 0 : 1]});
        if (keep_ == Keep::Both)
            edits.emplace_back(besides(document, key, treeOf(*both.nodes[1])));
    }
    bench_.selection.add(bench_.document.apply(Error::tr("Clip"), std::move(edits)));
    marks_.clear();
    halves_.reset();
}

void ClipTool::hover(const std::optional<Pointer>& pointer) {
    const bool selects = pointer && (pointer->shift || pointer->control);
    SelectTool::hover(selects || bench_.selection.empty() ? pointer : std::nullopt);
    next_ = pointer && !selects ? markUnder(*pointer) : std::nullopt;
}

void ClipTool::click(const Pointer& pointer) {
    if (pointer.shift || pointer.control)
        SelectTool::click(pointer);
    else
        addMark(pointer);
}

std::unique_ptr<Drag> ClipTool::beginDrag(const Pointer& press) {
    if (press.shift)
        return SelectTool::beginDrag(press);
    next_.reset();
    std::vector<Mark> before = marks_;
    for (std::size_t i = 0; i < marks_.size(); ++i)
        if (press.view.pixelsTo(marks_[i].point, press.pixel) <= 2 * pickReach)
            return std::make_unique<PointDrag>(*this, i, std::move(before));
    marks_.clear();
    if (!addMark(press))
        return nullptr;
    marks_.push_back(marks_.back());
    return std::make_unique<PointDrag>(*this, 1, std::move(before));
}

bool ClipTool::wantsKey(const KeyPress& key) const {
    return key.kind == KeyPress::Kind::Tab || (key.kind != KeyPress::Kind::Character && !marks_.empty()) ||
           SelectTool::wantsKey(key);
}

void ClipTool::key(const KeyPress& key) {
    if (key.kind == KeyPress::Kind::Tab)
        keep_ = static_cast<Keep>((static_cast<int>(keep_) + 1) % 3);
    else if (marks_.empty())
        SelectTool::key(key);
    else if (key.kind == KeyPress::Kind::Enter)
        cut();
    else
        marks_.resize(key.kind == KeyPress::Kind::Backspace ? marks_.size() - 1 : 0);
    halves_.reset();
}

void ClipTool::forget() {
    SelectTool::forget();
    halves_.reset();
}

void ClipTool::draw(Sketch& sketch) const {
    SelectTool::draw(sketch);
    for (const auto& [brush, nodes] : halves()) {
        const Transform parentToWorld = brush.toWorld * brush.node->placement.transform().inverse();
        for (std::size_t side = 0; side < 2; ++side) {
            const auto half = nodes[side] ? placeBrush(brush.key, treeOf(*nodes[side]).node,
                                                       parentToWorld * nodes[side]->placement.transform())
                                          : std::nullopt;
            if (!half)
                continue;
            sketch.outline(*half, keeps(side) ? Role::Add : Role::Subtract, !keeps(side));
            for (const ConvexShape::Face& face : half->shape.faces)
                if (side == 1 && samePlane(half->worldPlane(face.plane), plane()->normalised()))
                    sketch.face(half->cornersOf(face.plane), Role::Active);
            Bounds bounds;
            for (const Vec3& corner : half->shape.corners)
                bounds.include(corner);
            if (!keeps(side) && halves().size() == 1)
                sketch.label(bounds.centre(), Error::tr("cut away"), Role::Subtract);
        }
    }
    for (std::size_t i = 0; i < marks_.size(); ++i) {
        sketch.line(marks_[i].point, marks_[(i + 1) % marks_.size()].point, Role::Active);
        sketch.dot(marks_[i].point, Role::Active, 5);
    }
    if (next_ && sketch.underPointer())
        sketch.dot(next_->point, Role::Hover);
}

QString ClipTool::hint() const {
    if (hoversFace())
        return SelectTool::hint();
    if (!plane())
        return Error::tr("Drag a line across the selection, or click two or three points · Ctrl+click: select");
    const std::array kept{Error::tr("the front"), Error::tr("the back"), Error::tr("both sides")};
    return Error::tr("Enter: clip, keeping %1 · Tab: front, back or both · Drag a point to move it · Esc: start again")
        .arg(kept[static_cast<std::size_t>(keep_)]);
}

} // namespace mortise
