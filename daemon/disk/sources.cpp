#include "daemon/disk/sources.h"

#include <sys/stat.h>

#include <algorithm>
#include <cerrno>
#include <span>
#include <unordered_set>
#include <utility>

#include "base/unicode.h"
#include "daemon/disk/atomic_write.h"
#include "daemon/disk/messages.h"
#include "daemon/disk/reading.h"
#include "daemon/disk/walk.h"
#include "daemon/support/failure.h"
#include "lang/languages.h"
#include "protocol/paths.h"

namespace pasqal::daemon {
namespace {

using protocol::extension_of;
using protocol::join_path;
using protocol::Request;

// What course files often end in, whatever their language.
constexpr std::string_view kPlainTextExtension = ".txt";

constexpr Message kUnknownExtension{
    "cannot tell the language of `{0}`: sources end in {1}; for another extension use `--language`",
    "no se sabe en qué lenguaje está `{0}`: los fuentes terminan en {1}; con otra extensión usa "
    "`--language`"};
constexpr Message kUnknownChoice{"`{0} {1}` does not apply; the choices are {2}",
                                 "`{0} {1}` no es aplicable; las opciones son {2}"};
constexpr Message kNoChoice{"`{0} {1}` does not apply to this language",
                            "`{0} {1}` no es aplicable a este lenguaje"};

using Names = std::span<const std::string_view>;

std::string quoted_list(Names names) {
  std::string list;
  for (const std::string_view name : names) {
    const std::string quoted = '`' + std::string(name) + '`';
    if (list.find(quoted) == std::string::npos) {
      list += (list.empty() ? "" : ", ") + quoted;
    }
  }
  return list;
}

std::string list_of_each_language(std::string_view (Language::*property)() const) {
  std::vector<std::string_view> names;
  for (const Language* language : languages()) {
    names.push_back((language->*property)());
  }
  return quoted_list(names);
}

// As the language spells it; empty if it is not there.
std::string_view find_choice(Names choices, std::string_view typed) {
  for (const std::string_view choice : choices) {
    if (lower_case(choice) == lower_case(typed)) {
      return choice;
    }
  }
  return {};
}

void check_choice(std::string_view flag, const std::string& typed,
                  std::span<const Language* const> candidates,
                  Names (Language::*choices_of)() const) {
  if (typed.empty()) {
    return;
  }
  std::vector<std::string_view> choices;
  for (const Language* language : candidates) {
    const Names own = (language->*choices_of)();
    choices.insert(choices.end(), own.begin(), own.end());
  }
  if (find_choice(choices, typed).empty()) {
    throw Failure(choices.empty() ? kNoChoice : kUnknownChoice,
                  {flag, typed, quoted_list(choices)});
  }
}

void check_options(const Options& options, std::span<const Language* const> candidates) {
  check_choice("--target", options.target, candidates, &Language::targets);
  check_choice("--spec", options.spec, candidates, &Language::specs);
}

bool is_folder(const std::string& path) {
  struct stat status{};
  return stat(path.c_str(), &status) == 0 && S_ISDIR(status.st_mode);
}

void add_folder(const Request& request, const std::string& typed, SourceList& list) {
  const SourceFolder folder(request, typed);
  const std::ptrdiff_t earlier = std::ssize(list.sources);
  std::vector<std::pair<std::string, int>> unreadable;
  Walker walker{.on_file = [&](const std::string& path, bool /*is_link*/) {
    if (std::optional<Source> source = folder.source_at(path)) {
      list.sources.push_back(*std::move(source));
    }
  }};
  walker.on_unreadable = [&](const std::string& path, int error) {
    unreadable.emplace_back(folder.name_of(path), error);
  };
  if (request.command == protocol::Command::Build) {
    walker.on_hidden = remove_if_abandoned;
  }
  walk(folder.path(), walker);

  std::sort(list.sources.begin() + earlier, list.sources.end(),
            [](const Source& left, const Source& right) { return left.path < right.path; });
  std::sort(unreadable.begin(), unreadable.end());
  for (const auto& [name, error] : unreadable) {
    list.problems.push_back({kCannotRead, {name, cause(error)}});
  }
}

// `-o` may have given a generated file any name.
const MachineFormat* format_by_mark(const std::string& path) {
  const protocol::Descriptor file = open_to_read(path);
  for (const MachineFormat* format : machine_formats()) {
    const std::string_view mark = format->generated_mark();
    if (file && read_bytes(file.get(), mark.size(), mark.size()) == mark) {
      return format;
    }
  }
  return nullptr;
}

}  // namespace

SourceText read_machine_code(const Source& source) {
  return SourceText(source.format->text_of(read_source(source.path, source.name).bytes));
}

SourceFolder::SourceFolder(const Request& request, const std::string& typed)
    : typed_(typed), only_language_(chosen_language(request)) {
  std::optional<std::string> path =
      protocol::canonical_path(join_path(request.working_directory, typed) + '/');
  if (!path) {
    throw Failure(kCannotRead, {typed, cause(errno)});
  }
  path_ = *std::move(path);
  if (request.paths.size() > 1) {
    out_subfolder_ = protocol::name_of(path_);
  }
}

std::string_view SourceFolder::below(std::string_view path) const {
  path.remove_prefix(path_.size());
  return path.substr(path.starts_with('/') ? 1 : 0);
}

std::string SourceFolder::name_of(std::string_view path) const {
  return path == path_ ? typed_ : join_path(typed_ == "." ? "" : typed_, below(path));
}

bool SourceFolder::covers(std::string_view path) const {
  return protocol::is_within(path, path_) && !is_hidden(below(path)) &&
         below(path).find("/.") == std::string_view::npos;
}

std::optional<Source> SourceFolder::source_at(const std::string& path) const {
  if (!covers(path)) {
    return std::nullopt;
  }
  const std::string_view relative = below(path);
  const Language* language = language_for_extension(extension_of(relative));
  if (only_language_ != nullptr && language != only_language_) {
    language = lower_case(extension_of(relative)) == kPlainTextExtension ? only_language_ : nullptr;
  }
  if (language == nullptr) {
    return std::nullopt;
  }
  return Source{path, name_of(path), join_path(out_subfolder_, relative), language};
}

Source named_source(const Request& request, const std::string& typed) {
  const std::string given = join_path(request.working_directory, typed);
  struct stat status{};
  const auto folder = protocol::canonical_path(std::string(protocol::folder_of(given)));
  if (!folder || stat(given.c_str(), &status) != 0) {
    throw Failure(kCannotRead, {typed, cause(errno)});
  }
  if (!S_ISREG(status.st_mode)) {
    throw Failure(kCannotRead, {typed, S_ISDIR(status.st_mode) ? cause(EISDIR) : kNotRegular});
  }
  const std::string name(protocol::name_of(given));
  Source source{join_path(*folder, name), typed, name, chosen_language(request)};
  if (source.language == nullptr) {
    source.language = language_for_extension(extension_of(name));
  }
  if (source.language != nullptr) {
    check_options(request.options, std::span(&source.language, 1));
    return source;
  }
  source.format = machine_format_for_extension(extension_of(name));
  if (source.format == nullptr) {
    source.format = format_by_mark(source.path);
  }
  if (source.format == nullptr) {
    throw Failure(kUnknownExtension, {typed, list_of_each_language(&Language::extension)});
  }
  return source;
}

SourceList find_sources(const Request& request) {
  SourceList list;
  for (const std::string& typed : request.paths) {
    try {
      if (!typed.empty() && is_folder(join_path(request.working_directory, typed))) {
        add_folder(request, typed, list);
      } else {
        list.sources.push_back(named_source(request, typed));
      }
    } catch (const Failure& failure) {
      list.problems.push_back(failure.phrase());
    }
  }
  if (request.paths.size() > 1) {
    std::unordered_set<std::string> seen;
    std::erase_if(list.sources,
                  [&](const Source& source) { return !seen.insert(source.path).second; });
  }
  return list;
}

const Language* chosen_language(const Request& request) {
  if (request.language.empty()) {
    return nullptr;
  }
  const Language* language = language_named(request.language);
  if (language == nullptr) {
    throw Failure(kUnknownChoice,
                  {"--language", request.language, list_of_each_language(&Language::name)});
  }
  return language;
}

void check_flags(const Request& request) {
  const Language* chosen = chosen_language(request);
  check_options(request.options, chosen != nullptr ? std::span(&chosen, 1) : languages());
}

Options options_for(const Language& language, Options options) {
  const Names targets = language.targets();
  options.target = find_choice(targets, options.target);
  if (!targets.empty() && options.target == targets.front()) {
    options.target.clear();
  }
  options.spec = find_choice(language.specs(), options.spec);
  return options;
}

}  // namespace pasqal::daemon
