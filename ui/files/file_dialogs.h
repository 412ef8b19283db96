#pragma once

#include <QCoreApplication>
#include <QDateTime>

#include <functional>

class QWidget;

namespace mortise::ui {

/// The questions that working with files puts to the user. A path is empty if they cancel.
class FileDialogs {
    Q_DECLARE_TR_FUNCTIONS(mortise::ui::FileDialogs)

public:
    enum class Answer : std::uint8_t { Keep, Discard, Cancel };

    explicit FileDialogs(QWidget& window) : window_(window) {}

    [[nodiscard]] QString askFileToRead(const QString& title, const QString& folder) const;
    [[nodiscard]] QString askSceneToSave(const QString& suggestion) const;
    [[nodiscard]] QString askFileToExport(const QString& suggestion) const;

    [[nodiscard]] Answer askToSave(const QString& levelName) const;
    [[nodiscard]] Answer askToRecover(const QString& levelName, const QDateTime& when) const;
    /// Keep: save under another name. Discard: write over the other changes.
    [[nodiscard]] Answer askAboutChangedFile(const QString& levelName) const;
    void showFailure(const QString& what, const QString& why) const;
    /// False, after showing `what` and the cause, if the work throws `Error` or runs out of memory.
    bool reportingFailure(const QString& what, const std::function<void()>& work) const;

private:
    /// Each filter names one extension.
    [[nodiscard]] QString askFileToWrite(const QString& title, const QString& suggestion,
                                         const QStringList& filters) const;

    QWidget& window_;
};

} // namespace mortise::ui
