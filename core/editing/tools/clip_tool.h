#pragma once

#include "core/editing/tools/select_tool.h"

namespace mortise {

/// Cuts the selected brushes by a plane. Two points give the plane that stands square on the surface or the view
/// that they were put on; a third tilts it.
class ClipTool : public SelectTool {
public:
    using SelectTool::SelectTool;

    void hover(const std::optional<Pointer>& pointer) override;
    void click(const Pointer& pointer) override;
    void doubleClick(const Pointer& pointer) override { click(pointer); }
    [[nodiscard]] std::unique_ptr<Drag> beginDrag(const Pointer& press) override;
    [[nodiscard]] bool wantsKey(const KeyPress& key) const override;
    void key(const KeyPress& key) override;
    void forget() override;
    void draw(Sketch& sketch) const override;
    [[nodiscard]] QString hint() const override;

private:
    class PointDrag;
    enum class Keep : std::uint8_t { Front, Back, Both };

    struct Mark {
        Vec3 point{0};
        Vec3 normal{0};
    };

    /// What of a brush lies in front of the plane, and what behind it.
    struct Halves {
        PlacedBrush brush;
        std::array<std::optional<Node>, 2> nodes;
    };

    [[nodiscard]] std::optional<Mark> markUnder(const Pointer& pointer) const;
    [[nodiscard]] std::optional<Plane> plane() const;
    [[nodiscard]] const std::vector<Halves>& halves() const;
    [[nodiscard]] bool keeps(std::size_t side) const;
    bool addMark(const Pointer& pointer);
    void cut();

    std::vector<Mark> marks_;
    std::optional<Mark> next_;
    Keep keep_ = Keep::Front;
    mutable std::optional<std::vector<Halves>> halves_;
};

} // namespace mortise
