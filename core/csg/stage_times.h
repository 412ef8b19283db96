#pragma once

namespace mortise::csg {

/// Where the time of an update went, in milliseconds. The evaluator fills in its three, and its caller the rest.
struct StageTimes {
    /// Following the document, and handing the result on.
    double bookkeeping = 0;
    /// Making exact shapes of the operands.
    double rounding = 0;
    double contacts = 0;
    /// Routing tables included.
    double cutting = 0;
    /// Triangles included.
    double stitching = 0;

    [[nodiscard]] double total() const { return bookkeeping + rounding + contacts + cutting + stitching; }
};

} // namespace mortise::csg
