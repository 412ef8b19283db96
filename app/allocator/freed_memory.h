#pragma once

namespace mortise {

/// Gives what has been freed back to the system. A list of many megabytes gets fresh pages, and cannot reuse the room
/// of small objects otherwise. It ends oneTBB's threads, which come back when needed: no task may be running.
void returnFreedMemory();

} // namespace mortise
