#include "daemon/marking/outcome.h"

#include <atomic>
#include <functional>
#include <sstream>

#include "base/encoding.h"
#include "base/run_messages.h"
#include "daemon/disk/messages.h"
#include "daemon/disk/reading.h"
#include "daemon/support/failure.h"

namespace pasqal::daemon::marking {
namespace {

constexpr Message kTooLarge{"it is larger than {0} MiB", "ocupa más de {0} MiB"};

std::string read_text(const File& file) {
  std::string bytes = read_source(file.path, file.name).bytes;
  if (bytes.size() > kMaxSourceBytes) {
    const Phrase why(kTooLarge, {std::to_string(kMaxSourceBytes >> 20)});
    throw Failure(kCannotRead, {file.name, why});
  }
  return normalise_text(std::move(bytes));
}

// Keeps what a program prints, and stops it once that is far too much to be right.
class Capture : public std::streambuf {
 public:
  // Twice the size leaves room for CRLF line ends.
  explicit Capture(std::size_t expected_bytes) : limit_((2 * expected_bytes) + kSlackBytes) {}

  const std::string& text() const { return text_; }
  const std::atomic<bool>& overflowed() const { return overflowed_; }

 protected:
  int_type overflow(int_type character) override {
    const char byte = traits_type::to_char_type(character);
    xsputn(&byte, 1);
    return traits_type::not_eof(character);
  }

  std::streamsize xsputn(const char* text, std::streamsize length) override {
    if (text_.size() < limit_) {
      text_.append(text, static_cast<std::size_t>(length));
    } else {
      overflowed_ = true;
    }
    return length;
  }

 private:
  static constexpr std::size_t kSlackBytes = std::size_t{1} << 20;

  std::size_t limit_;
  std::string text_;
  std::atomic<bool> overflowed_ = false;
};

class Trial {
 public:
  Trial(const Case& test, const protocol::Request& request, std::uint64_t max_steps)
      : request_(request),
        max_steps_(max_steps),
        expected_(read_text(test.expected)),
        input_(test.input ? read_text(*test.input) : "") {}

  Outcome of(const Source& program) const {
    if (program.language == nullptr) {
      return of_machine_code(program);
    }
    Outcome outcome;
    use_cold(program, options_for(*program.language, request_.options),
             [&](Compilation& compilation, const WrittenHook& /*on_written*/) {
               outcome = of_source(compilation, program);
             });
    return outcome;
  }

 private:
  using Start = std::function<RunResult(const RunContext&)>;

  Outcome of_source(Compilation& compilation, const Source& program) const {
    Findings findings = generate_code(compilation, program);
    if (findings.rejects(request_)) {
      return {Status::CompileError, std::move(findings)};
    }
    return execute(program, compilation.source(),
                   [&](const RunContext& context) { return compilation.run(context); });
  }

  Outcome of_machine_code(const Source& program) const {
    const SourceText text = read_machine_code(program);
    Findings findings{.name = program.name};
    findings.add(program.format->check(text), text);
    if (findings.rejects(request_)) {
      return {Status::CompileError, std::move(findings)};
    }
    return execute(program, text,
                   [&](const RunContext& context) { return program.format->run(text, context); });
  }

  Outcome execute(const Source& program, const SourceText& text, const Start& start) const {
    Outcome outcome{.findings = {.name = program.name}};
    Capture capture(expected_.size());
    std::istringstream input(input_);
    std::ostream output(&capture);
    RunContext context{input, output, nullptr, max_steps_, &capture.overflowed()};
    context.warn = [&](const Diagnostic& warning) { outcome.findings.add({&warning, 1}, text); };
    const RunResult result = start(context);
    if (!result.load_errors.empty()) {
      outcome.status = Status::CompileError;
      outcome.findings.add(result.load_errors, text);
      return outcome;
    }
    outcome.words = result.words;
    outcome.steps = result.steps;
    outcome.difference = compare_lines(expected_, normalise_text(capture.text()));
    outcome.status = outcome.difference.empty() ? Status::Passed : Status::WrongOutput;
    if (result.fault && !capture.overflowed()) {
      const bool ran_on = result.fault->kind == &messages::kStepLimit;
      outcome.status = ran_on ? Status::StepLimit : Status::RunTimeError;
      outcome.findings.add({&*result.fault, 1}, text);
    }
    return outcome;
  }

  const protocol::Request& request_;
  std::uint64_t max_steps_;
  std::string expected_;
  std::string input_;
};

}  // namespace

Outcome run_case(const Case& test, const protocol::Request& request, std::uint64_t max_steps) {
  if (!test.program) {
    return {Status::Missing};
  }
  try {
    return Trial(test, request, max_steps).of(*test.program);
  } catch (const std::exception& exception) {
    return {Status::NotRun, {.problems = {describe(exception, test.name())}}};
  }
}

}  // namespace pasqal::daemon::marking
