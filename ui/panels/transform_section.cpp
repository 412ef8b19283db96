#include "ui/panels/transform_section.h"

#include "core/editing/surfaces/texture_lock.h"
#include "ui/panels/number_field.h"
#include "ui/window/session.h"

#include <QBoxLayout>

namespace mortise::ui {

TransformSection::TransformSection(Session& session) : PropertySection(session, tr("Transform")) {
    addVectorRow(tr("Size"), "size", Unit::Metres, [](auto& node) {
        auto* box = std::get_if<Box>(&node.content);
        return box ? &box->size : nullptr;
    });
    addVectorRow(tr("Position"), "position", Unit::Metres, [](auto& node) { return &node.placement.position; });
    addVectorRow(tr("Rotation"), "rotation", Unit::Degrees, [](auto& node) { return &node.placement.rotation; });
    addVectorRow(tr("Scale"), "scale", Unit::None, [](auto& node) { return &node.placement.scale; });
}

bool TransformSection::refresh() {
    const std::vector<const Node*> nodes = selectedNodes();
    for (const VectorRow& row : rows_) {
        std::array<Shared<double>, 3> values;
        for (const Node* node : nodes)
            if (const Vec3* vector = row.read(*node))
                for (int axis = 0; axis < 3; ++axis)
                    values[axis].add((*vector)[axis]);
        showRow(row.widget, values[0].any());
        const double step = row.unit == Unit::Metres    ? session().editor().settings().grid
                            : row.unit == Unit::Degrees ? session().editor().settings().angleStep
                                                        : 0.1;
        for (int axis = 0; axis < 3; ++axis) {
            row.fields[axis]->setValue(values[axis].value());
            row.fields[axis]->setStep(step);
        }
    }
    return !nodes.empty();
}

void TransformSection::addVectorRow(const QString& label, const char* name, Unit unit, Reader read, Writer write) {
    VectorRow row{read, unit, new QWidget};
    auto* layout = new QHBoxLayout(row.widget);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(2);
    for (int axis = 0; axis < 3; ++axis) {
        auto* field = new NumberField(unit);
        field->setObjectName(name + QString(QChar('X' + axis)));
        field->setAccessibleName(label + ' ' + QChar('X' + axis));
        field->setAxis(axis);
        connect(field, &NumberField::notUnderstood, &session(), &Session::refused);
        connect(field, &NumberField::entered, this, [this, label, write, axis](double value) {
            editSelected(tr("Set %1").arg(label.toLower()), [&](Node& node) {
                const Placement before = node.placement;
                if (Vec3* vector = write(node))
                    (*vector)[axis] = value;
                if (session().editor().settings().textureLock && node.placement != before)
                    carryTextures(node, node.placement.transform() * before.transform().inverse());
            });
        });
        layout->addWidget(field, 1);
        row.fields[axis] = field;
    }
    addRow(label, row.widget);
    rows_.push_back(row);
}

} // namespace mortise::ui
