#include <nlohmann/json.hpp>

#include "daemon/watch/summary.h"

namespace pasqal::daemon {
namespace {

using Json = nlohmann::ordered_json;

// In ASCII, so that no control in a file's name reaches a terminal.
std::string line_of(const Json& document) {
  return document.dump(-1, ' ', true, Json::error_handler_t::replace) + '\n';
}

void add_counts(Json& object, const FileStatus& status) {
  object["path"] = status.source.path;
  object["errors"] = status.errors;
  object["warnings"] = status.warnings;
}

void add_work(Json& object, const FileStatus& status, Locale locale) {
  object["scopes"] = status.scopes;
  Json& recompiled = object["recompiled"] = Json::array();
  for (const Recompiled& scope : status.recompiled) {
    recompiled.push_back({{"scope", scope.scope}, {"reason", scope.reason}});
  }
  object["micros"] = status.micros;
  Json& problems = object["problems"] = Json::array();
  for (const Phrase& problem : status.problems) {
    problems.push_back(problem.in(locale));
  }
}

}  // namespace

std::string status_json(const DaemonStatus& status, Locale locale) {
  Json document = {{"pid", status.pid}, {"folders", status.folders}, {"polling", status.polling}};
  Json& files = document["files"] = Json::array();
  for (const FileStatus& file : status.files) {
    Json& object = files.emplace_back();
    add_counts(object, file);
    object["output"] = file.outputs.empty() ? Json() : Json(file.outputs.front());
    object["outputs"] = file.outputs;
    object["stale"] = file.stale;
    object["compiling"] = file.compiling;
    add_work(object, file, locale);
  }
  return line_of(document);
}

std::string rebuild_json(const FileStatus& status, const Findings& findings,
                         const report::Style& style) {
  Json document = {{"event", "rebuilt"}};
  add_counts(document, status);
  add_work(document, status, style.locale);
  document.update(Json::parse(report::render_diagnostics(findings.view(), style)));
  return line_of(document);
}

std::string event_json(std::string_view event, std::string_view path, std::string_view message) {
  Json document = {{"event", event}};
  if (!path.empty()) {
    document["path"] = path;
  }
  document["message"] = message;
  return line_of(document);
}

}  // namespace pasqal::daemon
