#pragma once

#include <memory>

class QWidget;

namespace mortise::ui {

class PropertySection;
class Session;
class VolumeSubject;

/// A volume's grid and mesher, the tree of its operations, and the fields of the one that is chosen.
[[nodiscard]] QWidget* makeVolumePanel(Session& session);

[[nodiscard]] PropertySection* makeOperationTree(Session& session, std::shared_ptr<VolumeSubject> subject);
[[nodiscard]] PropertySection* makeOperationForm(Session& session, std::shared_ptr<VolumeSubject> subject);

} // namespace mortise::ui
