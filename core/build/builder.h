#pragma once

#include "core/build/level.h"
#include "core/csg/stage_times.h"
#include "core/geometry/progress.h"
#include "core/volume/viewer.h"

namespace mortise {

class Document;
namespace csg {
class Evaluator;
}

/// What one update did to the level.
struct LevelUpdate {
    /// Parts that are new, gone, or different in any way, each once.
    std::vector<PartId> changed;
    /// How many brushes were evaluated again.
    std::size_t rebuilt = 0;
    csg::StageTimes times;
};

/// Follows a document's changes and keeps its level current, at the cost of what the changes touch.
/// It runs on all cores, or as many as a `tbb::global_control` allows. The document must outlive it.
class Builder {
public:
    /// With a viewer, volumes are meshed at the detail seen from there.
    explicit Builder(const Document& document, const std::optional<Viewer>& viewer = {});
    ~Builder();

    /// `collect`, `evaluate` and `publish` in one go.
    LevelUpdate update();

    /// Whether the document has changed since the last `collect`, or an evaluation was cancelled.
    [[nodiscard]] bool stale() const;
    /// Reads the changes from the document, and returns roughly how many brushes they will have evaluated.
    std::size_t collect();
    /// The heavy step. It may run on another thread, while the document is edited and the level is read, but not
    /// during `collect` or `publish`. False if it was cancelled: skip `publish`; the next update does the rest.
    bool evaluate(Progress* progress = nullptr);
    LevelUpdate publish();
    /// Frees what makes edits quick, which is over half of the memory. The level stays, and the builder is stale until
    /// an update has evaluated it all again. Not while an update is under way.
    void keepOnlyLevel();

    [[nodiscard]] const Level& level() const;
    [[nodiscard]] const std::optional<Viewer>& viewer() const;
    /// It takes effect at the next `collect`, as a change to the document does.
    void setViewer(const std::optional<Viewer>& viewer);
    /// All parts in the order of the document, each before its children. Not while an update is under way.
    [[nodiscard]] std::vector<PartId> partsInOrder() const;
    /// For the inspectors. Not while an update is under way.
    [[nodiscard]] const csg::Evaluator& evaluator() const;

private:
    struct State;
    std::unique_ptr<State> state_;
};

} // namespace mortise
