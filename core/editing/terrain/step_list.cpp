#include "core/editing/terrain/step_list.h"

#include <algorithm>

namespace mortise {

std::vector<std::size_t> StepRun::pathToChildren() const {
    std::vector<std::size_t> longer = path;
    longer.push_back(first);
    return longer;
}

const volume::Steps* listAt(const volume::Steps& top, std::span<const std::size_t> path) {
    if (path.empty())
        return &top;
    return path[0] < top.size() ? listAt(top[path[0]]->children, path.subspan(1)) : nullptr;
}

std::vector<StepRun> runsAt(const volume::Steps& top, const std::vector<std::size_t>& path) {
    const volume::Steps* list = listAt(top, path);
    std::vector<StepRun> runs;
    for (std::size_t index = 0; list && index < list->size(); ++index) {
        const volume::Step& step = *(*list)[index];
        const volume::Step& before = *(*list)[index > 0 ? index - 1 : 0];
        if (index > 0 && step.isEdit() && step.type == before.type && step.material == before.material &&
            step.enabled == before.enabled)
            ++runs.back().count;
        else
            runs.push_back({path, index});
    }
    return runs;
}

void editList(volume::Steps& top, std::span<const std::size_t> path, const std::function<void(volume::Steps&)>& edit) {
    if (path.empty())
        return edit(top);
    editRun(top, {.first = path[0]}, [&](volume::Step& step) { editList(step.children, path.subspan(1), edit); });
}

void editRun(volume::Steps& top, const StepRun& run, const std::function<void(volume::Step&)>& edit) {
    editList(top, run.path, [&](volume::Steps& list) {
        for (auto& shared : std::span(list).subspan(run.first, run.count)) {
            volume::Step step = *shared;
            edit(step);
            shared = std::make_shared<const volume::Step>(std::move(step));
        }
    });
}

StepRun insertStep(volume::Steps& top, const std::optional<StepRun>& at, volume::Step step) {
    StepRun place{.first = top.size()};
    if (at) {
        const volume::Step& there = *(*listAt(top, at->path))[at->first];
        place = there.holdsChildren() ? StepRun{at->pathToChildren(), there.children.size()}
                                      : StepRun{at->path, at->first + at->count};
    }
    editList(top, place.path, [&](volume::Steps& list) {
        list.insert(list.begin() + static_cast<std::ptrdiff_t>(place.first),
                    std::make_shared<const volume::Step>(std::move(step)));
    });
    return place;
}

StepRun moveRun(volume::Steps& top, StepRun run, bool up) {
    const std::vector<StepRun> runs = runsAt(top, run.path);
    const auto own = std::ranges::find(runs, run);
    if (own == runs.end() || own == (up ? runs.begin() : runs.end() - 1))
        return run;
    const StepRun& earlier = up ? own[-1] : own[0];
    const StepRun& later = up ? own[0] : own[1];
    editList(top, run.path, [&](volume::Steps& list) {
        const auto both = std::span(list).subspan(earlier.first, earlier.count + later.count);
        std::ranges::rotate(both, both.begin() + static_cast<std::ptrdiff_t>(earlier.count));
    });
    run.first = earlier.first + (up ? 0 : later.count);
    return run;
}

void removeRun(volume::Steps& top, const StepRun& run) {
    editList(top, run.path, [&](volume::Steps& list) {
        const auto first = list.begin() + static_cast<std::ptrdiff_t>(run.first);
        list.erase(first, first + static_cast<std::ptrdiff_t>(run.count));
    });
}

} // namespace mortise
