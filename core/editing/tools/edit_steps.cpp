#include "core/editing/tools/edit_steps.h"

#include "core/editing/shapes/placed_brush.h"
#include "core/geometry/limits.h"

#include <algorithm>

namespace mortise {

void ProvisionalNodes::show(const std::vector<AddNode>& additions) {
    Document& document = bench_.document;
    const auto isLeaf = [](const AddNode& addition) { return addition.tree.children.empty(); };
    const auto standsAlone = [&](NodeKey key) { return document.contains(key) && document.childCount(key) == 0; };
    if (additions.size() != keys_.size() || !std::ranges::all_of(additions, isLeaf) ||
        !std::ranges::all_of(keys_, standsAlone)) {
        document.rewind();
        keys_ = addAll(document, {}, additions);
        bench_.selection.set(keys_);
        return;
    }
    std::vector<Edit> edits;
    for (std::size_t i = 0; i < keys_.size(); ++i) {
        SetNode edit{keys_[i], *additions[i].tree.node};
        edit.node.id = document.node(keys_[i]).id;
        edits.emplace_back(std::move(edit));
    }
    document.apply({}, std::move(edits));
}

std::vector<NodeKey> addAll(Document& document, const QString& label, std::vector<AddNode> additions) {
    std::map<NodeKey, std::size_t> added;
    std::vector<Edit> edits;
    for (AddNode& addition : additions) {
        if (addition.index)
            *addition.index += added[addition.parent]++;
        edits.emplace_back(std::move(addition));
    }
    return document.apply(label, std::move(edits));
}

AddNode besides(const Document& document, NodeKey key, NodeTree tree) {
    return {document.parent(key), document.indexInParent(key) + 1, std::move(tree)};
}

std::vector<NodeKey> duplicateNodes(Workbench& bench, std::span<const NodeKey> keys) {
    std::vector<AddNode> additions;
    for (const NodeKey key : keys)
        additions.push_back(besides(bench.document, key, bench.document.tree(key)));
    std::vector<NodeKey> copies = addAll(bench.document, Error::tr("Duplicate"), std::move(additions));
    bench.selection.set(copies);
    bench.repetition = {.duplicates = true, .subject = copies};
    return copies;
}

void checkRange(const Bounds& bounds, const Transform& transform) {
    for (const Vec3& corner : cornersOf(bounds))
        if (largestComponent(glm::abs(transform.point(corner))) > limits::coordinate)
            throw Error(Error::tr("that would pass the limit of %1 m from the origin").arg(limits::coordinate));
}

void rememberMotion(Workbench& bench, const Transform& motion) {
    if (bench.repetition.subject != bench.selection.nodes())
        bench.repetition = {.subject = bench.selection.nodes()};
    bench.repetition.motion = motion * bench.repetition.motion;
}

} // namespace mortise
