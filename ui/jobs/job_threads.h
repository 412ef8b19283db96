#pragma once

class QThreadPool;

namespace mortise::ui {

/// Where the editor's background jobs run. Qt's own pool has only a thread for each core, so on a small machine two
/// long jobs there would hold up every save.
[[nodiscard]] QThreadPool& jobThreads();

} // namespace mortise::ui
