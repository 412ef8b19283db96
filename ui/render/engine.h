#pragma once

#include "ui/render/batch_tree.h"
#include "ui/render/view_frame.h"

#include <QImage>

#include <memory>

namespace mortise::ui {

/// Call before the application object is made.
void prepareOpenGl();

/// Why there can be no `Engine` on this machine, in words for the user. Empty if there can.
[[nodiscard]] QString openGlProblem();

/// All that touches Qt3D: one aspect engine and one scene, which draw only when asked to.
class Engine {
public:
    struct Request {
        /// Each view has a small number of its own, and keeps its textures from one picture to the next.
        std::size_t view = 0;
        ViewFrame frame;
    };

    Engine();
    ~Engine();

    /// Hands Qt3D the batches that have changed. Returns the number of bytes.
    std::size_t upload(BatchTree& batches);
    /// Forgets all batches.
    void clear();
    /// One picture for each request. A null one if OpenGL failed.
    [[nodiscard]] std::vector<QImage> draw(std::span<const Request> requests);

private:
    struct State;
    std::unique_ptr<State> state_;
};

} // namespace mortise::ui
