#pragma once

#include "tests/formats/scratch_folder.h"

#include <QJsonDocument>
#include <QProcess>

#include <sys/resource.h>

namespace mortise::test {

/// What `mortise-cli` runs under.
struct Conditions {
    rlim_t largestFile = RLIM_INFINITY;
    rlim_t memory = RLIM_INFINITY;
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
};

struct ProgramRun {
    /// -1 if it crashed or hung.
    int status = -1;
    QJsonDocument figures;
    QString messages;
};

/// Sanitizers reserve terabytes of addresses, so their programs cannot start under a cap.
#if defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__)
inline constexpr bool memoryCanBeCapped = false;
#elif !defined(__clang__)
inline constexpr bool memoryCanBeCapped = true;
#elif __has_feature(address_sanitizer) || __has_feature(thread_sanitizer)
inline constexpr bool memoryCanBeCapped = false;
#else
inline constexpr bool memoryCanBeCapped = true;
#endif

inline void startProgram(QProcess& process, const ScratchFolder& folder, const QStringList& arguments,
                         const Conditions& conditions = {}) {
    process.setWorkingDirectory(folder.path());
    process.setProcessEnvironment(conditions.environment);
    process.setChildProcessModifier([size = conditions.largestFile, memory = conditions.memory] {
        const rlimit sizeLimit{size, size};
        const rlimit memoryLimit{memory, memory};
        setrlimit(RLIMIT_FSIZE, &sizeLimit);
        if (memoryCanBeCapped)
            setrlimit(RLIMIT_AS, &memoryLimit);
    });
    process.start(MORTISE_CLI, arguments);
}

inline ProgramRun runProgram(const ScratchFolder& folder, const QStringList& arguments,
                             const Conditions& conditions = {}) {
    QProcess process;
    startProgram(process, folder, arguments, conditions);
    if (!process.waitForFinished(120000) || process.exitStatus() != QProcess::NormalExit)
        return {};
    return {process.exitCode(), QJsonDocument::fromJson(process.readAllStandardOutput()),
            QString::fromUtf8(process.readAllStandardError())};
}

} // namespace mortise::test
