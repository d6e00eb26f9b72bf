#include "daemon/commands/compilations.h"

#include "daemon/disk/reading.h"

namespace pasqal::daemon {

std::unique_ptr<Compilation> use_cold(const Source& source, const Options& options,
                                      const CompilationUser& user) {
  auto compilation = std::make_unique<Compilation>(*source.language, options);
  compilation->update(read_source(source.path, source.name).bytes);
  user(*compilation, {});
  return compilation;
}

}  // namespace pasqal::daemon
