#pragma once

namespace pasqal::daemon {

// Sets `malloc` up for a compiler, before any thread starts.
void tune_allocator();

// Hands free pages back to the system, after work of unusual size.
void release_free_memory();

}  // namespace pasqal::daemon
