#pragma once

#include "ui/panels/property_section.h"

class QComboBox;
class QLabel;

namespace mortise::ui {

/// What the nodes are, and how they take part in the result.
class NodeSection : public PropertySection {
    Q_OBJECT

public:
    explicit NodeSection(Session& session);

    bool refresh() override;

private:
    void showProblem();

    QLabel* title_;
    QLabel* problem_;
    QLineEdit* name_ = nullptr;
    QComboBox* operation_;
    QCheckBox* enabled_ = nullptr;
    QCheckBox* passThrough_ = nullptr;
};

} // namespace mortise::ui
