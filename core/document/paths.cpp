#include "core/document/paths.h"

#include "core/document/scene.h"

#include <QDateTime>
#include <QDirIterator>
#include <QHash>

#include <mutex>

namespace mortise {
namespace {

constexpr qsizetype longestPath = 4096;

bool startsWithDrive(const QString& path) {
    return path.size() > 2 && path[0].isLetter() && path[1] == u':' && (path[2] == u'/' || path[2] == u'\\');
}

QString foldedName(const QString& name) {
    return name.normalized(QString::NormalizationForm_C).toCaseFolded();
}

struct FolderListing {
    QDateTime changed;
    QMultiHash<QString, QString> byFoldedName;
};

FolderListing listingOf(const QString& folder, const QDateTime& changed) {
    // A second change within one tick of the disk's clock would go unnoticed, so a fresh date vouches for nothing.
    constexpr qint64 tickMilliseconds = 50;
    FolderListing listing;
    if (std::abs(changed.msecsTo(QDateTime::currentDateTimeUtc())) > tickMilliseconds)
        listing.changed = changed;
    for (QDirIterator entries(folder, QDir::AllEntries | QDir::Hidden); entries.hasNext();) {
        entries.next();
        listing.byFoldedName.insert(foldedName(entries.fileName()), entries.fileName());
    }
    return listing;
}

/// Empty unless just one entry fits. A level may ask for thousands of one folder, so listings are kept.
QString entryLike(const QString& name, const QString& folder) {
    static std::mutex mutex;
    static QHash<QString, FolderListing> listings;
    const QFileInfo place(folder);
    const std::scoped_lock lock(mutex);
    FolderListing& listing = listings[place.absoluteFilePath()];
    if (const QDateTime changed = place.lastModified(); !listing.changed.isValid() || listing.changed != changed)
        listing = listingOf(folder, changed);
    const QStringList fitting = listing.byFoldedName.values(foldedName(name));
    return fitting.size() == 1 ? fitting.front() : QString();
}

/// Empty if there is no such file.
QString spellingOnDisk(const QString& path) {
    if (QFileInfo::exists(path))
        return path;
    const qsizetype slash = path.lastIndexOf(u'/');
    const QString name = path.mid(slash + 1);
    QString folder = path.left(slash + 1);
    if (slash > 0) {
        folder = spellingOnDisk(path.left(slash));
        if (folder.isEmpty())
            return {};
        folder += u'/';
        if (QFileInfo::exists(folder + name))
            return folder + name;
    }
    const QString entry = entryLike(name, folder + u'.');
    return entry.isEmpty() ? entry : folder + entry;
}

} // namespace

std::string rebasedPath(const std::string& path, const std::string& from, const std::string& to) {
    if (path.empty() || from == to || path.starts_with(builtinPrefix))
        return path;
    QString given = QString::fromStdString(path);
    if (startsWithDrive(given) || (from.empty() && QDir::isRelativePath(given)))
        return path;
    const QDir start(QString::fromStdString(from));
    if (given.contains(u'\\') && !start.exists(given))
        given.replace(u'\\', u'/');
    const QString absolute = QDir::cleanPath(start.absoluteFilePath(given));
    const QString rebased = to.empty() ? absolute : QDir(QString::fromStdString(to)).relativeFilePath(absolute);
    return rebased.isEmpty() ? "." : rebased.toStdString();
}

QString locatedPath(const QString& path) {
    if (path.isEmpty() || path.size() > longestPath || path.contains(QChar(0)) || QFileInfo::exists(path))
        return path;
    const QString found = spellingOnDisk(QString(path).replace(u'\\', u'/'));
    return found.isEmpty() ? path : found;
}

QString locatedPath(const std::string& path, const std::string& folder) {
    return locatedPath(QString::fromStdString(rebasedPath(path, folder, {})));
}

QString companionPath(const QString& meshFile, QString name) {
    name.replace(u'\\', u'/');
    const QDir folder = QFileInfo(meshFile).absoluteDir();
    const auto locate = [&](const QString& path) { return locatedPath(QDir::cleanPath(folder.filePath(path))); };
    QStringList candidates{name};
    if (startsWithDrive(name) || QDir::isAbsolutePath(name))
        candidates << name.section(u'/', -2) << name.section(u'/', -1);
    for (const QString& candidate : std::as_const(candidates))
        if (const QString path = locate(candidate); QFileInfo(path).isFile())
            return path;
    return startsWithDrive(name) ? name : locate(name);
}

} // namespace mortise
