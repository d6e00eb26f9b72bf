#pragma once

#include <sys/types.h>

#include <optional>
#include <string>
#include <string_view>

namespace pasqal::daemon {

// Puts `bytes` at `path` in one step: a reader, or a crash of this process, finds the old file or
// the new one. `old_mode` is that of the file to replace; without it, `path` must be free.
// Gives 0, or the `errno` of what failed.
int write_atomically(const std::string& path, std::string_view bytes,
                     std::optional<mode_t> old_mode);

// Waits for the writes that have a temporary name, and lets no other get one. For just before exit.
void finish_writes();

// Removes `path` if it is the temporary file of a process that was killed in mid-write.
void remove_if_abandoned(const std::string& path);

}  // namespace pasqal::daemon
