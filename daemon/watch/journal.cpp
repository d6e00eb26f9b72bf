#include "daemon/watch/journal.h"

#include <unistd.h>

#include <utility>

#include "base/unicode.h"
#include "client/terminal.h"
#include "daemon/support/failure.h"
#include "daemon/watch/summary.h"

namespace pasqal::daemon {
namespace {

constexpr std::string_view kClearScreen = "\x1b[H\x1b[2J";

// A first build of fewer files fits on a screen.
constexpr std::uint32_t kFewestFilesCounted = 20;

constexpr Message kSourceRemoved{"{0}: removed", "{0}: eliminado"};
constexpr Message kProgramEnded{"{0}: the program ended with exit code {1}",
                                "{0}: el programa ha terminado con el código {1}"};
constexpr Message kWatching{"watching {0} in {1}", "vigilando {0} en {1}"};
constexpr Message kDropped{"part of this log was dropped, as nobody was reading it",
                           "parte de este registro se ha descartado, porque nadie lo leía"};

}  // namespace

Journal::Journal(const client::Invocation& invocation)
    : style_(style_of(invocation.request, invocation.request.colour_out)),
      on_terminal_(style_.format != report::Format::Json && client::is_terminal(STDOUT_FILENO)),
      clear_(on_terminal_ && invocation.watch.clear),
      outlet_(invocation.watch.detach) {}

void Journal::rebuilt(const FileStatus& status, const Findings& findings,
                      std::function<void()> then) {
  if (style_.format == report::Format::Json) {
    write(rebuild_json(status, findings, style_), std::move(then));
    return;
  }
  if (counting_ && status.first_build && findings.diagnostics.empty() && status.problems.empty()) {
    return;
  }
  std::string text(clear_ && !status.first_build ? kClearScreen : "");
  if (!findings.diagnostics.empty()) {
    text += report::render_diagnostics(findings.view(), style_);
  }
  for (const Phrase& problem : status.problems) {
    text += error_line(problem, style_.locale);
  }
  write(text + summary_line(status, style_.locale), std::move(then));
}

void Journal::removed(const Source& source) {
  write(event("removed", source.path, {kSourceRemoved, {source.name}}));
}

void Journal::program_ended(const Source& source, int exit_code) {
  write(event("ran", source.path, {kProgramEnded, {source.name, std::to_string(exit_code)}}));
}

void Journal::note(const Phrase& text) {
  write(event("note", {}, {kNote, {text}}));
}

void Journal::show_progress(protocol::Progress progress) {
  if (!on_terminal_ || progress.total < kFewestFilesCounted) {
    return;
  }
  counting_ = true;
  const std::lock_guard lock(mutex_);
  progress_visible_ |= outlet_.write(client::progress_text(progress, style_.locale));
}

void Journal::first_build_done(std::size_t files, const std::string& folders,
                               std::function<void()> then) {
  counting_ = false;
  write(event("ready", {}, {kWatching, {count_files(files), folders}}), std::move(then));
}

std::string Journal::event(std::string_view name, std::string_view path, const Phrase& text) const {
  const std::string& message = text.in(style_.locale);
  return style_.format == report::Format::Json ? event_json(name, path, message)
                                               : printable(message) + '\n';
}

void Journal::write(std::string text, std::function<void()> then) {
  const std::lock_guard lock(mutex_);
  if (has_dropped_) {
    text.insert(0, event("note", {}, {kNote, {kDropped}}));
  }
  if (std::exchange(progress_visible_, false)) {
    text.insert(0, client::kEraseLine);
  }
  has_dropped_ = !outlet_.write(std::move(text), std::move(then));
}

}  // namespace pasqal::daemon
