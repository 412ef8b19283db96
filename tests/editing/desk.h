#pragma once

#include "core/build/builder.h"
#include "core/editing/commands.h"
#include "core/editing/editor.h"

namespace mortise::test {

/// An editor without a window. The mouse is aimed at points of the world, through one view.
class Desk {
public:
    /// The nodes, and any other top fields, as a scene file spells them.
    explicit Desk(const std::string& nodes = {}, const std::string& fields = {});

    void lookFrom(const Vec3& eye, const Vec3& target = Vec3(0));
    void lookDown();
    void adjust(const std::function<void(EditSettings&)>& change);

    [[nodiscard]] Pointer at(const Vec3& point) const;
    void click(const Vec3& point);
    void doubleClick(const Vec3& point);
    /// Presses at one point and moves to the other, with the button still down.
    void pull(const Vec3& from, const Vec3& to);
    void drag(const Vec3& from, const Vec3& to);
    /// The two stages of the draw tool. `to` is a corner of the base, and `top` lies over it.
    void draw(const Vec3& from, const Vec3& to, const Vec3& top);
    /// A new line is Enter, a tab is Tab and `\x1b` is Escape.
    void type(std::string_view keys);
    /// The point of the selection's gizmo that lies `arms` arm lengths from its centre.
    [[nodiscard]] Vec3 onGizmo(const Vec3& arms) const;

    void select(std::initializer_list<const char*> ids);
    [[nodiscard]] const Node& node(const std::string& id) const { return document.node(document.find(id)); }
    /// Ids, with spaces between.
    [[nodiscard]] QString selected() const;
    [[nodiscard]] QString saved() const;
    /// Of the world solid, to nine decimals. NaN if that is not closed.
    [[nodiscard]] double volume();
    [[nodiscard]] int undoSteps();
    void catchUp();

    Document document;
    Builder builder;
    Selection selection;
    Editor editor;
    /// The view and the modifiers.
    Pointer mouse;
    QString refusal;
    /// Whether the level is left behind until `catchUp`.
    bool lags = false;
};

} // namespace mortise::test
