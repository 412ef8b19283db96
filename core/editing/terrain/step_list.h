#pragma once

#include "core/volume/recipe.h"

#include <functional>
#include <span>

/// A volume's operations as a tree that people edit.
namespace mortise {

/// Steps that stand together in one list, and are shown, moved and removed as one: a step, or the dabs of sculpting.
struct StepRun {
    /// The indices that lead down to the list.
    std::vector<std::size_t> path;
    std::size_t first = 0;
    std::size_t count = 1;

    [[nodiscard]] std::vector<std::size_t> pathToChildren() const;
    bool operator==(const StepRun&) const = default;
};

/// Null if the path leads nowhere.
[[nodiscard]] const volume::Steps* listAt(const volume::Steps& top, std::span<const std::size_t> path);
[[nodiscard]] std::vector<StepRun> runsAt(const volume::Steps& top, const std::vector<std::size_t>& path);

/// Copies the steps on the way down, and leaves the rest shared.
void editList(volume::Steps& top, std::span<const std::size_t> path, const std::function<void(volume::Steps&)>& edit);
void editRun(volume::Steps& top, const StepRun& run, const std::function<void(volume::Step&)>& edit);

/// These return where the steps are afterwards. A step goes into a run that holds children, or else after it.
StepRun insertStep(volume::Steps& top, const std::optional<StepRun>& at, volume::Step step);
StepRun moveRun(volume::Steps& top, StepRun run, bool up);
void removeRun(volume::Steps& top, const StepRun& run);

} // namespace mortise
