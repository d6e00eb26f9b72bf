#pragma once

#include <sys/types.h>

#include <functional>
#include <iosfwd>
#include <optional>
#include <string>
#include <vector>

#include "support/temporary_folder.h"

namespace pasqal::end_to_end {

using Words = std::vector<std::string>;

struct Result {
  int exit = 0;  // The signal, negated, if one ended the process.
  std::string out = {};
  std::string err = {};

  bool operator==(const Result&) const = default;
};

std::ostream& operator<<(std::ostream& stream, const Result& result);

// True as soon as `condition` is; false if it still is not when only a hang can explain that.
bool eventually(const std::function<bool()>& condition);

// A child whose standard streams are files. It is killed, at the latest, when this goes.
class Process {
 public:
  // `prepare` runs in the child, just before the program.
  Process(Words command, const std::function<void()>& prepare, const std::string& input = {});
  ~Process();
  Process(const Process&) = delete;
  Process& operator=(const Process&) = delete;

  pid_t pid() const { return pid_; }
  void signal(int number) const;
  bool has_ended();
  // Throws if the process hangs.
  Result wait();

  std::string out() const { return streams_.read("out"); }

 private:
  test_support::TemporaryFolder streams_;
  pid_t pid_ = 0;
  std::optional<int> exit_;
};

}  // namespace pasqal::end_to_end
