#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "daemon/commands/findings.h"
#include "daemon/watch/file_status.h"

// What the watch log and `status` say of a file. Each result is made of whole lines.
namespace pasqal::daemon {

struct DaemonStatus {
  int pid = 0;
  std::vector<std::string> folders = {};
  bool polling = false;
  std::vector<FileStatus> files = {};
};

// The name, the mistakes counted, the scopes recompiled with their reasons, and the time.
std::string summary_line(const FileStatus& status, Locale locale);

std::string status_text(const DaemonStatus& status, Locale locale);

std::string status_json(const DaemonStatus& status, Locale locale);
std::string rebuild_json(const FileStatus& status, const Findings& findings,
                         const report::Style& style);
std::string event_json(std::string_view event, std::string_view path, std::string_view message);

// `1 file`, `2 files`.
Phrase count_files(std::size_t count);

}  // namespace pasqal::daemon
