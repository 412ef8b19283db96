#include "core/inspect/problems.h"

#include "core/assets/images.h"
#include "core/assets/texture_catalogue.h"
#include "core/build/expansion.h"
#include "core/document/document.h"
#include "core/document/node_check.h"
#include "core/document/scene_file.h"
#include "core/inspect/contacts.h"
#include "core/inspect/influence.h"

namespace mortise::inspect {
namespace {

using Kind = Problem::Kind;

class Finding {
    Q_DECLARE_TR_FUNCTIONS(mortise::inspect::Finding)
};

bool isOffGrid(const csg::Operand& operand) {
    if (!operand.shape || !std::ranges::all_of(operand.shape->planes(), &ExactPlane::isAxial))
        return false;
    return std::ranges::any_of(operand.shape->faces(), [&](const Polyhedron::Face& face) {
        const double steps = operand.shape->planes()[face.plane].offset;
        return std::fmod(steps, stepsPerMetre / 1000) != 0 && std::fmod(steps, stepsPerMetre / 256) != 0;
    });
}

std::optional<Kind> problemOf(const Builder& builder, PartId id) {
    const Part& part = builder.level().part(id);
    const csg::Operand& operand = builder.evaluator().operand(nodeOf(id));
    if (part.fault)
        return Kind::BrokenBrush;
    if (operand.bounds.empty())
        return std::nullopt;
    if (part.patches.empty() && part.node->operation != Operation::Intersect &&
        !changesItsSolid(builder.evaluator(), nodeOf(id)))
        return part.carves ? Kind::CutsNothing : Kind::Buried;
    return !part.piece() && isOffGrid(operand) ? std::optional(Kind::OffGrid) : std::nullopt;
}

QString messageFor(Kind kind, const Part& part) {
    if (kind == Kind::BrokenBrush) {
        try {
            return faultWarning(*part.node, *part.fault);
        } catch (const Error& overLimit) {
            return overLimit.message();
        }
    }
    const QString name = describe(*part.node);
    if (kind == Kind::OffGrid)
        return Finding::tr("%1 has corners off the grid").arg(name);
    return kind == Kind::CutsNothing ? Finding::tr("%1 cuts nothing").arg(name)
                                     : Finding::tr("%1 is buried or cut away, and adds nothing").arg(name);
}

void addBrushProblem(const Builder& builder, PartId id, std::vector<Problem>& problems) {
    const std::optional<Kind> kind = problemOf(builder, id);
    if (!kind)
        return;
    const Level& level = builder.level();
    std::vector<PartId> copies;
    std::ranges::copy_if(level.partsOf(level.part(id).key), std::back_inserter(copies),
                         [&](PartId copy) { return hasShape(level.part(copy)); });
    if (std::ranges::all_of(copies, [&](PartId copy) { return copy == id || problemOf(builder, copy) == kind; }))
        problems.push_back({*kind, std::move(copies), messageFor(*kind, level.part(id))});
}

void addFloatingPieces(const Builder& builder, std::vector<Problem>& problems) {
    const ContactGraph graph = contactsOf(builder, Among::WorldAdditions);
    bool first = true;
    for (const std::vector<std::size_t>& piece : graph.pieces) {
        Problem problem{Kind::Floating};
        for (const std::size_t brush : piece)
            if (!builder.level().part(graph.brushes[brush]).patches.empty())
                problem.parts.push_back(graph.brushes[brush]);
        if (problem.parts.empty() || std::exchange(first, false))
            continue;
        const QString name = describe(*builder.level().part(problem.parts.front()).node);
        problem.message = problem.parts.size() == 1 ? Finding::tr("%1 floats free of the level").arg(name)
                                                    : Finding::tr("%1 and %2 more float free of the level")
                                                          .arg(name, QString::number(problem.parts.size() - 1));
        problems.push_back(std::move(problem));
    }
}

void addMissingTextures(const Document& document, std::vector<Problem>& problems) {
    for (const std::string& name : missingTextures(document)) {
        const Material& material = document.materials().at(name);
        const bool textureIsThere =
            material.texture.empty() || imageSize(rebasedPath(material.texture, document.folder(), {}));
        const std::string& image = textureIsThere ? material.normalMap : material.texture;
        problems.push_back(
            {Kind::MissingTexture,
             {},
             image.empty()
                 ? Finding::tr("no texture was found for material %1").arg(inQuotes(name))
                 : Finding::tr("the texture %1 of material %2 is missing").arg(inQuotes(image), inQuotes(name))});
    }
}

} // namespace

std::string_view nameOf(Problem::Kind kind) {
    constexpr std::array names{"broken-brush", "cuts-nothing", "buried", "floating", "off-grid", "missing-texture"};
    return names[static_cast<std::size_t>(kind)];
}

ProblemSearch::ProblemSearch(const Document& document, const Builder& builder)
    : document_(document), builder_(builder) {
    std::vector<bool> seen(document.keyLimit());
    for (const PartId id : builder.partsInOrder()) {
        const Part& part = builder.level().part(id);
        if (const auto key = static_cast<std::size_t>(part.key); hasShape(part) && !seen[key]) {
            seen[key] = true;
            waiting_.push_back(id);
        }
    }
    std::ranges::reverse(waiting_);
}

std::optional<std::vector<Problem>> ProblemSearch::advance(QDeadlineTimer deadline) {
    for (; !waiting_.empty(); waiting_.pop_back()) {
        if (deadline.hasExpired())
            return std::nullopt;
        addBrushProblem(builder_, waiting_.back(), found_);
    }
    addFloatingPieces(builder_, found_);
    addMissingTextures(document_, found_);
    std::ranges::stable_sort(found_, {}, &Problem::kind);
    return std::move(found_);
}

std::vector<Problem> problemsOf(const Document& document, const Builder& builder) {
    return ProblemSearch(document, builder).advance(QDeadlineTimer::Forever).value();
}

} // namespace mortise::inspect
