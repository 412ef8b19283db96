#pragma once

#include "core/planet/lod_tree.h"

#include <chrono>
#include <condition_variable>
#include <functional>
#include <thread>

namespace mortise::planet {

/// Runs a tree on a thread of its own. Whoever draws only says where the camera is, and takes the latest cut.
class Streamer {
public:
    /// `arrived` is called on that thread, after each round.
    Streamer(const LodSettings& settings, std::function<void()> arrived);
    ~Streamer();

    /// Null lets go of all chunks.
    void setGround(std::shared_ptr<const Ground> ground);
    void setSight(const Sight& sight);

    /// Null until the first chunks of a ground are there.
    [[nodiscard]] std::shared_ptr<const Cut> latest() const;
    /// Whether that is the last, for this ground and sight.
    [[nodiscard]] bool settled() const;
    /// On the clock of the morphs, in seconds.
    [[nodiscard]] double now() const;

private:
    void run();

    LodSettings settings_;
    std::function<void()> arrived_;
    std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();

    mutable std::mutex mutex_;
    std::condition_variable wake_;
    std::shared_ptr<const Ground> ground_;
    Sight sight_;
    std::shared_ptr<const Cut> latest_;
    /// Whether the ground or the sight has changed since a round last began, and whether rounds must go on.
    bool changed_ = false;
    bool working_ = false;
    bool stopping_ = false;
    std::thread thread_;
};

} // namespace mortise::planet
