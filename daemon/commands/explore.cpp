#include "daemon/commands/commands.h"
#include "daemon/commands/findings.h"
#include "daemon/disk/outputs.h"
#include "daemon/disk/reading.h"
#include "daemon/support/failure.h"
#include "explore/page.h"
#include "protocol/paths.h"

namespace pasqal::daemon {
namespace {

constexpr Message kExploreNeedsSource{
    "`explore` takes a source, and `{0}` is a machine's code",
    "`explore` necesita un fuente, y `{0}` es código de una máquina"};
constexpr Message kTooLargeForPage{
    "`{0}` is too large for a page: the limit is {1} KiB",
    "`{0}` es demasiado grande para una página: el límite es {1} KiB"};

}  // namespace

protocol::Answer explore_source(const protocol::Request& request) {
  check_flags(request);
  const Source source = named_source(request, request.paths.front());
  if (source.language == nullptr) {
    throw Failure(kExploreNeedsSource, {source.name});
  }
  const std::string bytes = read_source(source.path, source.name).bytes;
  if (bytes.size() > explore::kMaxSourceBytes) {
    throw Failure(kTooLargeForPage, {source.name, std::to_string(explore::kMaxSourceBytes >> 10)});
  }

  Options options = options_for(*source.language, request.options);
  options.optimisation = 0;
  Compilation textbook(*source.language, options);
  textbook.update(bytes);
  options.optimisation = 1;
  Compilation optimised(*source.language, options);
  optimised.update(bytes);

  Findings findings =
      generate_code(request.options.optimisation == 0 ? textbook : optimised, source);
  // The page is for handing out, so it does not tell which folder the source is in.
  report::FileDiagnostics diagnostics = findings.view();
  diagnostics.name = protocol::name_of(source.path);
  const Artifact page{std::string(explore::kPageExtension),
                      explore::render_page(textbook, optimised, diagnostics, request.locale)};
  if (writes_to_standard_output(request)) {
    findings.printed = page.bytes;
  } else {
    write_output(source, page, request);
  }
  return report_findings(std::span(&findings, 1), request);
}

}  // namespace pasqal::daemon
