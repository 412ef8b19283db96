#include "app/cli/planet_reports.h"
#include "core/assets/images.h"
#include "core/document/document.h"
#include "core/document/mesh_links.h"
#include "core/document/paths.h"
#include "core/document/volume_description.h"

#include <QDateTime>
#include <QFileInfo>

#include <iostream>
#include <thread>

namespace mortise::cli {
namespace {

constexpr std::chrono::milliseconds watchInterval{200};

/// By path: when a file was changed, and its size.
using FileStamps = std::map<QString, std::pair<QDateTime, qint64>>;

void addStamp(FileStamps& stamps, const QString& path) {
    const QFileInfo file(path);
    stamps.try_emplace(path, file.lastModified(), file.size());
}

FileStamps stampsNow(const FileStamps& earlier) {
    FileStamps stamps;
    for (const auto& [path, stamp] : earlier)
        addStamp(stamps, path);
    return stamps;
}

void addFilesOfSteps(FileStamps& stamps, const volume::Steps& steps) {
    for (const auto& step : steps) {
        if (!step->file.empty())
            addStamp(stamps, locatedPath(step->file, {}));
        addFilesOfSteps(stamps, step->children);
    }
}

void addLinkedFiles(FileStamps& stamps, Scene scene) {
    rebaseScene(scene, {});
    for (const auto& [name, material] : scene.materials)
        for (const std::string& image : {material.texture, material.normalMap})
            addStamp(stamps, fileOfImage(image));
    changeNodes(scene, [&](const Node& node) {
        if (const auto* mesh = std::get_if<MeshContent>(&node.content))
            addStamp(stamps, locatedPath(mesh->file, {}));
        if (const VolumeDescription* volume = volumeOf(node))
            addFilesOfSteps(stamps, volume->recipe().steps);
        return std::nullopt;
    });
}

/// Polls, since editors save by replacing a file, which ends a watch on it. A change must come to rest first.
void waitForChange(const FileStamps& exported) {
    for (FileStamps last = exported;;) {
        std::this_thread::sleep_for(watchInterval);
        const FileStamps now = stampsNow(exported);
        if (std::exchange(last, now) == now && now != exported)
            return;
    }
}

void finishExport(Job& job, const Arguments& arguments) {
    if (arguments.groundSide == 0)
        return job.finish();
    const auto cutOut = [&](const ReadOptions&, Warnings&) { return groundLevel(job, arguments); };
    Job(arguments, cutOut, QString::fromStdString(arguments.input)).finish();
}

[[noreturn]] void watch(const Arguments& arguments) {
    const QString input = QString::fromStdString(arguments.input);
    if (!QFileInfo::exists(input))
        throw Error(Error::tr("there is no such file to watch")).at(input);
    if (QFileInfo(input) == QFileInfo(QString::fromStdString(arguments.output)))
        throw Error(Error::tr("a file that is watched cannot be the output too")).at(input);
    while (true) {
        FileStamps stamps;
        addStamp(stamps, input);
        try {
            Job job(arguments);
            addLinkedFiles(stamps, job.document().scene());
            finishExport(job, arguments);
            std::cerr << Error::tr("wrote %1; waiting for changes")
                             .arg(QString::fromStdString(arguments.output))
                             .toStdString()
                      << '\n';
        } catch (const Error& error) {
            std::cerr << "error: " << error.what() << '\n';
        }
        waitForChange(stamps);
    }
}

} // namespace

void runExport(const Arguments& arguments) {
    if (arguments.watch)
        watch(arguments);
    Job job(arguments);
    finishExport(job, arguments);
}

} // namespace mortise::cli
