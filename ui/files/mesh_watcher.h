#pragma once

#include "core/document/node.h"
#include "ui/jobs/latest_job.h"

#include <QTimer>

#include <map>

namespace mortise {
class MeshSource;
}

namespace mortise::ui {

class Session;

/// Reads a linked mesh again when its file changes, as one undo step. It polls, because many programs save by
/// replacing the file, which ends a system's watch on it.
class MeshWatcher : public QObject {
    Q_OBJECT

public:
    explicit MeshWatcher(Session& session);

private:
    /// The time of the last change, and the size.
    using Stamp = std::pair<qint64, qint64>;
    struct Watched {
        Stamp read;
        Stamp lastSeen;
    };

    [[nodiscard]] static Stamp stampOf(const std::string& path);
    /// Absolute, or empty if the node links no file.
    [[nodiscard]] std::string pathOf(NodeKey key) const;
    void follow();
    void watchUnder(NodeKey key);
    void poll();
    [[nodiscard]] bool userIsBusy() const;
    [[nodiscard]] std::vector<NodeKey> usersOf(const std::string& path) const;
    void reload(const std::string& path);
    void take(const std::shared_ptr<const MeshSource>& source, const QString& failure);

    Session& session_;
    std::map<std::string, Watched> files_;
    QTimer ticks_;
    /// Reads the file `reading_`.
    LatestJob<MeshSource> job_;
    std::string reading_;
};

} // namespace mortise::ui
