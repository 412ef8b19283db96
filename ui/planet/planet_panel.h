#pragma once

class QWidget;

namespace mortise::ui {

class PlanetPreview;
class Session;

/// The fields of the planet's node, how it is shown, and what a click digs.
[[nodiscard]] QWidget* makePlanetPanel(Session& session, PlanetPreview& preview);

} // namespace mortise::ui
