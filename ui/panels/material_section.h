#pragma once

#include "ui/panels/property_section.h"

class QComboBox;
class QToolButton;

namespace mortise::ui {

class NumberField;

/// The material of the selected nodes or faces with its colour, their smoothing, and their flags.
class MaterialSection : public PropertySection {
    Q_OBJECT

public:
    explicit MaterialSection(Session& session);

    bool refresh() override;

private:
    void listMaterials();
    void assign(const std::string& material);
    void chooseColour();
    void showSmoothAngle();

    QComboBox* name_;
    QToolButton* colour_;
    NumberField* smoothAngle_;
    QCheckBox* drawn_ = nullptr;
    QCheckBox* collides_ = nullptr;
    Shared<std::string> shown_;
    bool listIsCurrent_ = false;
};

} // namespace mortise::ui
