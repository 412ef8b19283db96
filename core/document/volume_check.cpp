#include "core/document/volume_check.h"

#include "core/document/spelling.h"
#include "core/document/volume_fields.h"
#include "core/geometry/limits.h"

#include <set>

namespace mortise {
namespace {

using volume::Step;

QString causeOf(const volume::SyntaxError& error) {
    using enum volume::SyntaxError::Kind;
    const QString word = inQuotes(error.word);
    const QString found = error.word.empty() ? Error::tr("the expression ends") : Error::tr("there is %1").arg(word);
    const QString limit = QString::number(error.limit);
    switch (error.kind) {
    case ValueExpected: return Error::tr("a number, a name or \"(\" is needed, but %1").arg(found);
    case OperatorExpected: return Error::tr("one of + - * / ^ is needed, but %1").arg(found);
    case OpenerExpected: return Error::tr("\"(\" is needed, but %1").arg(found);
    case CloserExpected: return Error::tr("\")\" is needed, but %1").arg(found);
    case BadNumber: return Error::tr("%1 is no number, or is out of range").arg(word);
    case TooFewArguments: return Error::tr("%1 has too few arguments: it needs %2").arg(word, limit);
    case TooManyArguments: return Error::tr("%1 has too many arguments: it takes %2").arg(word, limit);
    case BadOctaves: return Error::tr("the octaves must be a whole number from 1 to %1").arg(limit);
    case TooLong: return Error::tr("the expression is too long or too deeply nested");
    case UnknownName: break;
    }
    const std::vector<std::string_view> names = volume::expressionNames();
    const auto nearest = nearestWord(error.word, names);
    return nearest ? Error::tr("%1 is not a known name; did you mean %2?").arg(word, inQuotes(*nearest))
                   : Error::tr("%1 is not a known name").arg(word);
}

bool withinRange(const Vec3& values) {
    return glm::all(glm::lessThanEqual(glm::abs(values), Vec3(1e9)));
}

/// Walks the steps that are enabled. It throws `Error`.
class StepCheck {
public:
    explicit StepCheck(double voxel) : voxel_(voxel) {}

    void checkList(const volume::Steps& steps, const QString& prefix) {
        for (std::size_t index = 0; index < steps.size(); ++index) {
            const Step& step = *steps[index];
            const auto number = [&] { return prefix + QString::number(index + 1); };
            if (!step.enabled)
                continue;
            try {
                check(step, !prefix.isEmpty());
            } catch (const Error& error) {
                throw error.at(Error::tr("operation %1 (%2)").arg(number(), nameOf(step.type).data()));
            }
            if (!step.children.empty())
                checkList(step.children, number() + u'.');
        }
    }

private:
    void check(const Step& step, bool nested) {
        if (!step.failure.empty())
            throw Error(QString::fromStdString(step.failure));
        if (!step.file.empty() && !step.image && !step.mesh)
            throw Error(Error::tr("the file has not been read"));
        const auto& [position, rotation, scale] = step.placement;
        if (!withinRange(step.centre) || !withinRange(position) || !withinRange(rotation) || !withinRange(scale) ||
            !withinRange(step.normal) || !withinRange({step.heights.value_or(Vec2(0)), step.radius}))
            throw Error(Error::tr("a number is out of range"));
        if (step.radius <= 0)
            throw Error(Error::tr("\"radius\" must be above 0"));
        if (glm::length(step.normal) == 0)
            throw Error(Error::tr("\"normal\" has no length"));
        if (step.type == Step::Type::Smooth && step.radius > volume::limits::smoothingRadiusInVoxels * voxel_)
            throw Error(
                Error::tr("\"radius\" passes the limit of %1 voxels").arg(volume::limits::smoothingRadiusInVoxels));
        constexpr int generationsOfSmoothing = 4;
        generations_ += step.type == Step::Type::Automaton ? step.generations : 0;
        generations_ += step.type == Step::Type::Smooth && nested ? generationsOfSmoothing : 0;
        if (generations_ > volume::limits::generations)
            throw Error(Error::tr("the automata pass the limit of %1 generations in all; a \"smooth\" among "
                                  "\"children\" counts as 4")
                            .arg(volume::limits::generations));
        countMaterials(step);
    }

    void countMaterials(const Step& step) {
        materials_.insert(step.material);
        for (const volume::Rule& rule : step.rules) {
            materials_.insert({rule.from, rule.to});
            materials_.insert(rule.neighbours.begin(), rule.neighbours.end());
        }
        if (materials_.size() > volume::limits::materials)
            throw Error(Error::tr("it passes the limit of %1 materials a volume").arg(volume::limits::materials));
    }

    double voxel_;
    int generations_ = 0;
    std::set<std::string_view> materials_;
};

} // namespace

Error errorOf(const volume::SyntaxError& error) {
    return Error(causeOf(error)).at(Error::tr("column %1").arg(error.column));
}

volume::Expression readExpression(std::string_view text, std::uint32_t seed) {
    try {
        return volume::parseExpression(text, seed);
    } catch (const volume::SyntaxError& error) {
        throw errorOf(error);
    }
}

void compileStep(Step& step) {
    try {
        step.expression = readExpression(step.text, step.seed);
        step.failure.clear();
    } catch (const Error& error) {
        step.expression = {};
        step.failure = error.at(inQuotes(step.text)).what();
    }
}

QString faultIn(const volume::Recipe& recipe) {
    if (largestComponent(-recipe.size) >= 0)
        return Error::tr("\"size\" must be above 0 on every axis");
    if (std::isnan(recipe.voxel) || recipe.voxel < 1e-4 || recipe.voxel > limits::coordinate)
        return Error::tr("\"voxel\" must be from 0.0001 to %1").arg(limits::coordinate);
    if (!(largestComponent(recipe.size) / recipe.voxel <= volume::limits::voxelsPerSide))
        return Error::tr("it is too large for memory: it passes the limit of %1 voxels a side. Make \"voxel\" larger "
                         "or \"size\" smaller")
            .arg(volume::limits::voxelsPerSide);
    try {
        StepCheck(recipe.voxel).checkList(recipe.steps, {});
    } catch (const Error& error) {
        return error.message();
    }
    return {};
}

QString tooLargeMessage(const volume::Recipe& recipe) {
    const Vec3 voxels = glm::ceil(recipe.size / recipe.voxel);
    return Error::tr("it is too large for memory: at %1 × %2 × %3 voxels, its surface passes the limit of %4 triangles "
                     "or %5 chunks. Make \"voxel\" larger or \"size\" smaller")
        .arg(voxels.x)
        .arg(voxels.y)
        .arg(voxels.z)
        .arg(volume::limits::triangles)
        .arg(volume::limits::chunks);
}

} // namespace mortise
