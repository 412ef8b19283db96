#include "app/cli/job.h"
#include "core/document/document.h"
#include "core/document/edit_script.h"
#include "core/document/json_text.h"
#include "core/document/text_decoding.h"
#include "core/formats/files.h"

namespace mortise::cli {

void runEdit(const Arguments& arguments) {
    const QString scriptPath = QString::fromStdString(arguments.script);
    const std::string text = decodeText(readBytes(scriptPath));
    Job job(arguments);
    Builder& builder = job.builder();

    Warnings warnings;
    std::string steps;
    for (EditScript script(text, meshLoader(job.document().folder(), warnings)); !script.atEnd();) {
        const Stopwatch stopwatch;
        try {
            script.runNext(job.document(), warnings);
        } catch (const Error& error) {
            report(warnings, scriptPath);
            throw error.at(scriptPath);
        }
        const std::size_t rebuilt = builder.update().rebuilt;
        const std::string step =
            jsonObject({{"ms", jsonMilliseconds(stopwatch.milliseconds())}, {"rebuilt", std::to_string(rebuilt)}});
        steps.append(steps.empty() ? "" : ", ").append(step);
        report(warnings, scriptPath);
    }
    job.finish({{"steps", '[' + steps + ']'}});
}

} // namespace mortise::cli
