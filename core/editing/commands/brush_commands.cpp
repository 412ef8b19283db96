#include "core/document/node_check.h"
#include "core/document/tidy_number.h"
#include "core/editing/commands.h"
#include "core/editing/commands/command_steps.h"
#include "core/editing/shapes/corner_editing.h"
#include "core/editing/shapes/placing.h"
#include "core/editing/shapes/reshaping.h"
#include "core/editing/tools/constraints.h"

#include <algorithm>

namespace mortise::commands {
namespace {

Error tooSmallForGrid(const PlacedBrush& brush) {
    return Error(
        Error::tr("%1 is too small for that at this grid size; choose a finer grid").arg(describe(*brush.node)));
}

Node cavityOf(const PlacedBrush& brush, double wall) {
    const Transform fromWorld = brush.toWorld.inverse();
    std::vector<Plane> planes = brush.planes;
    for (std::size_t face = 0; face < planes.size(); ++face) {
        const Vec3 shift = fromWorld.direction(brush.worldPlane(face).normal * wall);
        planes[face].offset = tidy(planes[face].offset - glm::dot(planes[face].normal, shift));
    }
    std::optional<Node> cavity = withPlanes(*brush.node, std::move(planes));
    if (!cavity)
        throw tooSmallForGrid(brush);
    cavity->id.clear();
    cavity->name = Error::tr("Inside").toStdString();
    cavity->operation = Operation::Subtract;
    return std::move(*cavity);
}

/// Through the points that lie `width` from the edge on each of its two faces.
Plane chamferPlane(const PlacedBrush& brush, const PlacedBrush::Edge& edge, double width) {
    const Vec3 first = brush.worldPlane(edge.faces[0]).normal;
    const Vec3 second = brush.worldPlane(edge.faces[1]).normal;
    const Vec3 alongFirst = glm::normalize(first * glm::dot(first, second) - second);
    return Plane::through(edge.ends[0] + alongFirst * width, first + second);
}

bool isToBeChamfered(const Workbench& bench, const PlacedBrush& brush, const PlacedBrush::Edge& edge) {
    if (!bench.corners.empty())
        return isAmong(edge.ends[0], bench.corners) && isAmong(edge.ends[1], bench.corners);
    const auto selected = [&](std::uint32_t face) { return bench.selection.contains(FaceKey{brush.key, face}); };
    return bench.selection.faces().empty() || std::ranges::any_of(edge.faces, selected);
}

} // namespace

void hollow(Workbench& bench) {
    Document& document = bench.document;
    std::vector<PlacedBrush> brushes = requireBrushes(bench);
    // A selected room's own cavity and doors are not to be hollowed again.
    const auto isSelectedCut = [&](const PlacedBrush& brush) {
        return brush.node->operation != Operation::Add && !bench.selection.contains(brush.key);
    };
    std::erase_if(brushes, isSelectedCut);
    if (brushes.empty())
        throw Error(Error::tr("no solid brush is selected"));
    std::vector<NodeKey> rooms;
    asOneStep(document, Error::tr("Hollow"), [&] {
        for (const PlacedBrush& brush : brushes) {
            // In a group of their own, the cavity cuts only its shell, and the two move as one.
            Node shell = *brush.node;
            Node room{.name = shell.name.empty() ? Error::tr("Room").toStdString() : shell.name, .content = Group{}};
            room.operation = std::exchange(shell.operation, Operation::Add);
            const NodeTree tree = treeOf(std::move(room), {treeOf(cavityOf(brush, bench.settings.grid))});
            const AddNode addition{document.parent(brush.key), document.indexInParent(brush.key), tree};
            rooms.push_back(document.apply({}, {addition}).front());
            document.apply({}, {SetNode{brush.key, std::move(shell)}, ReparentNode{brush.key, rooms.back(), 0}});
        }
    });
    bench.selection.set(std::move(rooms));
}

void chamfer(Workbench& bench) {
    std::vector<Edit> edits;
    for (const PlacedBrush& brush : requireBrushes(bench)) {
        std::vector<Plane> planes = brush.planes;
        for (const PlacedBrush::Edge& edge : brush.edges())
            if (edge.faces[0] != edge.faces[1] && isToBeChamfered(bench, brush, edge))
                planes.push_back(tidy(brush.toWorld.inverse().plane(chamferPlane(brush, edge, bench.settings.grid))));
        if (planes.size() == brush.planes.size())
            continue;
        std::optional<Node> node = withPlanes(*brush.node, std::move(planes));
        if (!node)
            throw tooSmallForGrid(brush);
        edits.emplace_back(SetNode{brush.key, std::move(*node)});
    }
    if (edits.empty())
        throw Error(Error::tr("select both ends of an edge"));
    bench.document.apply(Error::tr("Chamfer"), std::move(edits));
    bench.corners.clear();
}

void convexMerge(Workbench& bench) {
    const std::vector<PlacedBrush> brushes = requireBrushes(bench);
    const PlacedBrush& first = brushes.front();
    if (brushes.size() < 2)
        throw Error(Error::tr("select at least two brushes"));
    const Transform fromWorld = first.toWorld.inverse();
    const std::string& material = inheritedMaterial(bench.document, first.key);
    std::vector<Vec3> points;
    std::vector<StyledPlane> models;
    std::vector<Edit> edits;
    for (const PlacedBrush& brush : brushes) {
        if (brush.node->operation != first.node->operation)
            throw Error(Error::tr("only brushes with the same operation can be merged"));
        for (const Vec3& corner : brush.shape.corners)
            points.push_back(fromWorld.point(corner));
        const std::string& own = inheritedMaterial(bench.document, brush.key);
        for (StyledPlane& model : styledPlanesOf(*brush.node, fromWorld * brush.toWorld)) {
            if (model.style.material.empty() && own != material)
                model.style.material = own;
            models.push_back(std::move(model));
        }
        if (brush.key != first.key)
            edits.emplace_back(RemoveNode{brush.key});
    }
    std::optional<Node> merged = withCorners(*first.node, std::move(points), models);
    if (!merged)
        throw Error(Error::tr("the merged brush would have too many faces"));
    edits.emplace_back(SetNode{first.key, std::move(*merged)});
    bench.document.apply(Error::tr("Convex merge"), std::move(edits));
    bench.selection.set({first.key});
}

void snapToGrid(Workbench& bench) {
    const Document& document = bench.document;
    const EditSettings onGrid{.grid = bench.settings.grid};
    std::vector<Edit> edits;
    for (const NodeKey key : requireNodes(bench)) {
        const std::optional<PlacedBrush> brush = placeBrush(key, document.sharedNode(key), document.toWorld(key));
        if (!brush) {
            // Anything else moves as a whole: a point by its origin, a group by its low corner.
            const bool point = std::holds_alternative<Entity>(document.node(key).content);
            const Vec3 from = point ? document.toWorld(key).translation : boundsOf(document, {&key, 1}).low;
            std::ranges::move(Mover(document, {&key, 1}).edits({.translation = snapped(from, onGrid) - from}),
                              std::back_inserter(edits));
            continue;
        }
        std::vector<Vec3> corners = brush->shape.corners;
        for (Vec3& corner : corners)
            corner = snapped(corner, onGrid);
        if (corners == brush->shape.corners)
            continue;
        std::optional<Node> node = withWorldCorners(*brush, std::move(corners));
        if (!node)
            throw tooSmallForGrid(*brush);
        edits.emplace_back(SetNode{key, std::move(*node)});
    }
    bench.document.apply(Error::tr("Snap to grid"), std::move(edits));
}

} // namespace mortise::commands
