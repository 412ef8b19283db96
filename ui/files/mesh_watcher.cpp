#include "ui/files/mesh_watcher.h"

#include "core/document/scene_file.h"
#include "core/formats/files.h"
#include "core/shapes/mesh_source.h"
#include "ui/text/user_text.h"
#include "ui/window/session.h"

#include <QApplication>
#include <QDateTime>
#include <QFileInfo>

namespace mortise::ui {

MeshWatcher::MeshWatcher(Session& session)
    : session_(session), job_([this](const auto& source, const QString& failure) { take(source, failure); }) {
    ticks_.setInterval(400);
    connect(&ticks_, &QTimer::timeout, this, &MeshWatcher::poll);
    connect(&session, &Session::replaced, this, &MeshWatcher::follow);
    follow();
}

MeshWatcher::Stamp MeshWatcher::stampOf(const std::string& path) {
    const QFileInfo file(locatedPath(path, {}));
    return file.exists() ? Stamp(file.lastModified().toMSecsSinceEpoch(), file.size()) : Stamp();
}

std::string MeshWatcher::pathOf(NodeKey key) const {
    const auto* mesh = std::get_if<MeshContent>(&session_.document().node(key).content);
    return mesh ? rebasedPath(mesh->file, session_.document().folder(), {}) : std::string();
}

void MeshWatcher::follow() {
    job_.cancel();
    files_.clear();
    ticks_.stop();
    const Document& document = session_.document();
    watchUnder(NodeKey::Root);
    for (const auto& [name, key] : document.prefabs())
        watchUnder(key);
    connect(&document, &Document::changed, this, [this](const Change& change) {
        const bool leaf = change.kind == Change::Kind::Values && !holdsChildren(session_.document().node(change.key));
        if (leaf || change.kind == Change::Kind::Added)
            watchUnder(change.key);
    });
}

void MeshWatcher::watchUnder(NodeKey key) {
    if (const std::string path = pathOf(key); !path.empty() && !files_.contains(path)) {
        const Stamp stamp = stampOf(path);
        files_[path] = {stamp, stamp};
        ticks_.start();
    }
    for (std::size_t i = 0; i < session_.document().childCount(key); ++i)
        watchUnder(session_.document().child(key, i));
}

// An edit would end a gesture, join its undo step, or change what a dialog asks about.
bool MeshWatcher::userIsBusy() const {
    return session_.document().inTransaction() || QApplication::activeModalWidget();
}

void MeshWatcher::poll() {
    if (job_.busy() || userIsBusy())
        return;
    for (auto& [path, file] : files_) {
        const Stamp now = stampOf(path);
        // A file that is still being written is left until the next time.
        if (std::exchange(file.lastSeen, now) == now && std::exchange(file.read, now) != now)
            return reload(path);
    }
}

std::vector<NodeKey> MeshWatcher::usersOf(const std::string& path) const {
    std::vector<NodeKey> users;
    for (std::size_t index = 0; index < session_.document().keyLimit(); ++index)
        if (const auto key = static_cast<NodeKey>(index); session_.document().contains(key) && pathOf(key) == path)
            users.push_back(key);
    return users;
}

void MeshWatcher::reload(const std::string& path) {
    if (usersOf(path).empty())
        return;
    reading_ = path;
    job_.start([path](Progress&) {
        Warnings warnings;
        std::shared_ptr<const MeshSource> source = meshLoader({}, warnings)(path);
        if (!source->failure().empty())
            throw Error(QString::fromStdString(source->failure()));
        return source;
    });
}

void MeshWatcher::take(const std::shared_ptr<const MeshSource>& source, const QString& failure) {
    if (!source) {
        Q_EMIT session_.refused(failure);
        return;
    }
    if (userIsBusy()) {
        // A later poll reads it again.
        files_[reading_].read = {};
        return;
    }
    const QString name = oneLine(QFileInfo(QString::fromStdString(reading_)).fileName());
    Q_EMIT session_.told(tr("%1 has changed, and is read again.").arg(name));
    session_.editNodes(tr("Reload %1").arg(name), usersOf(reading_),
                       [&](Node& node) { std::get<MeshContent>(node.content).source = source; });
}

} // namespace mortise::ui
