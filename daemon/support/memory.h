#pragma once

namespace pasqal::daemon {

// Sets `malloc` up for a compiler, before any thread starts.
void tune_allocator();

// For a process that answers one request: page faults are a third of a large cold build.
void prefer_huge_pages();

// Hands free pages back to the system, after work of unusual size.
void release_free_memory();

}  // namespace pasqal::daemon
