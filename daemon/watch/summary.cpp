#include "daemon/watch/summary.h"

#include <fmt/core.h>

#include <algorithm>

#include "base/unicode.h"
#include "daemon/support/failure.h"

namespace pasqal::daemon {
namespace {

constexpr std::size_t kScopesListed = 4;

struct Noun {
  Message one;
  Message several;
};

constexpr Noun kFiles{{"1 file", "1 fichero"}, {"{0} files", "{0} ficheros"}};
constexpr Noun kErrors{{"1 error", "1 error"}, {"{0} errors", "{0} errores"}};
constexpr Noun kWarnings{{"1 warning", "1 aviso"}, {"{0} warnings", "{0} avisos"}};

constexpr Message kOk{"ok", "correcto"};
constexpr Message kFailed{"failed", "ha fallado"};
constexpr Message kCompiling{"compiling", "compilando"};
constexpr Message kStale{"stale output", "salida desfasada"};
constexpr Message kWork{"recompiled {0} of {1} scopes in {2} ms",
                        "recompilados {0} de {1} ámbitos en {2} ms"};
constexpr Message kMore{"and {0} more", "y {0} más"};
constexpr Message kHeading{"pid {0} watches {1} in {2}", "el pid {0} vigila {1} en {2}"};
constexpr Message kByPolling{", by polling", ", por sondeo"};

Phrase counted(std::size_t number, const Noun& noun) {
  return {number == 1 ? noun.one : noun.several, {std::to_string(number)}};
}

void append_item(std::string& list, const Phrase& item, Locale locale) {
  list.append(list.empty() ? "" : ", ").append(item.in(locale));
}

std::string verdict(const FileStatus& status, Locale locale) {
  std::string verdict;
  if (status.errors > 0) {
    append_item(verdict, counted(status.errors, kErrors), locale);
  } else {
    append_item(verdict, status.problems.empty() ? kOk : kFailed, locale);
  }
  if (status.warnings > 0) {
    append_item(verdict, counted(status.warnings, kWarnings), locale);
  }
  if (status.stale) {
    append_item(verdict, kStale, locale);
  }
  return verdict;
}

std::string reasons(const std::vector<Recompiled>& scopes, Locale locale) {
  std::string list;
  for (const Recompiled& scope : std::span(scopes).first(std::min(scopes.size(), kScopesListed))) {
    append_item(list, fmt::format("{} ({})", scope.scope, scope.reason), locale);
  }
  if (scopes.size() > kScopesListed) {
    append_item(list, {kMore, {std::to_string(scopes.size() - kScopesListed)}}, locale);
  }
  return list;
}

}  // namespace

std::string summary_line(const FileStatus& status, Locale locale) {
  std::string line = status.source.name + ": ";
  if (status.compiling) {
    return printable(line + Phrase(kCompiling).in(locale)) + '\n';
  }
  const std::size_t recompiled = status.recompiled.size();
  const Phrase work(kWork, {std::to_string(recompiled), std::to_string(status.scopes),
                            fmt::format("{:.2f}", static_cast<double>(status.micros) / 1000)});
  line += verdict(status, locale) + "; " + work.in(locale);
  if (recompiled > 0 && !status.first_build) {
    line += ": " + reasons(status.recompiled, locale);
  }
  return printable(line) + '\n';
}

std::string status_text(const DaemonStatus& status, Locale locale) {
  std::string folders;
  for (const std::string& folder : status.folders) {
    append_item(folders, folder, locale);
  }
  if (status.polling) {
    folders += Phrase(kByPolling).in(locale);
  }
  const Phrase heading(kHeading,
                       {std::to_string(status.pid), count_files(status.files.size()), folders});
  std::string text = printable(heading.in(locale)) + '\n';
  for (const FileStatus& file : status.files) {
    text += summary_line(file, locale);
    for (const Phrase& problem : file.problems) {
      text += "  " + error_line(problem, locale);
    }
  }
  return text;
}

Phrase count_files(std::size_t count) {
  return counted(count, kFiles);
}

}  // namespace pasqal::daemon
