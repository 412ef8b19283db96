#include "core/document/census.h"

#include "core/document/node_check.h"
#include "core/geometry/limits.h"
#include "core/shapes/generator.h"

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/depth_first_search.hpp>

namespace mortise {
namespace {

/// Instances can multiply groups and entities as well as brushes.
constexpr std::size_t expandedNodeLimit = 4 * limits::brushes;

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

/// In floating point, since instances multiply past any integer.
struct Expansion {
    double brushes = 0;
    double nodes = 0;
    std::size_t nesting = 0;
};

void checkExpansion(const Expansion& expansion) {
    if (expansion.nesting > limits::nesting)
        throw nestingError();
    if (expansion.brushes > limits::brushes)
        throw Error(
            Error::tr("there are more brushes than the limit of %1, with instances expanded").arg(limits::brushes));
    if (expansion.nodes > expandedNodeLimit)
        throw Error(
            Error::tr("there are more nodes than the limit of %1, with instances expanded").arg(expandedNodeLimit));
}

} // namespace

bool Census::countsAlike(const Node& a, const Node& b) {
    const Generator* first = generatorOf(a);
    if (const Generator* second = generatorOf(b); first && second)
        return first->pieces().size() == second->pieces().size() && first->copies().size() == second->copies().size();
    return (hasShape(a) && hasShape(b)) || (a.content.index() == b.content.index() &&
                                            (!std::holds_alternative<Instance>(a.content) || a.content == b.content));
}

void Census::count(NodeKey top, std::size_t depth, const Node& node, std::int64_t sign) {
    Counts& counts = counts_[top];
    counts.nodes += sign;
    if (hasShape(node))
        counts.brushes += sign;
    if (const Generator* generator = generatorOf(node)) {
        counts.brushes += sign * std::ssize(generator->pieces());
        counts.nodes += sign * (std::ssize(generator->pieces()) + std::ssize(generator->copies()));
    }
    const auto* instance = std::get_if<Instance>(&node.content);
    if (instance)
        tally(counts.instances, {instance->prefab, depth}, sign);
    if (instance || holdsChildren(node))
        tally(counts.containers, depth, sign);
}

const Census::Counts& Census::countsOf(NodeKey top) const {
    static const Counts nothing;
    const auto found = counts_.find(top);
    return found == counts_.end() ? nothing : found->second;
}

std::vector<NodeKey> Census::innermostFirst(const std::map<std::string, NodeKey>& prefabs) const {
    std::vector<NodeKey> tops{NodeKey::Root};
    std::vector<std::string> names{""};
    std::map<std::string_view, std::size_t> vertices;
    for (const auto& [name, key] : prefabs) {
        vertices[name] = tops.size();
        tops.push_back(key);
        names.push_back(name);
    }

    PrefabGraph graph(tops.size());
    for (std::size_t vertex = 0; vertex < tops.size(); ++vertex) {
        for (const auto& [use, count] : countsOf(tops[vertex]).instances) {
            const auto placed = vertices.find(use.first);
            if (placed == vertices.end())
                throw Error(
                    Error::tr("an instance places the prefab %1, which is not in the scene").arg(inQuotes(use.first)));
            boost::add_edge(vertex, placed->second, graph);
        }
    }

    std::vector<std::size_t> order;
    boost::depth_first_search(graph, boost::visitor(PrefabVisitor{{}, &names, &order, {}}));
    std::vector<NodeKey> sorted(order.size());
    std::ranges::transform(order, sorted.begin(), [&](std::size_t vertex) { return tops[vertex]; });
    return sorted;
}

void Census::check(const std::map<std::string, NodeKey>& prefabs) const {
    std::map<NodeKey, Expansion> expansions;
    for (const NodeKey top : innermostFirst(prefabs)) {
        const Counts& counts = countsOf(top);
        Expansion own{static_cast<double>(counts.brushes), static_cast<double>(counts.nodes),
                      counts.containers.empty() ? 0 : counts.containers.rbegin()->first + 1};
        for (const auto& [use, count] : counts.instances) {
            const Expansion& inner = expansions.at(prefabs.at(use.first));
            own.brushes += inner.brushes * static_cast<double>(count);
            own.nodes += inner.nodes * static_cast<double>(count);
            own.nesting = std::max(own.nesting, use.second + 1 + inner.nesting);
        }
        checkExpansion(own);
        expansions[top] = own;
    }
}

} // namespace mortise
