#include "core/editing/surfaces/paint_tool.h"

#include "core/editing/surface_commands.h"

namespace mortise {
namespace {

/// A quick stroke paints what lies between the mouse's events too, at steps of so many pixels.
constexpr double strokeSpacing = 4;

const std::string& chosenMaterial(const Workbench& bench) {
    if (bench.settings.material.empty())
        throw Error(Error::tr("choose a material to paint with in the Materials panel, or Alt+click a face"));
    return bench.settings.material;
}

class PaintStroke : public Drag {
public:
    PaintStroke(Workbench& bench, const Pointer& press)
        : bench_(bench), material_(chosenMaterial(bench)), last_(press.pixel) {}

    [[nodiscard]] QString label() const override { return Error::tr("Paint"); }

    void follow(const Pointer& pointer, Typed) override {
        const int steps = 1 + static_cast<int>(glm::distance(last_, pointer.pixel) / strokeSpacing);
        Pointer along = pointer;
        for (int step = 0; step <= steps; ++step) {
            along.pixel = glm::mix(last_, pointer.pixel, static_cast<double>(step) / steps);
            paintUnder(bench_, along, material_);
        }
        last_ = pointer.pixel;
    }

    void draw(Sketch&) const override {}
    [[nodiscard]] QString hint() const override { return Error::tr("Shift: whole brushes · Esc: cancel"); }

private:
    Workbench& bench_;
    std::string material_;
    Vec2 last_;
};

} // namespace

bool paintUnder(Workbench& bench, const Pointer& pointer, const std::string& material) {
    const std::optional<Hit> hit = bench.picker.surface(pointer.ray());
    if (!hit || bench.picker.part(hit->part).locked)
        return false;
    commands::paint(bench, *hit, material, pointer.shift);
    return true;
}

void PaintTool::hover(const std::optional<Pointer>& pointer) {
    // The select tool shows a face with Shift and a node without, and here it is the other way round.
    std::optional<Pointer> swapped = pointer;
    if (swapped)
        swapped->shift = !swapped->shift;
    SelectTool::hover(swapped);
}

void PaintTool::click(const Pointer& pointer) {
    if (!pointer.alt)
        paintUnder(bench_, pointer, chosenMaterial(bench_));
    else if (const auto hit = bench_.picker.surface(pointer.ray()))
        bench_.settings.material = surfaceFaceOf(bench_, *hit).value_or(SurfaceFace{}).material;
}

std::unique_ptr<Drag> PaintTool::beginDrag(const Pointer& press) {
    return press.alt ? nullptr : std::make_unique<PaintStroke>(bench_, press);
}

QString PaintTool::hint() const {
    if (bench_.settings.material.empty())
        return Error::tr("Choose a material in the Materials panel · Alt+click: take a face's");
    return Error::tr("Click or drag: paint with %1 · Shift: whole brushes · Alt+click: take a face's material")
        .arg(inQuotes(bench_.settings.material));
}

} // namespace mortise
