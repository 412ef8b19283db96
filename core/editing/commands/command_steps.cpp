#include "core/editing/commands/command_steps.h"

namespace mortise::commands {

std::vector<NodeKey> requireNodes(const Workbench& bench) {
    std::vector<NodeKey> keys = editableTops(bench);
    if (keys.empty())
        throw Error(bench.selection.empty() ? Error::tr("nothing is selected") : Error::tr("the selection is locked"));
    return keys;
}

std::vector<PlacedBrush> requireBrushes(const Workbench& bench) {
    std::vector<PlacedBrush> brushes = brushesUnder(bench.document, requireNodes(bench));
    if (brushes.empty())
        throw Error(Error::tr("no brush is selected"));
    return brushes;
}

void asOneStep(Document& document, const QString& label, const std::function<void()>& work) {
    // A command that is part of another leaves the step to that one.
    if (document.inTransaction())
        return work();
    document.begin(label);
    try {
        work();
    } catch (const Error&) {
        document.cancel();
        throw;
    }
    document.commit();
}

const std::string& inheritedMaterial(const Document& document, NodeKey key) {
    while (document.node(key).material.empty() && document.parent(key) != NodeKey::None)
        key = document.parent(key);
    return document.node(key).material;
}

} // namespace mortise::commands
