#include "app/cli/planet_reports.h"
#include "core/document/document.h"

namespace mortise::cli {

void runExport(const Arguments& arguments) {
    Job job(arguments);
    if (arguments.groundSide == 0)
        return job.finish();
    const auto cutOut = [&](const ReadOptions&, Warnings&) { return groundLevel(job, arguments); };
    Job(arguments, cutOut, QString::fromStdString(arguments.input)).finish();
}

} // namespace mortise::cli
