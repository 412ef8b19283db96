#pragma once

#include "core/document/node.h"
#include "core/geometry/bounds.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QLabel;

namespace mortise::ui {

/// Asks what a mesh file does not say: its unit, which way is up, and whether it is a solid.
class MeshImportDialog : public QDialog {
    Q_OBJECT

public:
    /// The node must be a mesh whose file has been read.
    MeshImportDialog(QWidget& window, Node node);

    /// The node with the answers in it.
    [[nodiscard]] Node node() const;

private:
    void showSize();

    Node node_;
    Vec3 size_;
    QComboBox* unit_;
    QComboBox* up_;
    QCheckBox* prop_;
    QLabel* sizeLabel_;
};

} // namespace mortise::ui
