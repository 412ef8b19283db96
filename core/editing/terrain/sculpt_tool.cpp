#include "core/editing/terrain/sculpt_tool.h"

#include "core/document/volume_description.h"
#include "core/shapes/mesh_shape.h"

#include <glm/matrix.hpp>

#include <numbers>

namespace mortise {
namespace {

/// In radii: from one dab of a stroke to the next, and how far a dig's or an addition's ball stands off the surface.
constexpr double dabSpacing = 0.3;
constexpr double ballStandOff = 0.55;

std::optional<Hit> terrainUnder(const Workbench& bench, const Pointer& pointer) {
    return bench.picker.surface(pointer.ray(), [](const Part& part) { return volumeOf(*part.node) && !part.locked; });
}

SculptMode modeFor(const Workbench& bench, const Pointer& pointer) {
    const SculptMode mode = bench.settings.sculptMode;
    if (!pointer.control || (mode != SculptMode::Dig && mode != SculptMode::Add))
        return mode;
    return mode == SculptMode::Dig ? SculptMode::Add : SculptMode::Dig;
}

/// Of the volume's triangle that is nearest to a point of its own space.
std::string materialAround(const Part& part, const Vec3& point) {
    const MeshShape& shape = *part.mesh;
    double nearest = std::numeric_limits<double>::infinity();
    std::uint32_t material = 0;
    for (std::size_t triangle = 0; triangle < shape.styles.size(); ++triangle) {
        const double distance = glm::distance(shape.surface.vertices[shape.surface.triangles[triangle][0]], point);
        if (distance < nearest) {
            nearest = distance;
            material = shape.styles[triangle].material;
        }
    }
    return shape.materials[material].name;
}

void drawRing(Sketch& sketch, const Vec3& centre, const Vec3& normal, double radius, SculptMode mode) {
    constexpr std::array roles{Role::Subtract, Role::Add, Role::Active, Role::Active, Role::Selected};
    constexpr int corners = 48;
    const Vec3 u = glm::normalize(glm::cross(normal, std::abs(normal.x) < 0.9 ? Vec3(1, 0, 0) : Vec3(0, 1, 0)));
    std::array<Vec3, corners> ring;
    for (int i = 0; i < corners; ++i) {
        const double angle = 2 * std::numbers::pi * i / corners;
        ring[i] = centre + (u * std::cos(angle) + glm::cross(normal, u) * std::sin(angle)) * radius;
    }
    const Role role = roles[static_cast<std::size_t>(mode)];
    sketch.face(ring, role, 0.1);
    sketch.dot(centre, role, 2.5);
}

class SculptStroke : public Drag {
public:
    SculptStroke(Workbench& bench, const Pointer& press, const Hit& hit)
        : bench_(bench), key_(bench.picker.part(hit.part).key), toOwn_(bench.picker.part(hit.part).toWorld.inverse()),
          mode_(modeFor(bench, press)), radius_(bench.settings.sculptRadius), material_(bench.settings.material),
          level_(Plane::through(hit.point, press.shift ? hit.plane.normal : Vec3(0, 1, 0))), last_(press.pixel),
          at_(hit), node_(bench.document.node(key_)), recipe_(volumeOf(node_)->recipe()) {
        if (material_.empty() && mode_ == SculptMode::Paint)
            throw Error(Error::tr("choose a material to paint with"));
        if (material_.empty())
            material_ = materialAround(bench.picker.part(hit.part), toOwn_.point(hit.point));
        addDab(press);
    }

    [[nodiscard]] QString label() const override {
        const std::array labels{Error::tr("Dig"), Error::tr("Add Ground"), Error::tr("Flatten"), Error::tr("Smooth"),
                                Error::tr("Paint Ground")};
        return labels[static_cast<std::size_t>(mode_)];
    }

    void follow(const Pointer& pointer, Typed) override {
        const double spacing = std::max(2.0, dabSpacing * radius_ / pointer.view.pixelSize(at_.point));
        Pointer along = pointer;
        while (glm::distance(last_, pointer.pixel) >= spacing) {
            along.pixel = last_ += glm::normalize(pointer.pixel - last_) * spacing;
            addDab(along);
        }
        if (recipe_.steps.size() == volumeOf(node_)->recipe().steps.size())
            return;
        // The undo step holds the list once, not once for each dab.
        bench_.document.rewind();
        applyDabs();
    }

    void applyDabs() {
        setRecipe(node_, recipe_);
        bench_.document.apply(label(), {SetNode{key_, node_}});
    }

    void draw(Sketch& sketch) const override { drawRing(sketch, at_.point, at_.plane.normal, radius_, mode_); }
    [[nodiscard]] QString hint() const override { return Error::tr("Esc: cancel"); }

private:
    void addDab(const Pointer& pointer) {
        if (mode_ == SculptMode::Flatten) {
            const std::optional<double> distance = pointer.ray().distanceTo(level_);
            at_ = {.point = distance ? pointer.ray().at(*distance) : at_.point, .plane = level_};
        } else if (const std::optional<Hit> hit = terrainUnder(bench_, pointer);
                   hit && bench_.picker.part(hit->part).key == key_) {
            at_ = *hit;
        } else {
            return;
        }
        const double standOff = mode_ == SculptMode::Dig ? 1 : mode_ == SculptMode::Add ? -1 : 0;
        const auto inMillimetres = [](const auto& value) { return glm::round(value * 1000.0) / 1000.0; };
        volume::Step dab{.type = typeOf(mode_)};
        dab.centre = inMillimetres(toOwn_.point(at_.point + at_.plane.normal * (standOff * ballStandOff * radius_)));
        dab.radius = std::max(0.001, inMillimetres(radius_ * std::cbrt(std::abs(glm::determinant(toOwn_.linear)))));
        if (mode_ == SculptMode::Smooth)
            dab.radius = std::min(dab.radius, volume::limits::smoothingRadiusInVoxels * recipe_.voxel);
        else if (mode_ != SculptMode::Dig)
            dab.material = material_;
        if (mode_ == SculptMode::Flatten)
            dab.normal = inMillimetres(toOwn_.plane(level_).normalised().normal);
        recipe_.steps.push_back(std::make_shared<const volume::Step>(std::move(dab)));
    }

    static volume::Step::Type typeOf(SculptMode mode) {
        using enum volume::Step::Type;
        return std::array{Dig, Add, Flatten, Smooth, Paint}[static_cast<std::size_t>(mode)];
    }

    Workbench& bench_;
    NodeKey key_;
    Transform toOwn_;
    SculptMode mode_;
    double radius_;
    std::string material_;
    /// What flattening levels to.
    Plane level_;
    Vec2 last_;
    Hit at_;
    Node node_;
    volume::Recipe recipe_;
};

class SculptTool : public Tool {
public:
    explicit SculptTool(Workbench& bench) : bench_(bench) {}

    void hover(const std::optional<Pointer>& pointer) override {
        under_ = pointer ? terrainUnder(bench_, *pointer) : std::nullopt;
        if (!under_)
            return;
        mode_ = modeFor(bench_, *pointer);
        if (mode_ == SculptMode::Flatten && !pointer->shift)
            under_->plane.normal = {0, 1, 0};
    }

    void click(const Pointer& pointer) override {
        if (const std::unique_ptr<SculptStroke> stroke = strokeFrom(pointer))
            stroke->applyDabs();
    }
    void doubleClick(const Pointer& pointer) override { click(pointer); }
    [[nodiscard]] std::unique_ptr<Drag> beginDrag(const Pointer& press) override { return strokeFrom(press); }

    [[nodiscard]] bool wantsKey(const KeyPress& key) const override {
        return key.character == U'[' || key.character == U']';
    }
    void key(const KeyPress& key) override {
        double& radius = bench_.settings.sculptRadius;
        radius = glm::clamp(radius * (key.character == U']' ? 1.25 : 0.8), leastSculptRadius, mostSculptRadius);
    }
    void forget() override {}

    void draw(Sketch& sketch) const override {
        if (under_)
            drawRing(sketch, under_->point, under_->plane.normal, bench_.settings.sculptRadius, mode_);
    }

    [[nodiscard]] QString hint() const override {
        const std::array uses{Error::tr("Drag over terrain: dig · Ctrl: add"),
                              Error::tr("Drag over terrain: add · Ctrl: dig"),
                              Error::tr("Drag: level the terrain to where you began · Shift: keep its slope there"),
                              Error::tr("Drag over terrain: smooth"), Error::tr("Drag over terrain: paint")};
        return Error::tr("%1 · [ and ]: radius").arg(uses[static_cast<std::size_t>(bench_.settings.sculptMode)]);
    }

private:
    /// The level may lag behind the document, in which the node may no longer be a volume.
    [[nodiscard]] std::unique_ptr<SculptStroke> strokeFrom(const Pointer& press) const {
        const std::optional<Hit> hit = terrainUnder(bench_, press);
        if (!hit || !volumeOf(bench_.document.node(bench_.picker.part(hit->part).key)))
            return nullptr;
        return std::make_unique<SculptStroke>(bench_, press, *hit);
    }

    Workbench& bench_;
    std::optional<Hit> under_;
    SculptMode mode_ = SculptMode::Dig;
};

} // namespace

std::unique_ptr<Tool> makeSculptTool(Workbench& bench) {
    return std::make_unique<SculptTool>(bench);
}

} // namespace mortise
