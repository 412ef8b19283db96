#include "ui/files/mesh_import_dialog.h"

#include "core/document/mesh_check.h"
#include "core/editing/tools/sketch.h"
#include "core/shapes/mesh_shape.h"
#include "ui/text/user_text.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>

namespace mortise::ui {

MeshImportDialog::MeshImportDialog(QWidget& window, Node node)
    : QDialog(&window), node_(std::move(node)), size_(meshShapeOf(node_)->bounds.size()), unit_(new QComboBox),
      up_(new QComboBox), prop_(new QCheckBox(tr("Prop: it neither cuts nor is cut"))), sizeLabel_(new QLabel) {
    setWindowTitle(tr("Import Mesh"));
    unit_->setObjectName("unit");
    unit_->addItem(tr("Metres"), 1.0);
    unit_->addItem(tr("Centimetres"), 0.01);
    unit_->addItem(tr("Millimetres"), 0.001);
    unit_->addItem(tr("Inches"), 0.0254);
    unit_->addItem(tr("Feet"), 0.3048);
    up_->setObjectName("up");
    up_->addItem(tr("Y"), 0.0);
    up_->addItem(tr("Z"), -90.0);

    const std::shared_ptr<const MeshShape> shape = meshShapeOf(node_);
    prop_->setChecked(shape->flaw.has_value());
    const QString repairs = describeRepairs(*shape);
    QLabel* note = plainNote("caption");
    note->setText(shape->flaw ? meshFaultWarning(node_, ShapeFault::Empty) : tr("Mended: %1").arg(repairs));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    buttons->button(QDialogButtonBox::Ok)->setText(tr("Import"));

    auto* form = new QFormLayout(this);
    form->addRow(tr("Unit"), unit_);
    form->addRow(tr("Up axis"), up_);
    form->addRow(tr("Size"), sizeLabel_);
    form->addRow(prop_);
    form->addRow(note);
    note->setVisible(shape->flaw || !repairs.isEmpty());
    form->addRow(buttons);

    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    for (const QComboBox* box : {unit_, up_})
        connect(box, &QComboBox::currentIndexChanged, this, &MeshImportDialog::showSize);
    showSize();
}

Node MeshImportDialog::node() const {
    Node node = node_;
    node.placement = {.rotation = {up_->currentData().toDouble(), 0, 0},
                      .scale = Vec3(unit_->currentData().toDouble())};
    std::get<MeshContent>(node.content).prop = prop_->isChecked();
    return node;
}

void MeshImportDialog::showSize() {
    const Vec3 size = glm::abs(node().placement.transform().direction(size_));
    sizeLabel_->setText(sizeText({size.x, size.y, size.z}));
}

} // namespace mortise::ui
