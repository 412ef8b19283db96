#include "core/inspect/contacts.h"

#include "core/build/expansion.h"

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/connected_components.hpp>

namespace mortise::inspect {

ContactGraph contactsOf(const Builder& builder, Among among) {
    ContactGraph result;
    constexpr std::size_t absent = ~std::size_t{0};
    std::vector<std::size_t> placeOf(builder.level().idLimit(), absent);
    for (const PartId id : builder.partsInOrder()) {
        const Part& part = builder.level().part(id);
        const csg::Operand& operand = builder.evaluator().operand(nodeOf(id));
        if (operand.bounds.empty() || (among == Among::WorldAdditions && (part.carves || part.model != PartId::None)))
            continue;
        const std::size_t place = placeOf[static_cast<std::size_t>(id)] = result.brushes.size();
        result.brushes.push_back(id);
        for (const csg::NodeId contact : operand.contacts)
            if (const std::size_t earlier = placeOf[csg::indexOf(contact)]; earlier != absent)
                result.contacts.emplace_back(earlier, place);
    }
    std::ranges::sort(result.contacts);

    const boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS> graph(
        result.contacts.begin(), result.contacts.end(), result.brushes.size());
    std::vector<std::size_t> pieceOf(result.brushes.size());
    result.pieces.resize(boost::connected_components(graph, pieceOf.data()));
    for (std::size_t i = 0; i < pieceOf.size(); ++i)
        result.pieces[pieceOf[i]].push_back(i);
    std::ranges::stable_sort(result.pieces, std::greater(), &std::vector<std::size_t>::size);
    return result;
}

} // namespace mortise::inspect
