#include "client/command_line.h"

#include <unistd.h>

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <algorithm>
#include <array>
#include <charconv>
#include <cstdlib>
#include <string_view>

#include "client/terminal.h"
#include "protocol/paths.h"

namespace pasqal::client {
namespace {

using protocol::Command;

constexpr Message kWrongUsage{"{0}\nsee `{1} --help`",
                              "uso incorrecto: {0}\nconsulta `{1} --help`"};
constexpr Message kUnknownCommand{"there is no command `{0}`\nsee `{1} --help`",
                                  "no existe la orden `{0}`\nconsulta `{1} --help`"};

// The flags as they were typed.
struct Arguments {
  Invocation invocation;
  std::string path;  // Of a command that takes just one.
  std::string format = "human";
  std::string colour = "auto";
  std::string warnings;
};

std::string_view environment(const char* name) {
  const char* value = std::getenv(name);
  return value == nullptr ? std::string_view() : value;
}

// Found ahead of the rest, since a mistake in the rest is reported in it.
Locale choose_locale(int argc, const char* const* argv) {
  std::string_view chosen;
  for (const char* name : {"LC_ALL", "LC_MESSAGES", "LANG"}) {
    chosen = chosen.empty() ? environment(name) : chosen;
  }
  for (int index = 1; index < argc && std::string_view(argv[index]) != "--"; ++index) {
    const std::string_view argument = argv[index];
    if (argument == "--lang" && index + 1 < argc) {
      chosen = argv[index + 1];
    } else if (argument.starts_with("--lang=")) {
      chosen = argument.substr(argument.find('=') + 1);
    }
  }
  return locale_named(chosen);
}

bool use_colour(const std::string& choice, int descriptor) {
  if (choice != "auto") {
    return choice == "always";
  }
  return environment("NO_COLOR").empty() && is_terminal(descriptor);
}

CLI::Validator one_of(const std::string& choices) {
  const auto check = [choices](const std::string& value) -> std::string {
    const bool listed = ('|' + choices + '|').find('|' + value + '|') != std::string::npos;
    return listed && value.find('|') == std::string::npos ? ""
                                                          : '`' + value + "` is not " + choices;
  };
  return {check, choices};
}

// CLI11 alone would take `-1` for the largest number, and `010` for eight.
template <typename Number>
void add_count(CLI::App& app, const char* flag, std::optional<Number>& count, const char* help) {
  const auto read = [&count, flag](const std::string& text) {
    const char* end = text.data() + text.size();
    const std::from_chars_result result = std::from_chars(text.data(), end, count.emplace());
    if (result.ec != std::errc() || result.ptr != end) {
      throw CLI::ValidationError(flag, '`' + text + "` is not a count");
    }
  };
  app.add_option_function<std::string>(flag, read, help)->type_name("N");
}

void add_common_flags(CLI::App& app, Arguments& arguments) {
  protocol::Request& request = arguments.invocation.request;
  const auto add_choice = [&](const char* flag, std::string& value, const char* choices,
                              const char* help) {
    app.add_option(flag, value, help)->type_name("")->check(one_of(choices));
  };
  add_choice("--format", arguments.format, "human|short|json", "How to print the answer");
  add_choice("--color", arguments.colour, "auto|always|never", "When to use colour");
  app.add_option("--lang", "Language of the messages; by default, the locale's")
      ->type_name("")
      ->check(one_of("en|es"));
  app.add_option("--language", request.language, "Source language, whatever the extension")
      ->type_name("NAME");
  app.add_option("-O", request.options.optimisation, "-O0 is the textbook code; -O1 optimises")
      ->type_name("")
      ->check(one_of("0|1"));
  app.add_option("--target", request.options.target, "Machine to generate code for")
      ->type_name("NAME");
  app.add_option("--spec", request.options.spec, "Accept only this variant of the language")
      ->type_name("NAME");
  app.add_flag("--stop-early", request.options.stop_early, "Stop where the course's rules say");
  add_choice("-W", arguments.warnings, "error", "-Werror makes warnings count as errors");
  app.add_flag("--no-daemon", arguments.invocation.no_daemon, "Do not ask a watching daemon");
}

void add_paths(CLI::App& app, Arguments& arguments, const char* name, const char* help) {
  app.add_option(name, arguments.invocation.request.paths, help)
      ->type_name("")
      ->multi_option_policy(CLI::MultiOptionPolicy::TakeAll);
}

void add_file(CLI::App& app, Arguments& arguments, const char* help) {
  app.add_option("FILE", arguments.path, help)->type_name("")->required();
}

CLI::Option* add_output_flags(CLI::App& app, protocol::Request& request) {
  app.add_flag("--force", request.force, "Replace outputs that pasqal did not generate");
  return app.add_option("--out-dir", request.out_dir, "Write the outputs below this folder")
      ->type_name("DIR");
}

void define_check(CLI::App& app, Arguments& arguments) {
  add_paths(app, arguments, "PATH", "Files or folders; by default, this folder");
}

void add_destination(CLI::App& app, protocol::Request& request) {
  CLI::Option* out_dir = add_output_flags(app, request);
  app.add_option("-o,--output", request.output, "Write the output here; - is standard output")
      ->type_name("FILE")
      ->excludes(out_dir);
}

void define_build(CLI::App& app, Arguments& arguments) {
  define_check(app, arguments);
  add_destination(app, arguments.invocation.request);
}

void define_run(CLI::App& app, Arguments& arguments) {
  RunSettings& run = arguments.invocation.run;
  add_file(app, arguments, "A source, or a machine's code");
  app.add_flag("--trace", run.trace, "Print each instruction and what it changed");
  app.add_flag("--stats", run.stats, "Print the program's words and steps");
  add_count(app, "--max-steps", run.max_steps, "Stop the program after this many steps");
  app.add_option("--watcher", run.watcher)->group("");
}

void define_show(CLI::App& app, Arguments& arguments) {
  protocol::Request& request = arguments.invocation.request;
  app.add_option("VIEW", request.subject, "tokens, counts, tree, symbols, quads or asm")
      ->type_name("")
      ->required();
  add_file(app, arguments, "A source");
  app.add_option("--scope", request.scope, "Show only this scope")->type_name("NAME");
}

void define_explain(CLI::App& app, Arguments& arguments) {
  app.add_option("CODE", arguments.invocation.request.subject, "Without one, list them all")
      ->type_name("");
}

void define_explore(CLI::App& app, Arguments& arguments) {
  add_file(app, arguments, "A source");
  add_destination(app, arguments.invocation.request);
}

void define_test(CLI::App& app, Arguments& arguments) {
  TestSettings& test = arguments.invocation.test;
  define_check(app, arguments);
  app.add_option("--expected", test.expected_folder, "Take outputs and inputs from this folder")
      ->type_name("DIR");
  app.add_flag("--generated", test.generated_only, "Mark only the code of another compiler");
  add_count(app, "--max-steps", arguments.invocation.run.max_steps, "The limit for each program");
}

void define_watch(CLI::App& app, Arguments& arguments) {
  WatchSettings& watch = arguments.invocation.watch;
  add_paths(app, arguments, "DIR", "Folders; by default, this one");
  add_output_flags(app, arguments.invocation.request);
  app.add_flag("--detach", watch.detach, "Go to the background once the daemon answers");
  app.add_flag("--poll", watch.poll, "Look for changes on a timer, for mounts without events");
  app.add_flag("--run", watch.run, "Run a program after each good rebuild");
  add_count(app, "--max-steps", arguments.invocation.run.max_steps, "A limit for --run");
  app.add_flag("--clear", watch.clear, "Clear the terminal before each rebuild");
  app.add_flag("--verify", watch.verify, "Compare each rebuild with a compile from scratch");
  add_count(app, "--idle-exit", watch.idle_seconds, "End after this many idle seconds; 0 is never");
}

void define_lsp(CLI::App& app, Arguments& /*arguments*/) {
  app.add_flag("--stdio")->description("Changes nothing; some editors pass it");
}

void define_daemon_command(CLI::App& app, Arguments& arguments) {
  app.add_option("PATH", arguments.path, "Anything that it watches; by default, this folder")
      ->type_name("");
}

struct CommandDefinition {
  Command command;
  const char* name;
  const char* summary;
  void (*define)(CLI::App&, Arguments&);
};

constexpr std::array<CommandDefinition, 11> kCommands{{
    {Command::Build, "build", "Bring outputs up to date", define_build},
    {Command::Check, "check", "Report mistakes, and write nothing", define_check},
    {Command::Run, "run", "Run a program", define_run},
    {Command::Show, "show", "Show a stage of the compilation", define_show},
    {Command::Explain, "explain", "Explain a diagnostic, with examples", define_explain},
    {Command::Explore, "explore", "Write a web page that links every stage", define_explore},
    {Command::Test, "test", "Compare what programs print with what is expected", define_test},
    {Command::Watch, "watch", "Compile every source in a folder on each save", define_watch},
    {Command::Status, "status", "Tell what the watching daemon holds", define_daemon_command},
    {Command::Stop, "stop", "End the watching daemon", define_daemon_command},
    {Command::Lsp, "lsp", "Serve an editor on standard input and output", define_lsp},
}};

const CommandDefinition* command_named(std::string_view name) {
  const auto* found = std::find_if(kCommands.begin(), kCommands.end(),
                                   [&](const auto& command) { return command.name == name; });
  return found == kCommands.end() ? nullptr : found;
}

// Defining flags is most of a client's own work, so a known command spares those of the others.
void define_commands(CLI::App& app, Arguments& arguments, const CommandDefinition* only) {
  app.option_defaults()->take_last();
  app.require_subcommand(1);
  // Not `app.version()` below: it throws to find the text, which costs more than a rebuild.
  const std::string version = app.get_name() + " " PASQAL_VERSION;
  app.set_version_flag("--version", version);
  for (const CommandDefinition& definition : kCommands) {
    if (only == nullptr || only == &definition) {
      CLI::App& command = *app.add_subcommand(definition.name, definition.summary);
      definition.define(command, arguments);
      add_common_flags(command, arguments);
      command.set_version_flag("--version", version);
    }
  }
  if (only == nullptr) {
    add_common_flags(app, arguments);
  }
}

Invocation settle(Arguments arguments, Command command) {
  protocol::Request& request = arguments.invocation.request;
  request.command = command;
  request.working_directory = protocol::canonical_path(".").value_or("/proc/self/cwd");
  if (request.paths.empty()) {
    request.paths.push_back(arguments.path.empty() ? "." : arguments.path);
  }
  if (arguments.format != "human") {
    request.format = arguments.format == "json" ? report::Format::Json : report::Format::Short;
  }
  request.warnings_as_errors = !arguments.warnings.empty();
  request.colour_out = use_colour(arguments.colour, STDOUT_FILENO);
  request.colour_err = use_colour(arguments.colour, STDERR_FILENO);
  return std::move(arguments.invocation);
}

}  // namespace

Locale locale_named(std::string_view name) {
  return name.substr(0, name.find_first_of("_.@-")) == "es" ? Locale::Spanish : Locale::English;
}

std::variant<Invocation, protocol::Answer> parse_command_line(const std::string& program, int argc,
                                                              const char* const* argv) {
  Arguments arguments;
  const Locale locale = arguments.invocation.request.locale = choose_locale(argc, argv);
  const std::string first = argc > 1 ? argv[1] : "";
  const CommandDefinition* known = command_named(first);
  if (known == nullptr && argc > 1 && !first.starts_with('-')) {
    return trouble(kUnknownCommand, locale, {first, program});
  }

  CLI::App app("An incremental compiler for PasQal and other course languages.", program);
  define_commands(app, arguments, known);
  if (argc <= 1) {
    return protocol::Answer{.exit = protocol::ExitCode::Trouble, .err = app.help()};
  }
  try {
    app.parse(argc, argv);
  } catch (const CLI::CallForHelp&) {
    return protocol::Answer{.out = app.help()};
  } catch (const CLI::CallForVersion&) {
    return protocol::Answer{.out = app.version() + '\n'};
  } catch (const CLI::ParseError& error) {
    const std::string command = known == nullptr ? program : program + ' ' + first;
    return trouble(kWrongUsage, locale, {error.what(), command});
  }
  const Command command = command_named(app.get_subcommands().front()->get_name())->command;
  arguments.invocation.arguments.assign(argv + 1, argv + argc);
  return settle(std::move(arguments), command);
}

}  // namespace pasqal::client
