#include "core/volume/operations/preparation.h"

#include "core/volume/operations/automaton.h"
#include "core/volume/operations/density.h"
#include "core/volume/operations/heightmap.h"
#include "core/volume/operations/smoothing.h"
#include "core/volume/operations/voxeliser.h"

namespace mortise::volume {
namespace {

/// An edit's ball; or, with a `side`, the half of it that lies that way from its centre.
SharedSource ballOf(const Step& edit, Matter matter, const Vec3& side = Vec3(0)) {
    ExpressionBuilder builder;
    const ExpressionBuilder::Point point = builder.relativeTo(edit.centre);
    const Term distance = builder.length(point);
    Term density = builder.apply(Opcode::Subtract, distance, builder.constant(edit.radius));
    if (side != Vec3(0))
        density = builder.apply(Opcode::Max, density, builder.dot(point, -glm::normalize(side)));
    return densitySource(builder.finish(density), matter, Bounds{edit.centre, edit.centre}.grown(edit.radius * 1.001));
}

class Preparation {
public:
    Preparation(const Recipe& recipe, Palette& palette) : recipe_(recipe), palette_(palette) {}

    SharedStage prepare(const Step& step, const std::string& inherited) {
        using enum Step::Type;
        if (!step.enabled || !step.failure.empty() || step.type == Unknown)
            return sequenceOf({});
        const std::string& material = step.material.empty() ? inherited : step.material;
        const Matter matter = palette_.numberOf(material);
        switch (step.type) {
        case Concat: return children(step, material, std::nullopt);
        case Union: return children(step, material, Combination::Union);
        case Difference: return children(step, material, Combination::Difference);
        case Intersection: return children(step, material, Combination::Intersection);
        case Density: return adding(densitySource(step.expression, matter));
        case Heightmap: return adding(heightmap(step, matter));
        case Mesh: return adding(step.mesh ? meshSource(*step.mesh, step.placement.transform(), matter) : nullptr);
        case Automaton: return sequenceOf(std::vector(step.generations, automatonStage(step.rules, palette_)));
        case Dig: return combining(ballOf(step, matter), Combination::Difference);
        case Add: return adding(ballOf(step, matter));
        case Paint: return combining(ballOf(step, matter), Combination::Paint);
        case Smooth: return smoothingStage(step.centre, step.radius, recipe_.voxel);
        default: return flattening(step, matter);
        }
    }

private:
    static SharedStage adding(SharedSource source) {
        return source ? combining(std::move(source), Combination::Union) : sequenceOf({});
    }

    /// The halves overlap by a hair, so that no point in the plane itself is left as it was.
    static SharedStage flattening(Step step, Matter matter) {
        constexpr double hair = 1e-9;
        const SharedStage below = combining(ballOf(step, matter, -step.normal), Combination::Fill);
        step.centre -= glm::normalize(step.normal) * hair;
        return sequenceOf({below, combining(ballOf(step, matter, step.normal), Combination::Difference)});
    }

    SharedStage children(const Step& step, const std::string& material, std::optional<Combination> how) {
        std::vector<SharedStage> stages;
        for (const auto& child : step.children) {
            if (!child->enabled || child->type == Step::Type::Unknown)
                continue;
            const SharedStage stage = prepare(*child, material);
            stages.push_back(how ? combining(madeBy(stage), *how) : stage);
        }
        return sequenceOf(std::move(stages));
    }

    [[nodiscard]] SharedSource heightmap(const Step& step, Matter matter) const {
        if (step.file.empty())
            return heightmapSource(step.expression, matter);
        Bounds box{-recipe_.size / 2.0, recipe_.size / 2.0};
        if (step.heights) {
            box.low.y = step.heights->x;
            box.high.y = step.heights->y;
        }
        return step.image ? heightmapSource(step.image, box, matter) : nullptr;
    }

    const Recipe& recipe_;
    Palette& palette_;
};

} // namespace

SharedStage stageOf(const Step& step, const Recipe& recipe, Palette& palette) {
    return Preparation(recipe, palette).prepare(step, {});
}

} // namespace mortise::volume
