#include "app/cli/job.h"

#include "app/allocator/freed_memory.h"
#include "app/cli/planet_reports.h"
#include "core/build/planets.h"
#include "core/document/document.h"
#include "core/document/json_text.h"
#include "core/formats/engine_export.h"
#include "core/formats/files.h"
#include "core/formats/registry.h"

#include <cmath>
#include <iostream>

namespace mortise::cli {

namespace {

/// `--solid` promises the world solid as it is, so the scene's own settings do not count then.
ExportOptions optionsFor(const Document& document, const Arguments& arguments) {
    ExportOptions options =
        arguments.solid || !arguments.savedSettings ? ExportOptions{} : exportOptionsIn(document.settings().exporting);
    for (const auto& change : arguments.exportChanges)
        change(options);
    return options;
}

UnknownFields figuresOf(const ExportLevel& level, std::size_t brushes, const UnknownFields& times) {
    MeshFigures mesh;
    for (const ExportSolid& solid : level.solids)
        mesh += measure(solid.mesh);
    UnknownFields figures{{"brushes", std::to_string(brushes)},
                          {"triangles", std::to_string(mesh.triangles)},
                          {"volume", jsonNumber(mesh.volume)},
                          {"area", jsonNumber(mesh.area)},
                          {"openEdges", std::to_string(mesh.openEdges)}};
    figures.insert(figures.end(), times.begin(), times.end());
    if (!level.colliders.empty()) {
        double volume = 0;
        for (const ExportCollider& collider : level.colliders)
            volume += collider.convex ? measure(collider.mesh).volume : 0;
        figures.emplace_back("colliders", std::to_string(level.colliders.size()));
        figures.emplace_back("convexVolume", jsonNumber(volume));
    }
    return figures;
}

} // namespace

std::string jsonMilliseconds(double milliseconds) {
    return jsonNumber(std::round(milliseconds * 1000) / 1000);
}

void printJson(const UnknownFields& fields) {
    if (!(std::cout << jsonObject(fields) << '\n' << std::flush))
        throw Error(Error::tr("standard output cannot be written to"));
}

void report(Warnings& warnings, const QString& file) {
    std::string lines;
    for (const QString& warning : std::exchange(warnings, {})) {
        const QString text = file.isEmpty() ? warning : Error(warning).at(file).message();
        lines += Error::tr("warning: %1").arg(text).toStdString() + '\n';
    }
    std::cerr << lines;
}

Job::Job(const Arguments& arguments)
    : Job(
          arguments,
          [&](const ReadOptions& options, Warnings& warnings) {
              return readDocument(QString::fromStdString(arguments.input), options, warnings);
          },
          QString::fromStdString(arguments.input)) {}

Job::Job(const Arguments& arguments, const Reader& read, QString subject)
    : arguments_(arguments), subject_(std::move(subject)) {
    ReadOptions options{.mapScale = arguments.mapScale};
    for (const std::string& folder : arguments.textures)
        options.textureFolders << QString::fromStdString(folder);
    Warnings warnings;
    const Stopwatch stopwatch;
    try {
        document_ = read(options, warnings);
    } catch (const Error&) {
        // A slip that was only warned of may be the cause.
        report(warnings);
        throw;
    }
    readMs_ = jsonMilliseconds(stopwatch.milliseconds());
    report(warnings);
}

Job::~Job() = default;

Builder& Job::builder() {
    if (!builder_) {
        const Stopwatch stopwatch;
        builder_ = std::make_unique<Builder>(*document_, viewerOf(arguments_));
        builder_->update();
        evaluateMs_ = stopwatch.milliseconds();
    }
    return *builder_;
}

void Job::evaluateWith(const std::function<ExportLevel()>& evaluate) {
    const Stopwatch stopwatch;
    result_ = evaluate();
    evaluateMs_ = stopwatch.milliseconds();
}

ExportLevel Job::gatherLevel() {
    Warnings warnings;
    try {
        const ExportOptions options = optionsFor(*document_, arguments_);
        if (options.collision == Collision::None) {
            builder().keepOnlyLevel();
            returnFreedMemory();
        }
        const ExportScope scope = arguments_.solid ? ExportScope::WorldSolid : ExportScope::Everything;
        ExportLevel level = exportLevelOf(*document_, builder(), scope, options, warnings);
        warnings << std::exchange(level.warnings, {});
        warnings.removeDuplicates();
        report(warnings, subject_);
        return level;
    } catch (const Error& error) {
        throw error.at(subject_);
    }
}

/// Planets that are to be meshed are checked by that.
void Job::checkLevel(bool meshesPlanets) {
    Warnings warnings;
    try {
        checkBrushes(builder(), warnings);
        if (!meshesPlanets)
            for (const Part* planet : planetsIn(builder().level()))
                std::ignore = groundOf(*document_, planet->key, warnings);
    } catch (const Error& error) {
        throw error.at(subject_);
    }
    report(warnings, subject_);
}

void Job::finish(const UnknownFields& moreFigures) {
    const QString output = QString::fromStdString(arguments_.output);
    const bool writesMeshes = !output.isEmpty() && formatToWrite(output).info().writesMeshes;
    const bool meshesPlanets =
        (writesMeshes || arguments_.stats) && !arguments_.solid && !result_ && !planetsIn(builder().level()).empty();
    checkLevel(meshesPlanets);
    if (meshesPlanets) {
        // That happens as the level is gathered, which then counts as evaluating it.
        const Stopwatch stopwatch;
        result_ = gatherLevel();
        evaluateMs_ += stopwatch.milliseconds();
    }

    const std::size_t brushes = builder().level().brushCount();
    const auto gather = [&] {
        ExportLevel level = result_ ? std::move(*result_) : gatherLevel();
        builder_.reset();
        document_.reset();
        returnFreedMemory();
        return level;
    };
    const Stopwatch stopwatch;
    Warnings warnings;
    std::optional<ExportLevel> level;
    if (writesMeshes)
        level = exportMeshes(gather(), output, warnings);
    else if (!output.isEmpty())
        saveScene(document_->scene(), output, warnings, {arguments_.mapScale});
    const std::string writeMs = jsonMilliseconds(stopwatch.milliseconds());
    report(warnings);
    if (!arguments_.stats)
        return;

    const UnknownFields times{{"readMs", readMs_}, {"evaluateMs", jsonMilliseconds(evaluateMs_)}, {"writeMs", writeMs}};
    UnknownFields figures = figuresOf(level ? std::move(*level) : gather(), brushes, times);
    figures.insert(figures.end(), moreFigures.begin(), moreFigures.end());
    printJson(figures);
}

} // namespace mortise::cli
