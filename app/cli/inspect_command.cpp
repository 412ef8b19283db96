#include "app/cli/job.h"
#include "app/cli/planet_reports.h"
#include "core/document/document.h"
#include "core/document/json_text.h"
#include "core/inspect/contacts.h"
#include "core/inspect/problems.h"
#include "core/inspect/routing.h"
#include "core/inspect/solids.h"

#include <iostream>

namespace mortise::cli {
namespace {

std::string countJson(std::size_t count) {
    return std::to_string(count);
}

/// Rows are numbered as in the table's list, which leaves the fates out.
std::string rowJson(csg::Row row) {
    constexpr std::array fates{"removed", "kept", "flipped"};
    const auto index = static_cast<std::size_t>(row);
    return index < fates.size() ? jsonText(fates[index]) : countJson(index - fates.size());
}

std::string categoryName(csg::Category category) {
    return std::array{"outside", "aligned", "reverseAligned", "inside"}[static_cast<std::size_t>(category)];
}

std::string tableJson(std::span<const csg::RoutingTable::Entry> table) {
    return jsonList(table.subspan(3), [](const csg::RoutingTable::Entry& entry) {
        UnknownFields fields{{"stage", countJson(entry.stage)}};
        for (const csg::Category seen : csg::categories)
            fields.emplace_back(categoryName(seen), rowJson(entry.next[static_cast<std::size_t>(seen)]));
        return jsonObject(fields);
    });
}

std::string linkJson(bsp::Tree::Link link) {
    if (bsp::Tree::isLeaf(link))
        return jsonText(link == bsp::Tree::Link::Solid ? "solid" : "empty");
    return countJson(static_cast<std::size_t>(link));
}

/// Each report covers one node and all under it, or the whole level.
class Reports {
public:
    Reports(const Document& document, const Builder& builder, NodeKey node)
        : document_(document), builder_(builder), level_(builder.level()), node_(node) {}

    [[nodiscard]] UnknownFields routing() const {
        std::vector<std::string> brushes;
        for (const PartId id : builder_.partsInOrder())
            if (const auto cells = covers(id) ? inspect::routingOf(builder_, id) : std::vector<inspect::RoutedCell>();
                !cells.empty())
                brushes.push_back(jsonObject(
                    {{"id", idOf(id)}, {"cells", jsonList(cells, [&](const auto& cell) { return cellJson(cell); })}}));
        return {{"brushes", jsonList(brushes, std::identity())}};
    }

    [[nodiscard]] UnknownFields bsp() const {
        const auto surface = node_ == NodeKey::Root ? inspect::worldSurfaceOf(builder_)
                                                    : inspect::worldSurfaceOf(inspect::sceneOf(document_, node_));
        const bsp::Tree tree({surface->polygons().begin(), surface->polygons().end()}, bsp::Splitters::Balanced);
        const inspect::TreeFigures figures = inspect::figuresOf(tree);
        const auto nodeJson = [](const bsp::Tree::Node& node) {
            const auto [normal, offset] = bsp::planeInMetres(node.plane());
            return jsonObject({{"plane", jsonNumbers({normal.x, normal.y, normal.z, offset})},
                               {"polygons", countJson(node.polygons.size())},
                               {"behind", linkJson(node.behind)},
                               {"inFront", linkJson(node.inFront)}});
        };
        return {{"solidLeaves", countJson(figures.solidLeaves)},
                {"emptyLeaves", countJson(figures.emptyLeaves)},
                {"depth", countJson(figures.depth)},
                {"polygons", countJson(figures.polygons)},
                {"splits", countJson(figures.splits)},
                {"root", linkJson(tree.root())},
                {"nodes", jsonList(tree.nodes(), nodeJson)}};
    }

    [[nodiscard]] UnknownFields contacts() const {
        inspect::ContactGraph graph = inspect::contactsOf(builder_);
        const auto covered = [&](std::size_t brush) { return covers(graph.brushes[brush]); };
        std::erase_if(graph.contacts, [&](const auto& pair) { return !covered(pair.first) && !covered(pair.second); });
        std::erase_if(graph.pieces, [&](const auto& piece) { return std::ranges::none_of(piece, covered); });
        return {{"brushes", idsOf(graph.brushes)},
                {"contacts",
                 jsonList(graph.contacts,
                          [](const auto& pair) { return jsonList(std::array{pair.first, pair.second}, countJson); })},
                {"pieces", jsonList(graph.pieces, [](const auto& piece) { return jsonList(piece, countJson); })}};
    }

    [[nodiscard]] UnknownFields problems() const {
        std::vector<inspect::Problem> problems = inspect::problemsOf(document_, builder_);
        std::erase_if(problems, [&](const inspect::Problem& problem) {
            return node_ != NodeKey::Root && std::ranges::none_of(problem.parts, [&](PartId id) { return covers(id); });
        });
        const auto problemJson = [&](const inspect::Problem& problem) {
            return jsonObject({{"kind", jsonText(nameOf(problem.kind))},
                               {"nodes", idsOf(problem.parts)},
                               {"message", jsonText(problem.message.toStdString())}});
        };
        return {{"problems", jsonList(problems, problemJson)}};
    }

private:
    [[nodiscard]] bool covers(PartId id) const {
        while (id != PartId::None && level_.part(id).key != node_)
            id = level_.part(id).parent;
        return id != PartId::None;
    }

    [[nodiscard]] std::string idOf(PartId id) const { return jsonText(level_.part(id).node->id); }
    [[nodiscard]] std::string idsOf(std::span<const PartId> parts) const {
        return jsonList(parts, [&](PartId id) { return idOf(id); });
    }

    [[nodiscard]] std::string cellJson(const inspect::RoutedCell& cell) const {
        const auto stepJson = [](const inspect::RouteStep& step) {
            return jsonObject({{"stage", countJson(step.stage)},
                               {"seen", step.seen ? jsonText(categoryName(*step.seen)) : "null"},
                               {"row", rowJson(step.after)}});
        };
        const auto pieceJson = [&](const inspect::RoutedPiece& piece) {
            return jsonObject({{"face", countJson(piece.face)},
                               {"corners", jsonList(piece.corners, jsonVector)},
                               {"route", jsonList(piece.route, stepJson)},
                               {"fate", rowJson(piece.fate)},
                               {"reason", jsonText(inspect::reasonFor(level_, cell, piece).toStdString())}});
        };
        UnknownFields fields{{"stages", idsOf(cell.stages)},
                             {"self", countJson(cell.self)},
                             {"start", rowJson(cell.start)},
                             {"rows", tableJson(cell.table)},
                             {"unmergedRows", tableJson(cell.unmerged)}};
        if (node_ != NodeKey::Root)
            fields.emplace_back("pieces", jsonList(cell.pieces, pieceJson));
        return jsonObject(fields);
    }

    const Document& document_;
    const Builder& builder_;
    const Level& level_;
    NodeKey node_;
};

} // namespace

void runInspect(const Arguments& arguments) {
    Job job(arguments);
    const NodeKey node = arguments.node.empty() ? NodeKey::Root : job.document().find(arguments.node);
    if (node == NodeKey::None)
        throw Error(Error::tr("no node has the id %1").arg(inQuotes(arguments.node)))
            .at(QString::fromStdString(arguments.input));
    if (arguments.topic == "lod")
        return printJson(lodReport(job, arguments, node));
    const std::map<std::string, UnknownFields (Reports::*)() const> topics{{"routing", &Reports::routing},
                                                                           {"bsp", &Reports::bsp},
                                                                           {"contacts", &Reports::contacts},
                                                                           {"problems", &Reports::problems}};
    printJson(std::invoke(topics.at(arguments.topic), Reports(job.document(), job.builder(), node)));
}

} // namespace mortise::cli
