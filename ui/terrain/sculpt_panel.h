#pragma once

namespace mortise::ui {

class Inspector;
class Session;
class Viewport;

/// The sculpting tool's settings, and the overlays that show how a volume is held and meshed.
[[nodiscard]] Inspector* makeSculptPanel(Session& session, const Viewport& perspective);

} // namespace mortise::ui
