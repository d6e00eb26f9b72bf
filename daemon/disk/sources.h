#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/phrase.h"
#include "engine/language.h"
#include "protocol/request.h"

// From the paths and flags of a request to files, languages and options.
namespace pasqal::daemon {

// A file of a language or of a machine: exactly one of the two pointers is set.
struct Source {
  std::string path;      // Absolute, in a canonical folder. The file itself may be a link.
  std::string name;      // What answers call it.
  std::string relative;  // Its place below `--out-dir`.
  const Language* language = nullptr;
  const MachineFormat* format = nullptr;
};

// Of a source that has a `format`. Throws a `Failure` if it cannot be read.
SourceText read_machine_code(const Source& source);

// A folder that a request names.
class SourceFolder {
 public:
  // Throws a `Failure` if `typed` is not a folder.
  SourceFolder(const protocol::Request& request, const std::string& typed);

  const std::string& path() const { return path_; }  // Canonical.
  std::string name_of(std::string_view path) const;

  // True if a canonical path is within this folder, and nothing on the way to it is hidden.
  bool covers(std::string_view path) const;

  // The source that a canonical path would be, going by its name alone. Nothing if this folder does
  // not cover it, or it has the extension of no language.
  std::optional<Source> source_at(const std::string& path) const;

 private:
  std::string_view below(std::string_view path) const;

  std::string path_;
  std::string typed_;
  std::string out_subfolder_;  // Keeps the outputs of several folders apart.
  const Language* only_language_ = nullptr;
};

// Throws a `Failure` if the file is missing or of no known kind, or the flags do not suit it.
Source named_source(const protocol::Request& request, const std::string& typed);

struct SourceList {
  std::vector<Source> sources;  // In the order of the arguments; a folder's, by name.
  std::vector<Phrase> problems;
};

SourceList find_sources(const protocol::Request& request);

// Null without `--language`. Throws a `Failure` if there is none of that name.
const Language* chosen_language(const protocol::Request& request);

// Throws a `Failure` if no language has the target or the spec that the request names.
void check_flags(const protocol::Request& request);

// The options as this language takes them: equal whenever they mean the same. A target or a spec
// that it lacks is left out, since a folder may mix languages.
Options options_for(const Language& language, Options options);

}  // namespace pasqal::daemon
