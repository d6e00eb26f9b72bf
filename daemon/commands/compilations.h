#pragma once

#include <atomic>
#include <cstdint>
#include <functional>
#include <memory>

#include "daemon/disk/sources.h"
#include "engine/compilation.h"

namespace pasqal::daemon {

// Hears of each output that is now on disk, unless the user named the file.
using WrittenHook = std::function<void(const std::string& path, std::string_view bytes)>;
using CompilationUser = std::function<void(Compilation&, const WrittenHook&)>;

// Where commands get their compilations, which is all that tells a watching daemon's answers from
// those of a process that has just started. Several threads may call it at once.
class Compilations {
 public:
  virtual ~Compilations() = default;

  // Lends `user` a compilation of what `source` holds on disk now.
  virtual void use(const Source& source, const Options& options, const CompilationUser& user) = 0;
};

// Compiles from scratch. The caller chooses when to pay for freeing the compilation.
std::unique_ptr<Compilation> use_cold(const Source& source, const Options& options,
                                      const CompilationUser& user);

// How a request about many files is getting on, shared with whoever waits for it.
struct Tally {
  std::atomic<std::uint32_t> done = 0;
  std::atomic<std::uint32_t> total = 0;
  std::atomic<bool> abandoned = false;  // Nobody waits any more.
  std::function<void()> on_step = {};   // Called from any thread.
};

}  // namespace pasqal::daemon
