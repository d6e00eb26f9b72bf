#include "daemon/watch/watched_file.h"

#include <algorithm>
#include <utility>

#include "daemon/support/failure.h"

namespace pasqal::daemon {
namespace {

constexpr Message kMismatch{
    "internal error on `{0}`: the rebuild differs from a compile from scratch, which is used "
    "instead",
    "error interno en `{0}`: la recompilación difiere de una compilación desde cero, que se usa en "
    "su lugar"};

}  // namespace

WatchedFile::WatchedFile(Source source, WatchContext& context)
    : source_(std::move(source)),
      options_(options_for(*source_.language, context.request.options)),
      context_(context),
      status_{source_} {}

bool WatchedFile::refresh() {
  const std::lock_guard working(work_);
  try {
    absorb(read(source_.name));
  } catch (const std::exception& exception) {
    const std::optional<Stamp> stamp = Stamp::of(source_.path);
    if (!stamp) {
      return false;
    }
    report_unreadable(describe(exception, source_.name), *stamp);
  }
  return true;
}

void WatchedFile::lend(const Source& asked, const Options& options, const CompilationUser& user) {
  const std::lock_guard working(work_);
  const Reading reading = read(asked.name);
  // First, or the rebuild that this change is due could overwrite what the request writes.
  absorb(reading);

  const bool as_watched = options == options_ && compilation_ != nullptr;
  std::unique_ptr<Compilation>& lent = as_watched ? compilation_ : guest_;
  try {
    if (!as_watched) {
      if (guest_ == nullptr || guest_->options() != options) {
        guest_ = std::make_unique<Compilation>(*source_.language, options);
      }
      guest_->update(reading.bytes);
    }
    user(*lent, recorder(reading.version.digest));
  } catch (const Failure&) {
    throw;
  } catch (const std::exception&) {
    lent.reset();  // It may be halfway through a change.
    throw;
  }
}

void WatchedFile::forget() {
  const std::lock_guard working(work_);
  context_.ledger.remove_outputs_of(source_.path);
  compilation_.reset();
  guest_.reset();
  if (version_) {
    context_.listener.on_removed(source_);
  }
  const std::lock_guard lock(results_);
  version_.reset();
  status_ = {source_};
}

void WatchedFile::cool() {
  const std::unique_lock working(work_, std::try_to_lock);
  if (!working) {
    return;
  }
  guest_.reset();
  if (compilation_ != nullptr) {
    compilation_->shrink();
  }
}

bool WatchedFile::has_seen(const Stamp& stamp) const {
  const std::lock_guard lock(results_);
  return version_ && version_->settled && version_->stamp == stamp;
}

FileStatus WatchedFile::status() const {
  std::unique_lock lock(results_);
  FileStatus status = status_;
  const Digest version = version_ ? version_->digest : Digest();
  lock.unlock();

  for (Destination& output : destinations_of(source_, context_.request)) {
    status.stale |= status.errors > 0 || !context_.ledger.is_current(output.path, version);
    status.outputs.push_back(std::move(output.path));
  }
  // A request has since written what the rebuild could not.
  if (!status.stale && !status.outputs.empty()) {
    status.problems.clear();
  }
  return status;
}

std::optional<std::size_t> WatchedFile::size() const {
  const std::lock_guard lock(results_);
  return version_ ? std::optional(version_->digest.size) : std::nullopt;
}

WatchedFile::Reading WatchedFile::read(std::string_view name) const {
  const Clock::time_point started = Clock::now();
  SourceBytes file = read_source(source_.path, name);
  const Version version{Digest::of(file.bytes), file.stamp, file.stamp.is_settled()};
  return {started, version, std::move(file.bytes)};
}

void WatchedFile::absorb(Reading reading) {
  const Version& version = reading.version;
  const bool changed = !version_ || version_->digest != version.digest;
  // Saving the same text again is a way to ask for the outputs, and for a run.
  if (!changed && version.stamp.modified <= version_->stamp.modified) {
    const std::lock_guard lock(results_);
    version_ = version;
    return;
  }
  FileStatus status{.source = source_, .first_build = !version_};
  if (status.first_build) {
    for (const Destination& output : destinations_of(source_, context_.request)) {
      context_.ledger.take_over(output.path, source_.path);
    }
  }
  Findings findings{.name = source_.name};
  try {
    findings = compile(std::move(reading.bytes), changed, version.digest, status);
  } catch (const std::exception& exception) {
    compilation_.reset();
    findings.problems.push_back(describe(exception, source_.name));
  }
  using std::chrono::microseconds;
  status.micros = std::chrono::ceil<microseconds>(Clock::now() - reading.started).count();
  publish(std::move(status), findings, version);
}

Findings WatchedFile::compile(std::string bytes, bool changed, Digest version, FileStatus& status) {
  if (compilation_ == nullptr) {
    compilation_ = std::make_unique<Compilation>(*source_.language, options_);
    changed = true;
  }
  std::unique_ptr<Compilation> cold;
  if (context_.verify) {
    cold = std::make_unique<Compilation>(*source_.language, options_);
    cold->update(bytes);
  }
  if (changed) {
    compilation_->update(std::move(bytes));
  }
  const bool mismatch = cold != nullptr && !agrees_with(*cold);
  if (mismatch) {
    compilation_ = std::move(cold);
  }
  Findings findings =
      build_compilation(*compilation_, source_, context_.request, recorder(version));
  if (mismatch) {
    findings.problems.push_back({kMismatch, {source_.name}});
  }
  status.scopes = compilation_->scope_count();
  if (changed) {
    status.recompiled = compilation_->recompiled();
  }
  return findings;
}

bool WatchedFile::agrees_with(Compilation& cold) {
  const Build& expected = cold.build();
  const Build& built = compilation_->build();
  return compilation_->diagnostics() == cold.diagnostics() &&
         built.diagnostics == expected.diagnostics && built.artifacts == expected.artifacts;
}

void WatchedFile::report_unreadable(const Phrase& problem, const Stamp& stamp) {
  // No text has this digest. The version is never settled, as the cause may pass with no trace.
  const Version unreadable{Digest(), stamp};
  if (!version_ || version_->digest != unreadable.digest || version_->stamp != stamp) {
    publish({source_}, {.name = source_.name, .problems = {problem}}, unreadable);
  }
}

void WatchedFile::publish(FileStatus status, const Findings& findings, const Version& version) {
  status.errors = findings.errors;
  status.warnings = findings.warnings;
  status.problems = findings.problems;
  {
    const std::lock_guard lock(results_);
    status_ = std::move(status);
    version_ = version;
  }
  context_.listener.on_rebuilt(status_, findings);
}

WrittenHook WatchedFile::recorder(Digest version) const {
  return [this, version](const std::string& path, std::string_view bytes) {
    context_.ledger.record(path, bytes, source_.path, version);
  };
}

}  // namespace pasqal::daemon
