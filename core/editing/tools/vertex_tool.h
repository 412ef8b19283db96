#pragma once

#include "core/editing/tools/select_tool.h"

namespace mortise {

/// Moves the corners, edges and faces of the selected brushes. Brushes that share a corner keep sharing it.
class VertexTool : public SelectTool {
public:
    using SelectTool::SelectTool;

    void hover(const std::optional<Pointer>& pointer) override;
    void click(const Pointer& pointer) override;
    void doubleClick(const Pointer& pointer) override;
    [[nodiscard]] std::unique_ptr<Drag> beginDrag(const Pointer& press) override;
    void key(const KeyPress& key) override;
    void forget() override;
    void draw(Sketch& sketch) const override;
    [[nodiscard]] QString hint() const override;

private:
    /// It stands in the middle of the corners that it moves.
    struct Handle {
        Vec3 point{0};
        std::vector<Vec3> corners;
        /// Only for the edge of a cage, which nothing else draws.
        std::optional<double> sharpness;
    };

    [[nodiscard]] const std::vector<Handle>& handles() const;
    /// In a flat view, it takes the handles that lie behind it too.
    [[nodiscard]] std::optional<Handle> handleUnder(const Pointer& pointer) const;
    [[nodiscard]] bool isChosen(const Handle& handle) const;
    void choose(std::span<const Vec3> corners, bool adds);

    std::optional<Handle> hot_;
    mutable std::optional<std::vector<Handle>> handles_;
};

} // namespace mortise
