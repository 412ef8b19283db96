#pragma once

#include "ui/panels/property_section.h"

class QLabel;

namespace mortise::ui {

class NumberField;

/// Where meshes and subdivision surfaces come from, and what became of them.
class MeshSection : public PropertySection {
    Q_OBJECT

public:
    explicit MeshSection(Session& session);

    bool refresh() override;

private:
    void editMeshes(const QString& label, const std::function<void(MeshContent&)>& edit);
    void link(const std::string& file);
    void showSummary();

    QLineEdit* file_ = nullptr;
    NumberField* level_;
    QCheckBox* prop_ = nullptr;
    QLabel* summary_;
};

} // namespace mortise::ui
