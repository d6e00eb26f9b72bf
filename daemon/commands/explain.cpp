#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <vector>

#include "base/unicode.h"
#include "daemon/commands/commands.h"
#include "daemon/commands/findings.h"
#include "daemon/support/failure.h"
#include "lang/languages.h"

namespace pasqal::daemon {
namespace {

constexpr Message kUnknownCode{"there is no diagnostic `{0}`; `pasqal explain` lists them",
                               "no existe el diagnóstico `{0}`; `pasqal explain` los enumera"};
constexpr Message kAlsoIn{"this is for {0}; `--language` picks another of: {1}",
                          "esto es para {0}; con `--language` se elige otro de: {1}"};

struct Entry {
  std::string_view owner;  // A language's name, or a machine format's extension without its dot.
  const Explanation* explanation;
};

using Catalogue = std::map<std::string_view, std::vector<Entry>>;

Catalogue catalogue_of(const std::string& only_owner) {
  Catalogue catalogue;
  const auto add = [&](std::string_view owner, std::span<const Explanation> explanations) {
    if (only_owner.empty() || lower_case(owner) == lower_case(only_owner)) {
      for (const Explanation& explanation : explanations) {
        catalogue[explanation.kind->code].push_back({owner, &explanation});
      }
    }
  };
  for (const Language* language : languages()) {
    add(language->name(), language->explanations());
  }
  for (const MachineFormat* format : machine_formats()) {
    add(format->extension().substr(1), format->explanations());
  }
  return catalogue;
}

std::string owners_of(const std::vector<Entry>& entries) {
  std::string owners;
  for (const Entry& entry : entries) {
    owners.append(owners.empty() ? "" : ", ").append(entry.owner);
  }
  return owners;
}

std::string list_as_text(const Catalogue& catalogue) {
  std::size_t width = 0;
  for (const auto& [code, entries] : catalogue) {
    width = std::max(width, code.size());
  }
  std::string list;
  for (const auto& [code, entries] : catalogue) {
    list += fmt::format("{:<{}}  {}\n", code, width, owners_of(entries));
  }
  return list;
}

// Codes and owners are plain ASCII words, so nothing needs escaping.
std::string list_as_json(const Catalogue& catalogue) {
  std::string list;
  for (const auto& [code, entries] : catalogue) {
    for (const Entry& entry : entries) {
      list += fmt::format(R"({}{{"code":"{}","language":"{}"}})", list.empty() ? "" : ",", code,
                          entry.owner);
    }
  }
  return R"({"codes":[)" + list + "]}\n";
}

}  // namespace

protocol::Answer explain(const protocol::Request& request) {
  if (machine_format_for_extension('.' + request.language) == nullptr) {
    chosen_language(request);
  }
  const Catalogue catalogue = catalogue_of(request.language);
  if (request.subject.empty()) {
    const bool json = request.format == report::Format::Json;
    return {.out = json ? list_as_json(catalogue) : list_as_text(catalogue)};
  }
  const auto found = catalogue.find(lower_case(request.subject));
  if (found == catalogue.end()) {
    throw Failure(kUnknownCode, {request.subject});
  }
  const std::vector<Entry>& entries = found->second;
  protocol::Answer answer{.out = report::render_explanation(*entries.front().explanation,
                                                            style_of(request, request.colour_out))};
  if (entries.size() > 1) {
    answer.err = note_line({kAlsoIn, {entries.front().owner, owners_of(entries)}}, request.locale);
  }
  return answer;
}

}  // namespace pasqal::daemon
