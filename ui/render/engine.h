#pragma once

#include "ui/render/batch_tree.h"
#include "ui/render/view_frame.h"

#include <QImage>

#include <memory>

class QObject;
namespace Qt3DCore {
class QEntity;
}
namespace Qt3DRender {
class QFrameGraphNode;
}

namespace mortise::ui {

/// Call before the application object is made.
void prepareOpenGl();

/// Why there can be no `Engine` on this machine, in words for the user. Empty if there can.
[[nodiscard]] QString openGlProblem();

/// One aspect engine and one scene, which draw only when asked to.
class Engine {
public:
    Engine();
    ~Engine();

    /// Hands Qt3D the batches that have changed. Returns the number of bytes.
    std::size_t upload(BatchTree& batches);
    /// Forgets all batches.
    void clear();
    /// Each view has a small number of its own, and keeps its textures from one picture to the next.
    [[nodiscard]] QImage draw(std::size_t view, const ViewFrame& frame);

    /// For what draws with entities, layers and a branch of the frame graph of its own.
    [[nodiscard]] Qt3DCore::QEntity* scene() const;
    [[nodiscard]] Qt3DRender::QFrameGraphNode* frameGraph() const;
    [[nodiscard]] QObject* surface() const;
    /// Draws the enabled branch once and disables it. Its capture is then complete.
    void runBranch(Qt3DRender::QFrameGraphNode& branch);

private:
    struct State;
    std::unique_ptr<State> state_;
};

} // namespace mortise::ui
