#include "core/editing/selection_history.h"

#include "core/document/document.h"

#include <QUndoStack>

namespace mortise {

SelectionHistory::SelectionHistory(Document& document, Selection& selection)
    : document_(document), selection_(selection) {
    connect(&document, &Document::aboutToChange, this, [this] { changing_ = true; });
    connect(&document, &Document::settled, this, [this] { changing_ = false; });
    connect(&document.undoStack(), &QUndoStack::indexChanged, this, &SelectionHistory::arriveAt);
    connect(&selection, &Selection::changed, this, [this] {
        if (!changing_ && !document_.inTransaction())
            record();
    });
    record();
}

void SelectionHistory::record() {
    const QUndoStack& stack = document_.undoStack();
    const int index = stack.index();
    std::shared_ptr<const Selected> selected;
    states_.resize(static_cast<std::size_t>(stack.count()) + 1);
    if (index > 0)
        selected = states_[index - 1].selected;
    if (!selected || selected->nodes != selection_.nodes() || selected->faces != selection_.faces())
        selected = std::make_shared<const Selected>(Selected{selection_.nodes(), selection_.faces()});
    states_[index] = {stack.command(index - 1), std::move(selected)};
}

void SelectionHistory::arriveAt(int index) {
    const bool wasHere = index < std::ssize(states_) && states_[index].selected &&
                         states_[index].reachedBy == document_.undoStack().command(index - 1);
    if (!wasHere)
        return record();
    const std::shared_ptr<const Selected> selected = states_[index].selected;
    if (selected->faces.empty())
        selection_.set(selected->nodes);
    else
        selection_.setFaces(selected->faces);
}

} // namespace mortise
