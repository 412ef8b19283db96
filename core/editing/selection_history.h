#pragma once

#include "core/editing/selection.h"

#include <memory>

class QUndoCommand;

namespace mortise {

/// Makes an undo or a redo bring back what was last selected in the state that it leads to.
/// Selecting is no undo step of its own.
class SelectionHistory : public QObject {
public:
    /// Both must outlive it.
    SelectionHistory(Document& document, Selection& selection);

private:
    struct Selected {
        std::vector<NodeKey> nodes;
        std::vector<FaceKey> faces;
    };
    struct State {
        const QUndoCommand* reachedBy = nullptr;
        /// Shared by a run of steps on one selection, which may be large.
        std::shared_ptr<const Selected> selected;
    };

    void record();
    void arriveAt(int index);

    Document& document_;
    Selection& selection_;
    /// By the undo stack's index.
    std::vector<State> states_;
    /// While the document changes, the selection loses what is removed. That is not the user's choice.
    bool changing_ = false;
};

} // namespace mortise
