#pragma once

#include "core/document/scene.h"

#include <QDialog>

#include <functional>

class QFormLayout;

namespace mortise::ui {

class Session;

/// Edits one of the level's materials. Each change shows at once, and is an undo step.
class MaterialDialog : public QDialog {
    Q_OBJECT

public:
    /// It deletes itself when it is closed.
    MaterialDialog(Session& session, std::string name, QWidget* parent);

private:
    void addColourRow();
    void addImageRow(const QString& label, const char* field, std::string Material::* image);
    void addNumberRow(const QString& label, const char* field, double Material::* number, const QString& tip);
    void change(const std::function<void(Material&)>& edit);
    void refresh();

    Session& session_;
    std::string name_;
    QFormLayout* form_;
    /// Each shows one row's value.
    std::vector<std::function<void(const Material&)>> rows_;
};

} // namespace mortise::ui
