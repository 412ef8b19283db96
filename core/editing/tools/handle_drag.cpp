#include "core/editing/tools/handle_drag.h"

#include "core/editing/shapes/placing.h"
#include "core/editing/tools/constraints.h"

namespace mortise {
namespace {

bool hasSize(const Generator& generator) {
    return generator.parameters().find("size") != nullptr;
}

class HandleDrag : public Drag {
public:
    HandleDrag(Workbench& bench, NodeKey key, const ShapeHandle& handle, const Vec3& grabbed, const Pointer& press)
        : bench_(bench), key_(key), node_(bench.document.node(key)), handle_(handle),
          toWorld_(bench.document.toWorld(key) * handle.space),
          children_(bench.document, handle.parameter ? std::span<const NodeKey>() : bench.document.children(key)),
          bends_(press.alt && handle.isOnOutline() && handle.kind == ShapeHandle::Kind::Middle) {
        if (handle.way != Vec3(0))
            slide_.emplace(grabbed, glm::normalize(toWorld_.direction(handle.way)), press);
        else if (handle.isOnOutline())
            free_.emplace(grabbed, press, toWorld_.plane({{0, 0, 1}, 0}).normalised().normal);
        else
            free_.emplace(grabbed, press);
    }

    [[nodiscard]] QString label() const override { return Error::tr("Change shape"); }

    void follow(const Pointer& pointer, Typed typed) override {
        const Vec3 point = slide_ ? slidPoint(pointer, typed) : freePoint(pointer);
        const double angleStep = bench_.settings.snap ? bench_.settings.angleStep : 1;
        Node node = bends_ ? withEdgeBent(node_, handle_, point, angleStep) : withHandleAt(node_, handle_, point);
        Document& document = bench_.document;
        if (node == document.node(key_))
            return;
        document.rewind();
        if (node == node_)
            return;
        std::vector<Edit> edits =
            children_.editsToStayUnder(document.toWorld(document.parent(key_)) * node.placement.transform());
        edits.emplace_back(SetNode{key_, std::move(node)});
        document.apply({}, std::move(edits));
    }

    void draw(Sketch& sketch) const override {
        if (slide_)
            sketch.guide(slide_->origin(), slide_->direction(), Role::Guide);
        drawHandles(sketch, *generatorOf(bench_.document.node(key_)), bench_.document.toWorld(key_));
    }

    [[nodiscard]] QString readout() const override {
        if (!handle_.parameter)
            return {};
        const ParameterValue& value = generatorOf(bench_.document.node(key_))->parameters()[handle_.parameter->name];
        if (const auto* vector = std::get_if<Vec3>(&value))
            return sizeText({vector->x, vector->y, vector->z});
        if (const auto* number = std::get_if<double>(&value))
            return handle_.parameter->type == Parameter::Type::Length ? lengthText(*number) : numberText(*number);
        if (bends_)
            return numberText(std::abs(std::get<Outline>(value)[handle_.ring][handle_.index].arc)) + u'°';
        return {};
    }

    [[nodiscard]] QString hint() const override {
        if (slide_)
            return Error::tr("Release to keep · Or type the value, then Enter · Esc: cancel");
        return handle_.isOnOutline() ? Error::tr("Drop a corner on another to remove it · Esc: cancel")
                                     : Error::tr("Alt: up and down · Esc: cancel");
    }

private:
    /// What is typed is the new value, not the change.
    Vec3 slidPoint(const Pointer& pointer, Typed typed) {
        const bool isSide = handle_.kind == ShapeHandle::Kind::Side;
        if (!typed.empty())
            return handle_.way * (typed[0] - (isSide ? glm::length(handle_.at) : 0));
        // Within a shape's size, a length is a wall or the like, and finer than the level's layout.
        const bool isDetail = !isSide && hasSize(*generatorOf(node_));
        const double step = bench_.settings.grid / (isDetail ? 4 : 1);
        const double metres = snapped(slide_->distance(pointer), step, bench_.settings);
        return handle_.at + handle_.way * (metres / glm::length(toWorld_.direction(handle_.way)));
    }

    Vec3 freePoint(const Pointer& pointer) {
        const Vec3 offset = toWorld_.inverse().direction(free_->offset(pointer));
        return handle_.at + (bends_ ? offset : snapped(offset, bench_.settings));
    }

    Workbench& bench_;
    NodeKey key_;
    Node node_;
    ShapeHandle handle_;
    Transform toWorld_;
    /// Those that stay where they are: an array's, while its pivot moves.
    Mover children_;
    bool bends_;
    std::optional<AxisConstraint> slide_;
    std::optional<FreeConstraint> free_;
};

} // namespace

void drawHandles(Sketch& sketch, const Generator& generator, const Transform& toWorld) {
    if (hasSize(generator)) {
        const Vec3 half = generator.parameters().size() * 0.5;
        sketch.box({-half, half}, toWorld, Role::Guide, true);
    }
    for (const std::vector<Vec3>& wire : wiresOf(generator))
        for (std::size_t i = 1; i < wire.size(); ++i)
            sketch.line(toWorld.point(wire[i - 1]), toWorld.point(wire[i]), Role::Handle, 1);
    for (const ShapeHandle& handle : handlesOf(generator)) {
        const Vec3 point = toWorld.point(handle.space.point(handle.at));
        switch (handle.kind) {
        case ShapeHandle::Kind::Side: sketch.dot(point, axisRole(dominantAxis(handle.way)), 4, true); break;
        case ShapeHandle::Kind::Middle: sketch.dot(point, Role::Guide, 3); break;
        case ShapeHandle::Kind::Pivot: sketch.dot(point, Role::Selected, 5, true); break;
        case ShapeHandle::Kind::Number: sketch.dot(point, Role::Selected, 5); break;
        default: sketch.dot(point, Role::Handle, 4.5);
        }
    }
}

std::unique_ptr<Drag> handleDrag(Workbench& bench, NodeKey key, const ShapeHandle& handle, const Vec3& grabbed,
                                 const Pointer& press) {
    return std::make_unique<HandleDrag>(bench, key, handle, grabbed, press);
}

std::unique_ptr<Drag> sideDrag(Workbench& bench, const PickedFace& picked, const Pointer& press) {
    const NodeKey key = picked.brush.key;
    const Plane& face = picked.brush.planes[picked.face];
    for (const ShapeHandle& handle : handlesOf(*generatorOf(bench.document.node(key)))) {
        const bool slides = handle.way != Vec3(0);
        if (slides && samePlane(face, Plane::through(handle.space.point(handle.at),
                                                     glm::normalize(handle.space.direction(handle.way)))))
            return handleDrag(bench, key, handle, picked.point, press);
    }
    throw Error(Error::tr("this face follows the shape's parameters; use its handles, or convert it to brushes"));
}

} // namespace mortise
