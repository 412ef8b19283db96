#include "core/build/builder.h"

#include "core/build/expansion.h"
#include "core/build/placed_shape.h"
#include "core/csg/in_parallel.h"
#include "core/document/document.h"
#include "core/geometry/stopwatch.h"

#include <algorithm>

namespace mortise {

struct Builder::State {
    explicit State(const Document& document) : expansion(document, level, evaluator) {}

    Level level;
    csg::Evaluator evaluator;
    Expansion expansion;
    QMetaObject::Connection following;
    /// From `collect` until `publish`.
    bool underWay = false;
    csg::StageTimes times;
    std::optional<Viewer> viewer;
    /// As of the last `collect`, for `evaluate` to read on its own thread.
    std::optional<Viewer> collectedViewer;
};

Builder::Builder(const Document& document, const std::optional<Viewer>& viewer)
    : state_(std::make_unique<State>(document)) {
    state_->viewer = viewer;
    state_->following = QObject::connect(
        &document, &Document::changed, [state = state_.get()](const Change& change) { state->expansion.note(change); });
}

Builder::~Builder() {
    QObject::disconnect(state_->following);
}

LevelUpdate Builder::update() {
    collect();
    evaluate();
    return publish();
}

bool Builder::stale() const {
    return state_->underWay || state_->expansion.behind();
}

std::size_t Builder::collect() {
    const Stopwatch stopwatch;
    state_->underWay = true;
    state_->collectedViewer = state_->viewer;
    state_->expansion.catchUp();
    state_->times.bookkeeping += stopwatch.milliseconds();
    constexpr std::size_t brushesPerVolume = 5000;
    std::size_t work = state_->evaluator.backlog();
    for (const Expansion::Draft& draft : state_->expansion.drafts())
        if (draft.needsShape)
            work += std::holds_alternative<VolumeContent>(draft.part->node->content) ? brushesPerVolume : 1;
    return work;
}

bool Builder::evaluate(Progress* progress) {
    const Stopwatch stopwatch;
    std::deque<Expansion::Draft>& drafts = state_->expansion.drafts();
    std::vector<PlacedShape> shapes(drafts.size());
    const bool shaped = csg::inParallel(drafts.size(), progress, 0, [&](std::size_t i) {
        if (drafts[i].needsShape)
            shapes[i] = placeShape(*drafts[i].part, state_->collectedViewer, progress);
    });
    if (!shaped)
        return false;
    for (std::size_t i = 0; i < drafts.size(); ++i) {
        if (!std::exchange(drafts[i].needsShape, false))
            continue;
        if (shapes[i].mesh)
            state_->evaluator.setMesh(nodeOf(drafts[i].id), std::move(shapes[i].mesh));
        else
            state_->evaluator.setShape(nodeOf(drafts[i].id), std::move(shapes[i].brush));
    }
    csg::StageTimes& times = state_->times;
    times.rounding += stopwatch.milliseconds();
    const bool finished = state_->evaluator.evaluate(progress);
    times.contacts += state_->evaluator.times().contacts;
    times.cutting += state_->evaluator.times().cutting;
    times.stitching += state_->evaluator.times().stitching;
    return finished;
}

LevelUpdate Builder::publish() {
    auto& [level, evaluator, expansion, following, underWay, times, viewer, collectedViewer] = *state_;
    LevelUpdate update;
    const Stopwatch stopwatch;
    level.parts_.resize(evaluator.tree().idLimit());
    for (Expansion::Draft& draft : expansion.drafts()) {
        level.put(draft.id, std::move(draft.part));
        if (const Part& part = level.part(draft.id); part.prop)
            level.setPatches(draft.id, {wholePatchOf(part)});
        update.changed.push_back(draft.id);
    }
    for (const csg::NodeId brush : evaluator.takeEvaluated()) {
        const PartId id = partOf(brush);
        if (level.part(id).prop)
            continue;
        update.rebuilt += level.part(id).node ? 1 : 0;
        auto patches = evaluator.patchesOf(brush);
        if (!expansion.hasDraft(id) && patches != level.part(id).patches)
            update.changed.push_back(id);
        level.setPatches(id, std::move(patches));
    }
    expansion.clearDrafts();
    underWay = false;
    update.times = std::exchange(times, {});
    update.times.bookkeeping += stopwatch.milliseconds();
    return update;
}

void Builder::keepOnlyLevel() {
    state_->evaluator.clearShapes();
    state_->expansion.noteShapesLost();
}

const Level& Builder::level() const {
    return state_->level;
}

const std::optional<Viewer>& Builder::viewer() const {
    return state_->viewer;
}

void Builder::setViewer(const std::optional<Viewer>& viewer) {
    if (std::exchange(state_->viewer, viewer) != viewer)
        state_->expansion.noteViewer();
}

const csg::Evaluator& Builder::evaluator() const {
    return state_->evaluator;
}

std::vector<PartId> Builder::partsInOrder() const {
    std::vector<PartId> parts;
    if (state_->level.idLimit() > 0)
        state_->evaluator.tree().walk(csg::NodeId::Root, [&](csg::NodeId id) { parts.push_back(partOf(id)); });
    return parts;
}

} // namespace mortise
