#pragma once

#include "core/editing/view.h"

class QPainter;

namespace mortise::ui {

/// Something other than a tool that shows in the viewports, and may take the mouse before the tools do.
class ViewLayer {
public:
    virtual void paintOver(QPainter& painter, const View& view) const = 0;
    /// True if the press is on a handle of its own. It then gets `dragTo` until the release.
    virtual bool takeHold(const View&, const Vec2& /*pixel*/) { return false; }
    virtual void dragTo(const View&, const Vec2& /*pixel*/) {}
    /// True if it has a use for a plain click there.
    virtual bool takeClick(const View&, const Vec2& /*pixel*/) { return false; }

protected:
    ~ViewLayer() = default;
};

} // namespace mortise::ui
