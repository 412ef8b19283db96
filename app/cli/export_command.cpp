#include "app/cli/job.h"

namespace mortise::cli {

void runExport(const Arguments& arguments) {
    Job(arguments).finish();
}

} // namespace mortise::cli
