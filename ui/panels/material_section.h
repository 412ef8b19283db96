#pragma once

#include "ui/panels/property_section.h"

class QComboBox;
class QToolButton;

namespace mortise::ui {

/// The material of the selected nodes or faces, and that material's colour.
class MaterialSection : public PropertySection {
    Q_OBJECT

public:
    explicit MaterialSection(Session& session);

    bool refresh() override;

private:
    void listMaterials();
    void assign(const std::string& material);
    void chooseColour();
    void editFaces(const QString& label, const std::function<void(FaceStyle&)>& edit);

    QComboBox* name_;
    QToolButton* colour_;
    QCheckBox* drawn_ = nullptr;
    Shared<std::string> shown_;
    bool listIsCurrent_ = false;
};

} // namespace mortise::ui
