#include "core/document/generator_fields.h"
#include "core/document/texture_projection.h"
#include "core/document/tidy_number.h"
#include "core/editing/commands.h"
#include "core/editing/commands/command_steps.h"
#include "core/editing/shapes/placing.h"

namespace mortise::commands {
namespace {

Node brushOfPiece(const Node& generator, const Piece& piece) {
    Node node;
    Brush brush;
    for (const Piece::Face& face : piece.faces) {
        brush.planes.push_back(face.plane);
        if (!generator.faces.empty())
            node.faces.push_back(styleOf(generator, static_cast<std::size_t>(face.surface)));
    }
    node.content = std::move(brush);
    return node;
}

NodeTree withoutGenerator(const NodeTree& tree) {
    const Generator& generator = *generatorOf(*tree.node);
    Node plain = *tree.node;
    plain.content = Group{.passThrough = generator.passesThrough()};
    plain.faces.clear();
    if (!generator.repeats() && !plain.smoothAngle)
        plain.smoothAngle = Generator::smoothAngle;
    if (generator.pieces().size() == 1) {
        Node brush = brushOfPiece(*tree.node, generator.pieces()[0]);
        plain.content = std::move(brush.content);
        plain.faces = std::move(brush.faces);
        return treeOf(std::move(plain));
    }
    if (plain.name.empty())
        plain.name = translatedShapeText(generator.kind().label).toStdString();
    std::vector<NodeTree> children;
    children.reserve(generator.pieces().size() + generator.copies().size());
    for (const Piece& piece : generator.pieces())
        children.push_back(treeOf(brushOfPiece(*tree.node, piece)));
    for (const Transform& copy : generator.copies())
        children.push_back(transformed(treeOf({.content = plain.content}, tree.children), copy));
    return treeOf(std::move(plain), std::move(children));
}

} // namespace

void repeatSelection(Workbench& bench, const std::string& type) {
    const Document& document = bench.document;
    const std::vector<NodeKey> keys = requireNodes(bench);
    const Bounds bounds = boundsOf(document, keys, document.toWorld(document.parent(keys.back())).inverse());
    const double grid = bench.settings.grid;
    const GeneratorKind& kind = *findGeneratorKind(type);

    // It passes through, as a new group does, so that the first copy acts as the nodes did.
    Parameters parameters(kind.parameters);
    if (parameters.find("passThrough"))
        parameters.set("passThrough", 1.0);
    // The copies start out clear of each other: in a row, or about a pivot to one side.
    const double pitch = std::max(std::ceil(bounds.size().x * 1.5 / grid), 1.0) * grid;
    Vec3 origin = glm::round(bounds.centre() / grid) * grid;
    if (parameters.find("step"))
        parameters.set("step", Vec3(pitch, 0, 0));
    else if (parameters.find("axis"))
        origin.x = bounds.low.x;
    else
        origin.x -= std::max(pitch, std::ceil(bounds.size().z * 1.5 / grid) * grid);
    gatherInto(bench, translatedShapeText(kind.label), keys,
               {.content = generated(kind, std::move(parameters)), .placement = {tidy(origin)}});
}

void convertToBrushes(Workbench& bench) {
    Document& document = bench.document;
    std::vector<Edit> edits;
    for (const NodeKey key : requireNodes(bench)) {
        if (!generatorOf(document.node(key)))
            continue;
        NodeTree plain = withoutGenerator(document.tree(key));
        for (const NodeKey child : document.children(key))
            edits.emplace_back(RemoveNode{child});
        edits.emplace_back(SetNode{key, *plain.node});
        for (NodeTree& child : plain.children)
            edits.emplace_back(AddNode{key, std::nullopt, std::move(child)});
    }
    if (edits.empty())
        throw Error(Error::tr("no generated shape or array is selected"));
    document.apply(Error::tr("Convert to brushes"), std::move(edits));
}

} // namespace mortise::commands
