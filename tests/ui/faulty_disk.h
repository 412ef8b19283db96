#pragma once

#include <QFile>

#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

#include <csignal>

namespace mortise::test {

/// While it lives, no file can grow past a few bytes, even for root. A write past them calls the handler.
class FullDisk {
public:
    explicit FullDisk(void (*handler)(int) = SIG_IGN) : handler_(std::signal(SIGXFSZ, handler)) {
        getrlimit(RLIMIT_FSIZE, &before_);
        const rlimit tiny{16, before_.rlim_max};
        setrlimit(RLIMIT_FSIZE, &tiny);
    }
    ~FullDisk() {
        setrlimit(RLIMIT_FSIZE, &before_);
        std::signal(SIGXFSZ, handler_);
    }

private:
    void (*handler_)(int);
    rlimit before_{};
};

/// Root may write anywhere, so for as long as this lives the process is nobody.
class ReadOnlyFolder {
public:
    explicit ReadOnlyFolder(const QString& path) : path_(QFile::encodeName(path)), wasRoot_(geteuid() == 0) {
        constexpr uid_t nobody = 65534;
        if (chmod(path_.constData(), 0555) != 0 || (wasRoot_ && seteuid(nobody) != 0))
            qFatal("Cannot make a folder read-only");
    }
    ~ReadOnlyFolder() {
        if ((wasRoot_ && seteuid(0) != 0) || chmod(path_.constData(), 0700) != 0)
            qFatal("Cannot make a folder writable again");
    }

private:
    QByteArray path_;
    bool wasRoot_;
};

} // namespace mortise::test
