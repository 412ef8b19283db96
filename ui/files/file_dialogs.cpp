#include "ui/files/file_dialogs.h"

#include "core/document/error.h"
#include "core/formats/registry.h"

#include <QFileDialog>
#include <QMessageBox>
#include <QPushButton>

namespace mortise::ui {
namespace {

QString filterFor(const QString& name, const QStringList& extensions) {
    return QString("%1 (*.%2)").arg(name, extensions.join(" *."));
}

QString extensionIn(const QString& filter) {
    return filter.section("*.", -1).chopped(1);
}

class PlainMessage : public QMessageBox {
public:
    PlainMessage(QWidget& window, const QString& text, const QString& more)
        : QMessageBox(NoIcon, QCoreApplication::applicationName(), text + "\n\n" + more, NoButton, &window) {
        setTextFormat(Qt::PlainText);
    }

    FileDialogs::Answer ask(const QString& keep, const QString& discard, const QString& cancel) {
        QPushButton* keepButton = addButton(keep, AcceptRole);
        const QPushButton* discardButton = addButton(discard, DestructiveRole);
        setEscapeButton(addButton(cancel, RejectRole));
        setDefaultButton(keepButton);
        exec();
        if (clickedButton() == keepButton)
            return FileDialogs::Answer::Keep;
        return clickedButton() == discardButton ? FileDialogs::Answer::Discard : FileDialogs::Answer::Cancel;
    }
};

} // namespace

QString FileDialogs::askFileToRead(const QString& title, const QString& folder) const {
    QStringList filters;
    QStringList all;
    for (const Format* format : formats()) {
        if (const FormatInfo info = format->info(); info.reads()) {
            filters << filterFor(info.name, info.extensions);
            all << info.extensions;
        }
    }
    filters.prepend(filterFor(tr("All levels and meshes"), all));
    return QFileDialog::getOpenFileName(&window_, title, folder, filters.join(";;"));
}

QString FileDialogs::askSceneToSave(const QString& suggestion) const {
    return askFileToWrite(tr("Save As"), suggestion, {filterFor(tr("Mortise scene"), {"mortise"})});
}

QString FileDialogs::askFileToExport(const QString& suggestion) const {
    QStringList filters;
    for (const Format* format : formats())
        if (const FormatInfo info = format->info(); info.writesMeshes || info.writesScenes)
            for (const QString& extension : info.extensions)
                filters << filterFor(info.name, {extension});
    return askFileToWrite(tr("Export"), suggestion, filters);
}

FileDialogs::Answer FileDialogs::askToSave(const QString& levelName) const {
    return PlainMessage(window_, tr("Save the changes to “%1”?").arg(levelName), tr("They are lost if you do not."))
        .ask(tr("Save"), tr("Don't Save"), tr("Cancel"));
}

FileDialogs::Answer FileDialogs::askToRecover(const QString& levelName, const QDateTime& when) const {
    return PlainMessage(window_, tr("Mortise was stopped before “%1” was saved.").arg(levelName),
                        tr("Your work was kept as of %1.").arg(QLocale().toString(when, QLocale::ShortFormat)))
        .ask(tr("Recover"), tr("Discard"), tr("Later"));
}

FileDialogs::Answer FileDialogs::askAboutChangedFile(const QString& levelName) const {
    return PlainMessage(window_, tr("“%1” was changed by another program or window.").arg(levelName),
                        tr("Saving over it loses those changes."))
        .ask(tr("Save a Copy…"), tr("Save over It"), tr("Cancel"));
}

void FileDialogs::showFailure(const QString& what, const QString& why) const {
    PlainMessage message(window_, what, why);
    message.setIcon(QMessageBox::Warning);
    message.exec();
}

bool FileDialogs::reportingFailure(const QString& what, const std::function<void()>& work) const {
    try {
        work();
        return true;
    } catch (const Error& error) {
        showFailure(what, error.message());
    } catch (const std::bad_alloc&) {
        showFailure(what, tr("There is not enough memory."));
    }
    return false;
}

QString FileDialogs::askFileToWrite(const QString& title, const QString& suggestion, const QStringList& filters) const {
    QFileDialog dialog(&window_, title);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(filters);
    for (const QString& filter : filters)
        if (suggestion.endsWith('.' + extensionIn(filter), Qt::CaseInsensitive))
            dialog.selectNameFilter(filter);
    const auto followFilter = [&] { dialog.setDefaultSuffix(extensionIn(dialog.selectedNameFilter())); };
    QObject::connect(&dialog, &QFileDialog::filterSelected, followFilter);
    followFilter();
    dialog.setDirectory(QFileInfo(suggestion).absolutePath());
    dialog.selectFile(QFileInfo(suggestion).fileName());
    return dialog.exec() == QDialog::Accepted ? dialog.selectedFiles().value(0) : QString();
}

} // namespace mortise::ui
