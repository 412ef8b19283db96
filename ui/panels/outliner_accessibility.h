#pragma once

/// The outliner paints its rows itself, so Qt has nothing to tell a screen reader about them.
namespace mortise::ui {

class OutlinerView;

/// Call it before the first outliner is made.
void makeOutlinersAccessible();
void announceCurrentRow(OutlinerView& view);

} // namespace mortise::ui
