#pragma once

#include "core/formats/export_options.h"

#include <QDialog>

#include <functional>

class QComboBox;
class QFormLayout;
class QLabel;
class QLineEdit;

namespace mortise::ui {

class FileDialogs;
class Session;

/// Asks how the level is to be exported for an engine.
class ExportDialog : public QDialog {
    Q_OBJECT

public:
    /// `options.file` is absolute, here and in the answer.
    ExportDialog(QWidget& window, const Session& session, const FileDialogs& dialogs, ExportOptions options);

    [[nodiscard]] const ExportOptions& options() const { return options_; }
    /// Stays open, and says why, if the options cannot be used.
    void accept() override;

private:
    void addFileRow(const FileDialogs& dialogs);
    void addScopeRow(const Session& session);
    template <typename Choice>
    QComboBox* addChoice(const QString& label, const char* name, Choice ExportOptions::* field,
                         const QStringList& texts);
    template <typename Number>
    QWidget* addNumber(const QString& label, const char* name, Number ExportOptions::* field);
    void addSwitch(const QString& text, const char* name, bool ExportOptions::* field);
    void refresh();

    ExportOptions options_;
    QFormLayout* form_;
    QLineEdit* file_;
    QLabel* refusal_;
    /// Each brings one control up to date.
    std::vector<std::function<void()>> rows_;
};

} // namespace mortise::ui
