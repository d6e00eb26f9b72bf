#pragma once

#include <map>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "daemon/marking/cases.h"

namespace pasqal::daemon::marking {

// The expected outputs and the inputs among some files, known by how their names end.
class Companions {
 public:
  // `text_language` is that of `.txt` sources, if the user named one.
  Companions(std::span<const File> files, const Language* text_language);

  // `program` is where a program would be if it lay beside them. `NAME.p.expected` is preferred to
  // `NAME.expected`, so that two programs of one name can differ.
  std::optional<File> expected_of(const std::string& program) const;
  std::optional<File> input_of(const std::string& program) const;

  std::vector<File> all_expected() const;

 private:
  // By a file's path without its ending.
  std::map<std::string, File> expected_;
  std::map<std::string, File> inputs_;
};

std::string without_extension(std::string_view path);

}  // namespace pasqal::daemon::marking
