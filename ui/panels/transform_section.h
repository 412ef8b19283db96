#pragma once

#include "ui/panels/property_section.h"
#include "ui/panels/quantity.h"

#include <array>

namespace mortise::ui {

class NumberField;

/// Position, rotation and scale in the parent's space, and the size of boxes.
class TransformSection : public PropertySection {
    Q_OBJECT

public:
    explicit TransformSection(Session& session);

    bool refresh() override;

private:
    /// Null where a node has no such vector.
    using Reader = const Vec3* (*)(const Node&);
    using Writer = Vec3* (*)(Node&);
    struct VectorRow {
        Reader read = nullptr;
        Unit unit = Unit::None;
        QWidget* widget = nullptr;
        std::array<NumberField*, 3> fields{};
    };

    /// `find` is a generic lambda that serves as both.
    template <typename Find>
    void addVectorRow(const QString& label, const char* name, Unit unit, Find find) {
        addVectorRow(label, name, unit, Reader(find), Writer(find));
    }
    void addVectorRow(const QString& label, const char* name, Unit unit, Reader read, Writer write);

    std::vector<VectorRow> rows_;
};

} // namespace mortise::ui
