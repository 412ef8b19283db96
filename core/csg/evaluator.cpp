#include "core/csg/evaluator.h"

#include "core/csg/brush_surface.h"
#include "core/csg/in_parallel.h"
#include "core/csg/mesh_surface.h"
#include "core/geometry/stopwatch.h"

#include <tbb/concurrent_vector.h>

#include <algorithm>
#include <utility>

namespace mortise::csg {
namespace {

constexpr Bounds everywhere{Vec3(-std::numeric_limits<double>::infinity()),
                            Vec3(std::numeric_limits<double>::infinity())};

Bounds operandBounds(const Operand& operand) {
    if (operand.mesh)
        return operand.mesh->shape->bounds();
    return operand.shape ? operand.shape->bounds() : Bounds{};
}

/// For operands whose bounds are near each other.
bool mayBeInContact(const Operand& a, const Operand& b) {
    return a.mesh || b.mesh ||
           !(a.shape->keepsOut(*b.shape, contactMargin) || b.shape->keepsOut(*a.shape, contactMargin));
}

} // namespace

NodeId Evaluator::add(NodeId parent, NodeId before, Role role, Operation operation) {
    const NodeId id = tree_.insert(parent, before, role, operation);
    pending_.resize(tree_.idLimit());
    if (tree_.isBarrier(id))
        markAllBefore(id);
    return id;
}

void Evaluator::set(NodeId id, Role role, Operation operation) {
    if (tree_[id].role == role && tree_[id].operation == operation)
        return;
    const bool wasBarrier = tree_.isBarrier(id);
    tree_.set(id, role, operation);
    markSubtree(id);
    if (wasBarrier || tree_.isBarrier(id))
        markAllBefore(id);
}

void Evaluator::setShape(NodeId brush, std::shared_ptr<const Polyhedron> shape) {
    operands_.resize(tree_.idLimit());
    operands_[indexOf(brush)].shape = std::move(shape);
    operands_[indexOf(brush)].mesh.reset();
    markChanged(brush);
}

void Evaluator::setMesh(NodeId brush, std::shared_ptr<const ExactMesh> mesh) {
    setShape(brush, nullptr);
    if (mesh)
        operands_[indexOf(brush)].mesh = std::make_unique<MeshOperand>(std::move(mesh));
}

void Evaluator::remove(NodeId id) {
    if (tree_.isBarrier(id))
        markAllBefore(id);
    tree_.detach(id);
    tree_.walk(id, [&](NodeId gone) {
        removed_.push_back(gone);
        if (tree_[gone].role == Role::Brush)
            setShape(gone, nullptr);
    });
}

void Evaluator::clearShapes() {
    operands_ = Operands(1);
    index_ = {};
}

bool Evaluator::evaluate(Progress* progress) {
    Stopwatch stopwatch;
    operands_.resize(tree_.idLimit());
    dropOldContacts();
    findNewContacts();
    times_.contacts = stopwatch.lap();

    const bool allCut = cutAll(progress);
    times_.cutting = stopwatch.lap();
    const bool allStitched = allCut && stitchAll(progress);
    times_.stitching = stopwatch.lap();
    return allStitched;
}

std::vector<NodeId> Evaluator::takeEvaluated() {
    std::vector<NodeId> evaluated;
    evaluated.reserve(jobs_.size());
    for (const Job& job : std::exchange(jobs_, {})) {
        pending_[indexOf(job.brush)].job = noJob;
        evaluated.push_back(job.brush);
    }
    for (const NodeId id : std::exchange(removed_, {}))
        tree_.recycle(id);
    return evaluated;
}

std::vector<std::shared_ptr<const Patch>> Evaluator::patchesOf(NodeId brush) const {
    std::vector<std::shared_ptr<const Patch>> patches;
    const auto add = [&](const std::shared_ptr<const Patch>& patch) {
        if (patch)
            patches.push_back(patch);
    };
    operand(brush).forEachCellIn(everywhere, [&](const Cell& cell) { add(cell.patch); });
    if (operand(brush).mesh)
        for (const MeshOperand::Cluster& cluster : operand(brush).mesh->clusters)
            add(cluster.whole);
    return patches;
}

void Evaluator::markChanged(NodeId brush) {
    if (!std::exchange(pending_[indexOf(brush)].changed, true))
        changed_.push_back(brush);
}

void Evaluator::markSubtree(NodeId top) {
    tree_.walk(top, [&](NodeId id) {
        if (tree_[id].role == Role::Brush)
            markChanged(id);
    });
}

/// A barrier that comes or goes changes every brush before it in its list, however far away.
void Evaluator::markAllBefore(NodeId id) {
    while (!std::exchange(pending_[indexOf(id)].allBeforeChanged, true)) {
        walkedBack_.push_back(id);
        const Tree::Node& node = tree_[id];
        if (node.previous == NodeId::None)
            break;
        id = node.previous;
        if (tree_[id].role != Role::Solid)
            markSubtree(id);
    }
    if (tree_[tree_[id].parent].role == Role::PassThrough)
        markAllBefore(tree_[id].parent);
}

Evaluator::Job& Evaluator::jobFor(NodeId brush) {
    std::uint32_t& job = pending_[indexOf(brush)].job;
    if (job == noJob) {
        job = static_cast<std::uint32_t>(jobs_.size());
        jobs_.push_back({brush});
    }
    return jobs_[job];
}

/// Whatever an edit changes lies within the edited brush, as it was or as it is now.
void Evaluator::dropOldContacts() {
    const auto isChanged = [&](NodeId id) { return pending_[indexOf(id)].changed; };
    for (const NodeId id : changed_) {
        const Operand& brush = operands_[indexOf(id)];
        for (const NodeId contact : brush.contacts)
            if (!isChanged(contact))
                jobFor(contact).region.include(brush.bounds.grown(contactMargin));
    }
    for (const Job& job : jobs_)
        std::erase_if(operands_[indexOf(job.brush)].contacts, isChanged);
}

void Evaluator::findNewContacts() {
    std::vector<BoundsTree::Entry> entries(changed_.size());
    inParallel(changed_.size(), nullptr, 0, [&](std::size_t i) {
        Operand& brush = operands_[indexOf(changed_[i])];
        brush.bounds = operandBounds(brush);
        brush.cell = {};
        entries[i] = {static_cast<BoundsTree::Item>(changed_[i]), brush.bounds};
    });
    index_.update(entries);
    inParallel(changed_.size(), nullptr, 0,
               [&](std::size_t i) { operands_[indexOf(changed_[i])].contacts = contactsOf(changed_[i]); });

    jobs_.reserve(jobs_.size() + changed_.size());
    for (const NodeId id : changed_) {
        jobFor(id).region = everywhere;
        const Operand& brush = operands_[indexOf(id)];
        for (const NodeId contact : brush.contacts) {
            if (!pending_[indexOf(contact)].changed) {
                operands_[indexOf(contact)].contacts.push_back(id);
                jobFor(contact).region.include(brush.bounds.grown(contactMargin));
            }
        }
    }
    for (const NodeId id : std::exchange(changed_, {}))
        pending_[indexOf(id)].changed = false;
    for (const NodeId id : std::exchange(walkedBack_, {}))
        pending_[indexOf(id)].allBeforeChanged = false;
}

std::vector<NodeId> Evaluator::contactsOf(NodeId id) const {
    const Operand& brush = operands_[indexOf(id)];
    if (brush.bounds.empty())
        return {};
    thread_local std::vector<NodeId> found;
    found.clear();
    // Both brushes of a pair must come to the same answer, so the bounds are whole numbers and the test is symmetric.
    index_.overlapping(brush.bounds.grown(contactMargin), [&](BoundsTree::Item item) {
        const auto other = static_cast<NodeId>(item);
        if (other != id && tree_[other].solid == tree_[id].solid && mayBeInContact(brush, operands_[item]))
            found.push_back(other);
    });
    return found;
}

bool Evaluator::cutAll(Progress* progress) {
    tbb::concurrent_vector<Redivision> found;
    const bool finished = inParallel(jobs_.size(), progress, 0.5, [&](std::size_t i) {
        if (const Bounds redivided = cut(jobs_[i]); !redivided.empty())
            found.push_back({jobs_[i].brush, redivided});
    });
    std::vector<Redivision> redivisions(found.begin(), found.end());
    std::ranges::sort(redivisions, {}, &Redivision::brush);
    const std::vector<std::uint32_t> widened = widenJobs(redivisions);
    // Every cell is now divided as it should be, so this widens nothing more.
    return finished && inParallel(widened.size(), progress, 0, [&](std::size_t i) { cut(jobs_[widened[i]]); });
}

/// Returns the bounds of the cells whose division changed.
Bounds Evaluator::cut(const Job& job) {
    if (operand(job.brush).shape)
        return cutBrush(tree_, operands_, job.brush, job.region);
    if (operand(job.brush).mesh)
        cutMesh(tree_, operands_, job.brush, job.region);
    return {};
}

/// Corners move all over a cell that is divided in another way, so all that it touches is out of date too.
/// Returns the jobs that grew.
std::vector<std::uint32_t> Evaluator::widenJobs(std::span<const Redivision> redivisions) {
    std::vector<std::uint32_t> widened;
    const auto widen = [&](NodeId brush, const Bounds& reach) {
        Bounds& region = jobFor(brush).region;
        const Bounds before = region;
        region.include(reach);
        if (region != before)
            widened.push_back(pending_[indexOf(brush)].job);
    };
    for (const auto& [brush, cells] : redivisions) {
        const Bounds reach = cells.grown(contactMargin);
        widen(brush, reach);
        for (const NodeId contact : operand(brush).contacts)
            if (reach.overlaps(operand(contact).bounds))
                widen(contact, reach);
    }
    std::ranges::sort(widened);
    widened.erase(std::unique(widened.begin(), widened.end()), widened.end());
    return widened;
}

bool Evaluator::stitchAll(Progress* progress) {
    return inParallel(jobs_.size(), progress, 0.5, [&](std::size_t i) {
        const auto& [brush, region] = jobs_[i];
        if (operand(brush).shape)
            stitchBrush(operands_, brush, region);
        else if (operand(brush).mesh)
            stitchMesh(operands_, brush, region);
    });
}

} // namespace mortise::csg
