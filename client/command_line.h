#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "protocol/request.h"

namespace pasqal::client {

struct RunSettings {
  bool trace = false;
  bool stats = false;
  std::optional<std::uint64_t> max_steps = {};
  int watcher = 0;  // The pid of the `watch --run` that started this run, which ends with it.
};

struct TestSettings {
  std::string expected_folder = {};  // Empty to look beside each program.
  bool generated_only = false;
};

struct WatchSettings {
  bool detach = false;
  bool poll = false;
  bool run = false;
  bool clear = false;
  bool verify = false;
  std::optional<std::uint32_t> idle_seconds = {};
};

// A command line: the request, and the settings that never travel to a daemon.
struct Invocation {
  protocol::Request request = {};
  std::vector<std::string> arguments = {};  // As typed, after the program's name.
  bool no_daemon = false;
  RunSettings run = {};
  TestSettings test = {};
  WatchSettings watch = {};
};

// By a name such as `es_ES.UTF-8` or `es-419`.
Locale locale_named(std::string_view name);

// Help, the version and a mistake in the arguments are answered on the spot.
std::variant<Invocation, protocol::Answer> parse_command_line(const std::string& program, int argc,
                                                              const char* const* argv);

}  // namespace pasqal::client
