#include "ui/inspectors/method_comparison.h"

#include "core/document/document.h"
#include "core/inspect/solids.h"

#include <QElapsedTimer>

namespace mortise::ui {
namespace {

MethodComparison::Result byRouting(Scene scene, const Scene& second, Operation operation, Progress& progress) {
    scene.prefabs.insert(second.prefabs.begin(), second.prefabs.end());
    scene.nodes.push_back(treeOf({.content = Group{}, .operation = operation}));
    for (const NodeTree& tree : second.nodes)
        scene.nodes.back().children.push_back(inspect::withoutIds(tree));
    const Document document(std::move(scene));
    Builder builder(document);
    builder.collect();
    if (!builder.evaluate(&progress))
        return {};
    MethodComparison::Result result{.milliseconds = builder.publish().times.total()};
    for (const PartId id : builder.partsInOrder())
        if (const Part& part = builder.level().part(id); part.model == PartId::None)
            for (const auto& patch : part.patches)
                result.patches.push_back(*patch);
    return result;
}

} // namespace

MethodComparison compareMethods(const Scene& first, const Scene& second, Operation operation, Progress& progress) {
    MethodComparison comparison;
    comparison.results[0] = byRouting(first, second, operation, progress);
    const auto firstSurface = inspect::worldSurfaceOf(first, &progress);
    const auto secondSurface = inspect::worldSurfaceOf(second, &progress);
    if (!firstSurface || !secondSurface)
        return {};
    for (const bsp::Method method : {bsp::Method::Plain, bsp::Method::Bounds, bsp::Method::Touching}) {
        QElapsedTimer clock;
        clock.start();
        bsp::BooleanResult combined = bsp::combine(*firstSurface, *secondSurface, operation, method, &progress);
        comparison.results[1 + static_cast<std::size_t>(method)] = {
            {std::move(combined.mesh)}, 0, combined.splits, static_cast<double>(clock.nsecsElapsed()) / 1e6};
    }
    for (MethodComparison::Result& result : comparison.results) {
        for (const Patch& patch : result.patches) {
            result.triangles += patch.triangles.size();
            for (const Vec3& position : patch.positions)
                comparison.bounds.include(position);
        }
    }
    return comparison;
}

} // namespace mortise::ui
