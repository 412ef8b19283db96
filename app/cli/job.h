#pragma once

#include "app/cli/commands.h"
#include "core/build/builder.h"
#include "core/formats/export_level.h"
#include "core/formats/format.h"
#include "core/geometry/stopwatch.h"

#include <functional>

namespace mortise::cli {

/// To the microsecond.
[[nodiscard]] std::string jsonMilliseconds(double milliseconds);

/// The steps that commands share: read, evaluate, write, report.
class Job {
public:
    using Reader = std::function<std::unique_ptr<Document>(const ReadOptions&, Warnings&)>;

    /// Reads the input.
    explicit Job(const Arguments& arguments);
    /// Takes the document from `read`. Messages about its nodes name `subject`.
    Job(const Arguments& arguments, const Reader& read, QString subject);
    ~Job();

    [[nodiscard]] Document& document() { return *document_; }
    /// The first call evaluates the whole level.
    [[nodiscard]] Builder& builder();

    /// Has `evaluate` make the result in place of the builder, and takes its time as that of the evaluation.
    void evaluateWith(const std::function<ExportLevel()>& evaluate);

    /// Writes the output if there is one, and prints the figures, with `moreFigures`, if they are asked for.
    /// It uses the document and the builder up, so that the level and its file are never in memory together.
    void finish(const UnknownFields& moreFigures = {});

private:
    void checkLevel(bool meshesPlanets);
    [[nodiscard]] ExportLevel gatherLevel();

    const Arguments& arguments_;
    QString subject_;
    std::unique_ptr<Document> document_;
    std::unique_ptr<Builder> builder_;
    std::optional<ExportLevel> result_;
    std::string readMs_;
    double evaluateMs_ = 0;
};

/// On one line of standard output.
void printJson(const UnknownFields& fields);

/// Prints warnings on standard error and forgets them. A `file` is named before each.
void report(Warnings& warnings, const QString& file = {});

} // namespace mortise::cli
