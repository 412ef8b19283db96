#include "ui/files/recovery_slot.h"

#include "core/document/scene_file.h"
#include "core/formats/files.h"

#include <QDir>
#include <QJsonDocument>
#include <QJsonObject>
#include <QSaveFile>
#include <QStandardPaths>
#include <QUuid>

namespace mortise::ui {
namespace {

QDir recoveryFolder() {
    return QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery";
}

void replaceFile(const QString& path, QByteArrayView bytes) {
    QSaveFile file(path);
    if (!file.open(QIODevice::WriteOnly) || file.write(bytes.data(), bytes.size()) < 0 || !file.commit())
        throw Error(file.errorString()).at(path);
}

QByteArray contentsOf(const QString& path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

} // namespace

RecoverySlot::RecoverySlot() : RecoverySlot(recoveryFolder().filePath(QUuid::createUuid().toString(QUuid::Id128))) {}

RecoverySlot::RecoverySlot(const QString& stem) : stem_(stem), lock_(stem + ".lock") {
    // However old the lock, it holds while its process lives.
    lock_.setStaleLockTime(0);
}

std::vector<std::shared_ptr<RecoverySlot>> RecoverySlot::claimAbandoned() {
    std::vector<std::shared_ptr<RecoverySlot>> claimed;
    for (const QFileInfo& file : recoveryFolder().entryInfoList({"*.mortise"}, QDir::Files, QDir::Time)) {
        std::shared_ptr<RecoverySlot> slot(new RecoverySlot(file.dir().filePath(file.completeBaseName())));
        if (slot->lock_.tryLock(0))
            claimed.push_back(std::move(slot));
    }
    return claimed;
}

void RecoverySlot::store(const Scene& scene, const LevelOrigin& origin) {
    if (!lock_.isLocked() && !(recoveryFolder().mkpath(".") && lock_.tryLock(0)))
        throw Error(Error::tr("cannot write in this folder")).at(recoveryFolder().path());
    const QJsonObject fields{{"path", origin.path},
                             {"digest", QString(origin.digest.toHex())},
                             {"title", origin.title},
                             {"folder", QString::fromStdString(scene.folder)}};
    replaceFile(originFile(), QJsonDocument(fields).toJson());
    replaceFile(sceneFile(), sceneText(scene));
}

void RecoverySlot::clear() {
    QFile::remove(sceneFile());
    QFile::remove(originFile());
    lock_.unlock();
}

Scene RecoverySlot::scene(Progress* progress) const {
    try {
        Warnings warnings;
        Scene scene = parseScene(contentsOf(sceneFile()).toStdString(), warnings, progress);
        scene.folder = originField("folder").toStdString();
        linkMeshes(scene, meshLoader(scene.folder, warnings));
        return scene;
    } catch (const Error& error) {
        throw error.at(sceneFile());
    }
}

LevelOrigin RecoverySlot::origin() const {
    return {originField("path"), QByteArray::fromHex(originField("digest").toLatin1()), originField("title")};
}

QDateTime RecoverySlot::storedAt() const {
    return QFileInfo(sceneFile()).lastModified();
}

QString RecoverySlot::originField(const QString& name) const {
    return QJsonDocument::fromJson(contentsOf(originFile()))[name].toString();
}

} // namespace mortise::ui
