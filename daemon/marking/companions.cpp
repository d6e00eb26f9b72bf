#include "daemon/marking/companions.h"

#include <algorithm>
#include <array>
#include <set>

#include "base/unicode.h"
#include "daemon/disk/reading.h"
#include "lang/languages.h"
#include "protocol/paths.h"

namespace pasqal::daemon::marking {
namespace {

using Endings = std::span<const std::string_view>;
using Index = std::map<std::string, File>;

// The first that a program has is the one that counts.
constexpr auto kExpectedEndings = std::to_array<std::string_view>(
    {".expected", ".exp", ".stdout", ".output", ".ans", ".esperado", ".salida", ".sal", ".out"});
constexpr auto kInputEndings =
    std::to_array<std::string_view>({".input", ".stdin", ".in", ".entrada", ".ent"});

// Notepad adds it to any name.
constexpr std::string_view kPlainText = ".txt";

std::set<std::string> outputs_of_builds(std::span<const File> files,
                                        const Language* text_language) {
  std::set<std::string> outputs;
  for (const File& file : files) {
    const std::string own = lower_case(protocol::extension_of(file.path));
    if (const Language* language =
            own == kPlainText ? text_language : language_for_extension(own)) {
      for (const std::string_view extension : language->outputs({})) {
        outputs.insert(without_extension(file.path).append(extension));
      }
    }
  }
  return outputs;
}

// The `a.out` of a C compiler.
bool is_executable(const File& file) {
  constexpr std::string_view kElfMark = "\177ELF";
  const protocol::Descriptor descriptor = open_to_read(file.path);
  return descriptor && read_bytes(descriptor.get(), kElfMark.size(), kElfMark.size()) == kElfMark;
}

Index index_by_stem(std::span<const File> files, Endings endings) {
  Index index;
  for (const std::string_view ending : endings) {
    for (const File& file : files) {
      std::string lowered = lower_case(file.path);
      if (lowered.ends_with(kPlainText)) {
        lowered.resize(lowered.size() - kPlainText.size());
      }
      if (lowered.ends_with(ending) && !is_executable(file)) {
        index.try_emplace(file.path.substr(0, lowered.size() - ending.size()), file);
      }
    }
  }
  return index;
}

std::optional<File> look_up(const Index& index, const std::string& program) {
  for (const std::string& stem : {program, without_extension(program)}) {
    if (const auto found = index.find(stem); found != index.end()) {
      return found->second;
    }
  }
  return std::nullopt;
}

}  // namespace

Companions::Companions(std::span<const File> files, const Language* text_language) {
  const std::set<std::string> generated = outputs_of_builds(files, text_language);
  std::vector<File> candidates;
  std::ranges::copy_if(files, std::back_inserter(candidates),
                       [&](const File& file) { return !generated.contains(file.path); });
  expected_ = index_by_stem(candidates, kExpectedEndings);
  inputs_ = index_by_stem(candidates, kInputEndings);
}

std::optional<File> Companions::expected_of(const std::string& program) const {
  return look_up(expected_, program);
}

std::optional<File> Companions::input_of(const std::string& program) const {
  return look_up(inputs_, program);
}

std::vector<File> Companions::all_expected() const {
  std::vector<File> files;
  files.reserve(expected_.size());
  for (const auto& [stem, file] : expected_) {
    files.push_back(file);
  }
  return files;
}

std::string without_extension(std::string_view path) {
  path.remove_suffix(protocol::extension_of(path).size());
  return std::string(path);
}

}  // namespace pasqal::daemon::marking
