#include "properties/project_files.h"

#include <algorithm>
#include <fstream>
#include <iterator>

#include "base/encoding.h"
#include "engine/compilation.h"

namespace pasqal::properties {

namespace fs = std::filesystem;

std::string contents_of(const fs::path& path) {
  std::ifstream file(path, std::ios::binary);
  return {std::istreambuf_iterator<char>(file), {}};
}

std::vector<fs::path> sources_in(std::string_view folder, const Language& language) {
  std::vector<fs::path> sources;
  for (const auto& entry : fs::recursive_directory_iterator(fs::path(PASQAL_SOURCE_DIR) / folder)) {
    if (entry.path().extension() == language.extension()) {
      sources.push_back(entry.path());
    }
  }
  std::sort(sources.begin(), sources.end());
  return sources;
}

std::vector<std::string> valid_programs(const Language& language) {
  std::vector<std::string> programs;
  for (const std::string_view folder : {"examples", "tests/cases"}) {
    for (const fs::path& path : sources_in(folder, language)) {
      const std::string text = normalise_text(contents_of(path));
      Compilation compilation(language, {});
      compilation.update(text);
      if (compilation.error_count() == 0) {
        programs.push_back(text);
      }
    }
  }
  return programs;
}

}  // namespace pasqal::properties
