#include "app/cli/planet_reports.h"

#include "core/build/planets.h"
#include "core/document/document.h"
#include "core/document/json_text.h"
#include "core/document/planet_description.h"
#include "core/planet/lod_tree.h"

#include <algorithm>

namespace mortise::cli {
namespace {

Vec3 pointOf(const std::vector<double>& numbers) {
    return {numbers[0], numbers[1], numbers[2]};
}

std::vector<const Part*> planetsUnder(Job& job, NodeKey node) {
    const Level& level = job.builder().level();
    std::vector<const Part*> planets = planetsIn(level);
    std::erase_if(planets, [&](const Part* part) {
        while (part->key != node && part->parent != PartId::None)
            part = &level.part(part->parent);
        return part->key != node;
    });
    if (planets.empty())
        throw Error(Error::tr("there is no planet"));
    return planets;
}

/// Without a viewer, from three radii along Z; without a point to look at, towards the centre.
planet::Sight sightOf(const Arguments& arguments, const Part& part, double radius) {
    const std::optional<Viewer> given = viewerOf(arguments);
    const Viewer viewer = given ? seenFromWithin(part, *given) : Viewer{{0, 0, 3 * radius}, arguments.pixelError};
    const Vec3 target = arguments.lookAt.empty() ? Vec3(0) : part.toWorld.inverse().point(pointOf(arguments.lookAt));
    if (target == viewer.position)
        throw Error(Error::tr("the viewer is at the point that it looks at"));
    return {viewer, planet::Frustum::towards(target - viewer.position, viewer.position)};
}

struct LodCounts {
    std::array<std::size_t, 3> byVisibility{};
    std::vector<std::size_t> byLevel;
    std::size_t triangles = 0;
    std::size_t bytes = 0;
    double strain = 1;

    void add(const planet::Cut& cut, const planet::Sight& sight) {
        for (const planet::Cut::Leaf& leaf : cut.leaves) {
            const planet::Visibility visibility = visibilityOf(leaf.chunk->extent, sight, cut.core);
            ++byVisibility[static_cast<std::size_t>(visibility)];
            if (visibility != planet::Visibility::Drawn)
                continue;
            byLevel.resize(std::max<std::size_t>(byLevel.size(), leaf.chunk->key.level + 1));
            ++byLevel[leaf.chunk->key.level];
            triangles += leaf.chunk->triangleCount();
        }
        bytes += cut.bytes;
        strain = std::max(strain, cut.strain);
    }
};

} // namespace

std::optional<Viewer> viewerOf(const Arguments& arguments) {
    if (arguments.viewer.empty())
        return std::nullopt;
    return Viewer{pointOf(arguments.viewer), arguments.pixelError};
}

UnknownFields lodReport(Job& job, const Arguments& arguments, NodeKey node) {
    const QString file = QString::fromStdString(arguments.input);
    LodCounts counts;
    Warnings warnings;
    try {
        for (const Part* part : planetsUnder(job, node)) {
            const auto ground = groundOf(job.document(), part->key, warnings);
            const planet::Sight sight = sightOf(arguments, *part, ground->recipe().radius);
            counts.add(planet::LodTree(ground).settle(sight), sight);
        }
    } catch (const Error& error) {
        throw error.at(file);
    }
    report(warnings, file);
    const auto count = [](std::size_t value) { return std::to_string(value); };
    return {{"drawn", count(counts.byVisibility[0])},
            {"outsideFrustum", count(counts.byVisibility[1])},
            {"belowHorizon", count(counts.byVisibility[2])},
            {"triangles", count(counts.triangles)},
            {"drawnByLevel", jsonList(counts.byLevel, count)},
            {"pixelError", jsonNumber(arguments.pixelError * counts.strain)},
            {"bytes", count(counts.bytes)}};
}

std::unique_ptr<Document> groundLevel(Job& job, const Arguments& arguments) {
    const Viewer viewer = *viewerOf(arguments);
    const auto altitudeOver = [&](const Part* part) {
        return glm::length(seenFromWithin(*part, viewer).position) - planetOf(*part->node)->radius;
    };
    try {
        const Part& nearest = *std::ranges::min(planetsUnder(job, NodeKey::Root), {}, altitudeOver);
        Warnings warnings;
        const auto ground = groundOf(job.document(), nearest.key, warnings);
        report(warnings, QString::fromStdString(arguments.input));
        Node node = groundNode(ground, seenFromWithin(nearest, viewer), arguments.groundSide);
        node.material = nearest.material;
        return std::make_unique<Document>(Scene{.nodes = {treeOf(std::move(node))},
                                                .materials = job.document().materials(),
                                                .folder = job.document().folder()});
    } catch (const Error& error) {
        throw error.at(QString::fromStdString(arguments.input));
    }
}

} // namespace mortise::cli
