#include "core/document/census.h"

#include "core/document/curved_surface.h"
#include "core/document/input_limits.h"
#include "core/document/node_check.h"
#include "core/geometry/limits.h"
#include "core/shapes/generator.h"
#include "core/shapes/mesh_source.h"

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/depth_first_search.hpp>

namespace mortise {
namespace {

using PrefabGraph = boost::adjacency_list<>;

/// Lists vertices as their search ends, and refuses a cycle by the names on it.
struct PrefabVisitor : boost::default_dfs_visitor {
    const std::vector<std::string>* names = nullptr;
    std::vector<std::size_t>* order = nullptr;
    std::vector<std::size_t> path;

    void discover_vertex(std::size_t vertex, const PrefabGraph&) { path.push_back(vertex); }

    void finish_vertex(std::size_t vertex, const PrefabGraph&) {
        path.pop_back();
        order->push_back(vertex);
    }

    void back_edge(PrefabGraph::edge_descriptor edge, const PrefabGraph& graph) const {
        const std::size_t first = boost::target(edge, graph);
        QStringList cycle;
        for (auto vertex = std::ranges::find(path, first); vertex != path.end(); ++vertex)
            cycle << inQuotes((*names)[*vertex]);
        cycle << cycle.value(0);
        throw Error(Error::tr("the prefab %1 contains itself: %2").arg(cycle.value(0), cycle.join(u" > ")));
    }
};

template <typename Key>
void tally(std::map<Key, std::int64_t>& counts, const Key& key, std::int64_t sign) {
    counts[key] += sign;
    if (counts[key] == 0)
        counts.erase(key);
}

enum Amount : std::uint8_t { Brushes, Nodes, Faces, Volumes, Planets };
using Amounts = std::array<std::int64_t, Planets + 1>;

std::size_t facesOf(const Content& content) {
    if (const auto* brush = std::get_if<Brush>(&content))
        return brush->planes.size();
    if (const auto* hull = std::get_if<Hull>(&content))
        return hull->points.size();
    if (const auto* curved = std::get_if<CurvedSurface>(&content))
        return mostTrianglesOf(*curved);
    if (const auto* mesh = std::get_if<MeshContent>(&content); mesh && mesh->source)
        return triangleCountAt(mesh->source->polygons(), mesh->subdivision ? mesh->subdivision->level : 0);
    return std::holds_alternative<Box>(content) ? 6 : 0;
}

Amounts amountsOf(const Node& node) {
    Amounts amounts{};
    amounts[Nodes] = 1;
    amounts[Brushes] = hasShape(node) ? 1 : 0;
    amounts[Faces] = static_cast<std::int64_t>(facesOf(node.content));
    amounts[Volumes] = std::holds_alternative<VolumeContent>(node.content) ? 1 : 0;
    amounts[Planets] = std::holds_alternative<PlanetContent>(node.content) ? 1 : 0;
    if (const Generator* generator = generatorOf(node)) {
        amounts[Brushes] += std::ssize(generator->pieces());
        amounts[Nodes] += std::ssize(generator->pieces()) + std::ssize(generator->copies());
        for (const Piece& piece : generator->pieces())
            amounts[Faces] += std::ssize(piece.faces);
    }
    return amounts;
}

/// Instances multiply past any integer, so each product stops at a size that is far past every limit.
void addTimes(Amounts& sums, const Amounts& amounts, std::int64_t times) {
    constexpr double countless = 0x1p32;
    for (std::size_t i = 0; i < sums.size(); ++i) {
        const double product = static_cast<double>(amounts[i]) * static_cast<double>(times);
        sums[i] += static_cast<std::int64_t>(std::clamp(product, -countless, countless));
    }
}

bool nests(const Node& node) {
    return holdsChildren(node) || std::holds_alternative<Instance>(node.content);
}

} // namespace

void Census::Totals::add(const Node& node, std::size_t depth, std::int64_t times) {
    addTimes(amounts, amountsOf(node), times);
    if (nests(node))
        tally(containers, depth, times);
}

void Census::Totals::addContents(const Totals& prefab, std::size_t depth, std::int64_t times) {
    addTimes(amounts, prefab.amounts, times);
    tally(containers, depth + prefab.nesting(), times);
}

void Census::Totals::check() const {
    const auto passes = [&](Amount amount, std::size_t limit) { return std::cmp_greater(amounts[amount], limit); };
    if (nesting() > limits::nesting)
        throw nestingError();
    if (passes(Planets, limits::planets))
        throw Error(
            Error::tr("there are more planets than the limit of %1, with instances expanded").arg(limits::planets));
    if (passes(Volumes, limits::volumes))
        throw Error(
            Error::tr("there are more volumes than the limit of %1, with instances expanded").arg(limits::volumes));
    if (passes(Brushes, limits::brushes))
        throw Error(
            Error::tr("there are more brushes than the limit of %1, with instances expanded").arg(limits::brushes));
    if (passes(Nodes, limits::nodes))
        throw Error(Error::tr("there are more nodes than the limit of %1, with instances expanded").arg(limits::nodes));
    if (passes(Faces, limits::faces))
        throw Error(Error::tr("there are more faces than the limit of %1, with instances expanded").arg(limits::faces));
}

bool Census::countsAlike(const Node& a, const Node& b) {
    if (std::holds_alternative<Instance>(a.content) || std::holds_alternative<Instance>(b.content))
        return a.content == b.content;
    return nests(a) == nests(b) && amountsOf(a) == amountsOf(b);
}

void Census::count(NodeKey top, std::size_t depth, const Node& node, std::int64_t sign) {
    Counts& counts = counts_[top];
    counts.own.add(node, depth, sign);
    const auto* instance = std::get_if<Instance>(&node.content);
    if (instance)
        tally(counts.instances, {instance->prefab, depth}, sign);

    if (!expanded_)
        return;
    if (top != NodeKey::Root || (instance && !expanded_->prefabs.contains(instance->prefab)))
        return forgetPrefabs();
    expanded_->root.add(node, depth, sign);
    if (instance)
        expanded_->root.addContents(expanded_->prefabs.at(instance->prefab), depth, sign);
}

const Census::Counts& Census::countsOf(NodeKey top) const {
    static const Counts nothing;
    const auto found = counts_.find(top);
    return found == counts_.end() ? nothing : found->second;
}

std::vector<Census::Prefabs::const_pointer> Census::innermostFirst(const Prefabs& prefabs) const {
    std::vector<Prefabs::const_pointer> entries;
    std::vector<std::string> names;
    std::map<std::string_view, std::size_t> vertices;
    for (const auto& entry : prefabs) {
        vertices[entry.first] = entries.size();
        entries.push_back(&entry);
        names.push_back(entry.first);
    }
    PrefabGraph graph(entries.size());
    for (std::size_t vertex = 0; vertex < entries.size(); ++vertex)
        for (const auto& [use, count] : countsOf(entries[vertex]->second).instances)
            if (const auto placed = vertices.find(use.first); placed != vertices.end())
                boost::add_edge(vertex, placed->second, graph);

    std::vector<std::size_t> order;
    boost::depth_first_search(graph, boost::visitor(PrefabVisitor{{}, &names, &order, {}}));
    std::vector<Prefabs::const_pointer> sorted(order.size());
    std::ranges::transform(order, sorted.begin(), [&](std::size_t vertex) { return entries[vertex]; });
    return sorted;
}

Census::Expanded Census::expand(const Prefabs& prefabs) const {
    Expanded expanded;
    const auto totalsOf = [&](NodeKey top) {
        Totals totals = countsOf(top).own;
        for (const auto& [use, count] : countsOf(top).instances) {
            const auto placed = expanded.prefabs.find(use.first);
            if (placed == expanded.prefabs.end())
                throw Error(
                    Error::tr("an instance places the prefab %1, which is not in the scene").arg(inQuotes(use.first)));
            totals.addContents(placed->second, use.second, count);
        }
        totals.check();
        return totals;
    };
    for (const auto* prefab : innermostFirst(prefabs))
        expanded.prefabs.emplace(prefab->first, totalsOf(prefab->second));
    expanded.root = totalsOf(NodeKey::Root);
    return expanded;
}

void Census::check(const Prefabs& prefabs) {
    if (expanded_)
        expanded_->root.check();
    else
        expanded_ = expand(prefabs);
}

void Census::checkWith(const Prefabs& prefabs) const {
    std::ignore = expand(prefabs);
}

} // namespace mortise
