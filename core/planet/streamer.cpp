#include "core/planet/streamer.h"

#include <tbb/task_arena.h>

namespace mortise::planet {

Streamer::Streamer(const LodSettings& settings, std::function<void()> arrived)
    : settings_(settings), arrived_(std::move(arrived)), thread_([this] { run(); }) {}

Streamer::~Streamer() {
    {
        const std::scoped_lock lock(mutex_);
        stopping_ = true;
    }
    wake_.notify_one();
    thread_.join();
}

void Streamer::setGround(std::shared_ptr<const Ground> ground) {
    const std::scoped_lock lock(mutex_);
    ground_ = std::move(ground);
    changed_ = true;
    wake_.notify_one();
}

void Streamer::setSight(const Sight& sight) {
    const std::scoped_lock lock(mutex_);
    if (sight == sight_)
        return;
    sight_ = sight;
    changed_ = true;
    wake_.notify_one();
}

std::shared_ptr<const Cut> Streamer::latest() const {
    const std::scoped_lock lock(mutex_);
    return ground_ ? latest_ : nullptr;
}

bool Streamer::settled() const {
    const std::scoped_lock lock(mutex_);
    return !changed_ && !working_;
}

double Streamer::now() const {
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
}

void Streamer::run() {
    // Few enough that a round takes about a frame, and the next one sees where the camera has gone.
    const std::size_t splitsPerRound = 6 * static_cast<std::size_t>(tbb::this_task_arena::max_concurrency());
    constexpr std::chrono::milliseconds shortestRound{15};
    std::optional<LodTree> tree;
    std::unique_lock lock(mutex_);
    for (;;) {
        wake_.wait(lock, [&] { return stopping_ || changed_ || working_; });
        if (stopping_)
            return;
        changed_ = false;
        working_ = true;
        const auto began = std::chrono::steady_clock::now();
        const std::shared_ptr<const Ground> ground = ground_;
        const Sight sight = sight_;
        std::shared_ptr<const Cut> cut = latest_;
        lock.unlock();

        if (!ground)
            tree.reset();
        else if (!tree)
            tree.emplace(ground, settings_);
        else if (ground != cut->ground)
            tree->setGround(ground);
        cut = tree ? std::make_shared<const Cut>(tree->advance(sight, now(), splitsPerRound)) : nullptr;

        lock.lock();
        working_ = cut && !cut->settled;
        latest_.swap(cut);
        lock.unlock();
        arrived_();
        cut.reset();
        lock.lock();
        wake_.wait_until(lock, began + shortestRound, [&] { return stopping_; });
    }
}

} // namespace mortise::planet
