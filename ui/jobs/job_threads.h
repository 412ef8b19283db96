#pragma once

class QThreadPool;

namespace mortise::ui {

/// Where the editor's background jobs run. Qt's own pool has a thread for each core and Qt3D draws through it, so two
/// long jobs there would hold up every picture and every save on a small machine.
[[nodiscard]] QThreadPool& jobThreads();

} // namespace mortise::ui
