#include "daemon/marking/cases.h"

#include <algorithm>
#include <filesystem>
#include <map>
#include <set>

#include "daemon/disk/messages.h"
#include "daemon/disk/reading.h"
#include "daemon/disk/walk.h"
#include "daemon/marking/companions.h"
#include "daemon/support/failure.h"
#include "lang/languages.h"
#include "protocol/paths.h"

namespace pasqal::daemon::marking {
namespace {

namespace fs = std::filesystem;
using protocol::join_path;
using protocol::name_of;

constexpr Message kNothingExpected{"`{0}` has no expected output; put it in `{1}.expected`",
                                   "`{0}` no tiene salida esperada; ponla en `{1}.expected`"};

// Those right in the folder, by name.
std::vector<File> files_in(const File& folder) {
  std::vector<File> files;
  std::error_code failure;
  for (const fs::directory_entry& entry : fs::directory_iterator(folder.path, failure)) {
    const std::string name = entry.path().filename();
    if (!is_hidden(name)) {
      files.push_back({join_path(folder.path, name), join_path(folder.name, name)});
    }
  }
  if (failure) {
    throw Failure(kCannotRead, {folder.name, cause(failure.value())});
  }
  std::ranges::sort(files, {}, &File::path);
  return files;
}

bool was_generated_by_us(const Source& source) {
  const std::string_view mark = source.format->generated_mark();
  const protocol::Descriptor file = open_to_read(source.path);
  return file && read_bytes(file.get(), mark.size(), mark.size()) == mark;
}

class Finder {
 public:
  Finder(const protocol::Request& request, const client::TestSettings& settings)
      : request_(request), settings_(settings) {
    if (!settings.expected_folder.empty()) {
      const SourceFolder folder(request, settings.expected_folder);
      answers_ = File{folder.path(), settings.expected_folder};
      wanted_ = companions_in(*answers_).all_expected();
    }
  }

  Suite find() && {
    for (const std::string& typed : request_.paths) {
      try {
        std::error_code ignored;
        const bool is_folder =
            fs::is_directory(join_path(request_.working_directory, typed), ignored);
        is_folder && !typed.empty() ? add_folder(typed) : add_file(typed);
      } catch (const Failure& failure) {
        suite_.problems.push_back(failure.phrase());
      }
    }
    account_for_unused();
    return std::move(suite_);
  }

 private:
  const Companions& companions_in(const File& folder) {
    auto found = companions_.find(folder.path);
    if (found == companions_.end()) {
      found =
          companions_.emplace(folder.path, Companions(files_in(folder), chosen_language(request_)))
              .first;
    }
    return found->second;
  }

  // False if the program has no expected output.
  bool add_program(const Source& program) {
    const std::string own_name(name_of(program.path));
    const File folder = answers_.value_or(
        File{std::string(protocol::folder_of(program.path)), fs::path(program.name).parent_path()});
    const Companions& companions = companions_in(folder);
    const std::string place = join_path(folder.path, own_name);
    const std::optional<File> expected = companions.expected_of(place);
    if (expected && seen_.insert(program.path).second) {
      seen_.insert(expected->path);
      suite_.cases.push_back({program, *expected, companions.input_of(place)});
    }
    return expected.has_value();
  }

  void add_file(const std::string& typed) {
    if (!add_program(named_source(request_, typed))) {
      const std::string place = answers_ ? join_path(answers_->name, name_of(typed)) : typed;
      throw Failure(kNothingExpected, {typed, without_extension(place)});
    }
  }

  void add_folder(const std::string& typed) {
    const SourceFolder folder(request_, typed);
    std::vector<File> files;
    Walker walker{.on_file = [&](const std::string& path, bool /*is_link*/) {
      files.push_back({path, folder.name_of(path)});
    }};
    walker.on_unreadable = [&](const std::string& path, int error) {
      suite_.problems.push_back({kCannotRead, {folder.name_of(path), cause(error)}});
    };
    walk(folder.path(), walker);
    std::ranges::sort(files, {}, &File::path);

    for (const Source& program : programs_among(files, folder)) {
      if (!add_program(program)) {
        suite_.skipped.push_back(program.name);
      }
    }
    if (!answers_) {
      const Companions all(files, chosen_language(request_));
      std::ranges::move(all.all_expected(), std::back_inserter(wanted_));
    }
  }

  std::vector<Source> programs_among(std::span<const File> files,
                                     const SourceFolder& folder) const {
    std::vector<Source> programs;
    std::set<std::string> source_stems;
    for (const File& file : files) {
      if (const auto* format = machine_format_for_extension(protocol::extension_of(file.path))) {
        programs.push_back({.path = file.path, .name = file.name, .format = format});
      } else if (std::optional<Source> source = folder.source_at(file.path)) {
        source_stems.insert(without_extension(file.path));
        programs.push_back(*std::move(source));
      }
    }
    // What we built from a source beside it may be stale, and is no student's work.
    std::erase_if(programs, [&](const Source& program) {
      if (program.language != nullptr) {
        return settings_.generated_only;
      }
      return source_stems.contains(without_extension(program.path)) && was_generated_by_us(program);
    });
    return programs;
  }

  void account_for_unused() {
    for (const File& expected : wanted_) {
      if (!seen_.insert(expected.path).second) {
        continue;
      }
      if (settings_.generated_only) {
        suite_.cases.push_back({std::nullopt, expected});
      } else {
        suite_.unused.push_back(expected.name);
      }
    }
  }

  const protocol::Request& request_;
  const client::TestSettings& settings_;
  std::optional<File> answers_;                   // The folder that `--expected` names.
  std::map<std::string, Companions> companions_;  // By folder.
  std::vector<File> wanted_;                      // Expected outputs that should have a program.
  std::set<std::string> seen_;                    // Programs and expected outputs in a case.
  Suite suite_;
};

}  // namespace

Suite find_cases(const protocol::Request& request, const client::TestSettings& settings) {
  return Finder(request, settings).find();
}

}  // namespace pasqal::daemon::marking
