#pragma once

#include "ui/panels/property_section.h"

#include <array>

namespace mortise::ui {

class NumberField;

/// How the textures of the selected faces lie.
class AlignmentSection : public PropertySection {
    Q_OBJECT

public:
    explicit AlignmentSection(Session& session);

    bool refresh() override;

private:
    void addFields(const QString& label, const QString& tip, std::initializer_list<NumberField*> fields);
    void addButtons();
    void setOffset(int axis, double repeats);
    void setSize(int axis, double metres);
    void setRotation(double degrees);

    std::array<NumberField*, 2> offset_{};
    std::array<NumberField*, 2> size_{};
    NumberField* rotation_;
};

} // namespace mortise::ui
