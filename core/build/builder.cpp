#include "core/build/builder.h"

#include "core/build/expansion.h"
#include "core/build/placed_shape.h"
#include "core/csg/in_parallel.h"
#include "core/document/document.h"

#include <algorithm>
#include <chrono>

namespace mortise {
namespace {

/// Adds the time that it lives to a total.
class Stopwatch {
public:
    explicit Stopwatch(double& milliseconds) : milliseconds_(milliseconds) {}
    ~Stopwatch() { milliseconds_ += std::chrono::duration<double, std::milli>(Clock::now() - start_).count(); }

private:
    using Clock = std::chrono::steady_clock;
    double& milliseconds_;
    Clock::time_point start_ = Clock::now();
};

} // namespace

struct Builder::State {
    explicit State(const Document& document) : expansion(document, level, evaluator) {}

    Level level;
    csg::Evaluator evaluator;
    Expansion expansion;
    QMetaObject::Connection following;
    /// From `collect` until `publish`.
    bool underWay = false;
    double milliseconds = 0;
    std::optional<Viewer> viewer;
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
    const Stopwatch stopwatch(state_->milliseconds);
    state_->underWay = true;
    state_->expansion.catchUp();
    constexpr std::size_t brushesPerVolume = 5000;
    std::size_t work = state_->evaluator.backlog();
    for (const Expansion::Draft& draft : state_->expansion.drafts())
        if (draft.needsShape)
            work += std::holds_alternative<VolumeContent>(draft.part.node->content) ? brushesPerVolume : 1;
    return work;
}

bool Builder::evaluate(Progress* progress) {
    const Stopwatch stopwatch(state_->milliseconds);
    std::deque<Expansion::Draft>& drafts = state_->expansion.drafts();
    std::vector<PlacedShape> shapes(drafts.size());
    const bool shaped = csg::inParallel(drafts.size(), progress, 0, [&](std::size_t i) {
        if (drafts[i].needsShape)
            shapes[i] = placeShape(drafts[i].part, state_->viewer, progress);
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
    return state_->evaluator.evaluate(progress);
}

LevelUpdate Builder::publish() {
    auto& [level, evaluator, expansion, following, underWay, milliseconds, viewer] = *state_;
    LevelUpdate update;
    {
        const Stopwatch stopwatch(milliseconds);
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
    }
    underWay = false;
    update.milliseconds = std::exchange(milliseconds, 0);
    return update;
}

const Level& Builder::level() const {
    return state_->level;
}

const std::optional<Viewer>& Builder::viewer() const {
    return state_->viewer;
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
