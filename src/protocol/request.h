#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "base/phrase.h"
#include "engine/options.h"
#include "report/diagnostics.h"

namespace pasqal::protocol {

// In order of gravity: a request about several files ends with the gravest of the first three.
enum class ExitCode { Success = 0, SourceErrors = 1, Trouble = 2, ProgramFailed = 3 };

// `Watch` stays last: the wire takes it for the highest.
enum class Command { Build, Check, Show, Status, Stop, Run, Explain, Explore, Test, Lsp, Watch };

// A command line, with all that its answer depends on apart from the files themselves.
struct Request {
  Command command = Command::Check;
  std::string working_directory = {};
  std::vector<std::string> paths = {};  // As the user typed them, which is how answers name them.

  std::string language = {};  // Empty to go by each file's extension.
  Options options = {};
  bool warnings_as_errors = false;

  report::Format format = report::Format::Human;
  Locale locale = Locale::English;
  bool colour_out = false;
  bool colour_err = false;

  std::string output = {};
  std::string out_dir = {};
  bool force = false;

  std::string subject = {};  // The view to show, or the code to explain.
  std::string scope = {};

  // Which `pasqald` would answer with no daemon; a daemon of another build declines. May be empty.
  std::string build = {};

  bool operator==(const Request&) const = default;
};

// What the command prints, and how it ends.
struct Answer {
  ExitCode exit = ExitCode::Success;
  std::string out = {};
  std::string err = {};

  bool operator==(const Answer&) const = default;
};

// A daemon sends this several times a second until it answers, so silence means that it is stuck.
struct Progress {
  std::uint32_t done = 0;
  std::uint32_t total = 0;

  bool operator==(const Progress&) const = default;
};

// The daemon is another build of the compiler, whose answer might differ.
struct Declined {
  bool restarting = false;  // Its program has been replaced, and it is about to run the new one.

  bool operator==(const Declined&) const = default;
};

}  // namespace pasqal::protocol
