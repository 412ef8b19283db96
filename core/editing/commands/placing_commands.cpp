#include "core/editing/commands.h"
#include "core/editing/commands/command_steps.h"
#include "core/editing/shapes/corner_editing.h"
#include "core/editing/shapes/placing.h"
#include "core/editing/tools/constraints.h"
#include "core/editing/tools/edit_steps.h"

namespace mortise::commands {
namespace {

void moveNodes(Workbench& bench, const QString& label, std::span<const NodeKey> keys, const Transform& motion) {
    checkRange(boundsOf(bench.document, keys), motion);
    bench.document.apply(label, Mover(bench.document, keys, bench.settings.textureLock).edits(motion));
}

void moveAndRemember(Workbench& bench, const QString& label, const Transform& motion) {
    moveNodes(bench, label, requireNodes(bench), motion);
    rememberMotion(bench, motion);
}

/// The point that is a whole number of grid steps from the low corner and nearest below the centre.
Vec3 gridAnchor(const Bounds& bounds, double grid) {
    return bounds.low + glm::floor(bounds.size() / (2 * grid) + 1e-6) * grid;
}

} // namespace

void nudge(Workbench& bench, const Vec3& direction) {
    const Vec3 offset = nearestAxis(direction) * bench.settings.grid;
    if (bench.corners.empty())
        return moveAndRemember(bench, Error::tr("Nudge"), {.translation = offset});
    std::vector<Vec3> corners = bench.corners;
    const std::vector<NodeKey> keys = requireNodes(bench);
    bench.document.apply(Error::tr("Move corners"), movingCorners(brushesUnder(bench.document, keys),
                                                                  cagesUnder(bench.document, keys), corners, offset));
    for (Vec3& corner : corners)
        corner += offset;
    bench.corners = std::move(corners);
}

void flip(Workbench& bench, int axis) {
    Placement mirror;
    mirror.scale[axis] = -1;
    const Vec3 centre = boundsOf(bench.document, requireNodes(bench)).centre();
    moveAndRemember(bench, Error::tr("Flip"), about(centre, mirror.transform().linear));
}

void turn(Workbench& bench, int axis, int quarters) {
    Placement rotation;
    rotation.rotation[axis] = 90.0 * quarters;
    Transform motion = rotation.transform();
    const Bounds before = boundsOf(bench.document, requireNodes(bench));
    Bounds after;
    after.include(motion.point(before.low));
    after.include(motion.point(before.high));
    // The centre of 1 by 2 cells would leave the grid. The anchor stays on it, and is the same after every turn.
    motion.translation = gridAnchor(before, bench.settings.grid) - gridAnchor(after, bench.settings.grid);
    moveAndRemember(bench, Error::tr("Turn"), motion);
}

void repeatLast(Workbench& bench) {
    Repetition repetition = bench.repetition;
    if (!repetition.duplicates && repetition.motion == Transform{})
        throw Error(Error::tr("there is nothing to repeat"));
    std::vector<NodeKey> keys = requireNodes(bench);
    asOneStep(bench.document, Error::tr("Repeat"), [&] {
        if (repetition.duplicates)
            keys = duplicateNodes(bench, keys);
        moveNodes(bench, {}, keys, repetition.motion);
    });
    // What is done next starts a new run.
    repetition.subject.clear();
    bench.repetition = std::move(repetition);
}

} // namespace mortise::commands
