#include <optional>

#include "daemon/commands/commands.h"
#include "daemon/commands/findings.h"
#include "daemon/support/failure.h"
#include "views/views.h"

namespace pasqal::daemon {
namespace {

constexpr Message kUnknownView{
    "there is no view `{0}`; the views are `tokens`, `counts`, `tree`, `symbols`, `quads` and "
    "`asm`",
    "no existe la vista `{0}`; las vistas son `tokens`, `counts`, `tree`, `symbols`, `quads` y "
    "`asm`"};
constexpr Message kNothingToShow{"`show` takes a source, and `{0}` is a machine's code",
                                 "`show` necesita un fuente, y `{0}` es código de una máquina"};

protocol::Answer show_compilation(Compilation& compilation, const Source& source,
                                  const protocol::Request& request, views::View view) {
  const Findings findings = check_compilation(compilation, source);
  if (findings.errors > 0 && views::needs_valid_program(view)) {
    return report_findings(std::span(&findings, 1), request);
  }
  const bool json = request.format == report::Format::Json;
  protocol::Answer answer;
  try {
    answer.out = views::render_view(compilation, {view, request.scope, json, request.locale});
  } catch (const views::UnknownScope& unknown) {
    return {.exit = protocol::ExitCode::Trouble, .err = error_line(unknown.what(), request.locale)};
  }
  if (findings.rejects(request)) {
    answer.exit = protocol::ExitCode::SourceErrors;
    answer.err = report::render_diagnostics(findings.view(), style_of(request, request.colour_err));
  }
  return answer;
}

}  // namespace

protocol::Answer show(const protocol::Request& request, Compilations& compilations) {
  const std::optional<views::View> view = views::view_named(request.subject);
  if (!view) {
    throw Failure(kUnknownView, {request.subject});
  }
  const Source source = named_source(request, request.paths.front());
  if (source.language == nullptr) {
    throw Failure(kNothingToShow, {source.name});
  }
  protocol::Answer answer;
  compilations.use(source, options_for(*source.language, request.options),
                   [&](Compilation& compilation, const WrittenHook& /*on_written*/) {
                     answer = show_compilation(compilation, source, request, *view);
                   });
  return answer;
}

}  // namespace pasqal::daemon
