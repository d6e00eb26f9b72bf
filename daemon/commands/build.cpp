#include <unordered_map>
#include <utility>
#include <vector>

#include "daemon/commands/commands.h"
#include "daemon/commands/findings.h"
#include "daemon/disk/outputs.h"
#include "daemon/support/failure.h"
#include "daemon/support/threads.h"

namespace pasqal::daemon {
namespace {

using protocol::Command;
using protocol::Request;

constexpr Message kNotASource{
    "`{0}` is a machine's code already: it can be checked and run, but not built",
    "`{0}` ya es código de una máquina: se puede comprobar y ejecutar, pero no compilar"};
constexpr Message kOneOutputForMany{
    "`-o` takes one source, and there are {0}; use `--out-dir DIR`",
    "`-o` admite un solo fuente, y hay {0}; usa `--out-dir CARPETA`"};
constexpr Message kNothingToWrite{"`-o` does not apply to `{0}`: its language has no output file",
                                  "`-o` no es aplicable a `{0}`: su lenguaje no genera ficheros"};
constexpr Message kSameOutput{"`{0}` is not built, since `{1}` is the output of `{2}` too",
                              "`{0}` no se compila, porque `{1}` es también la salida de `{2}`"};
constexpr Message kNoSources{"no source was found", "no se ha encontrado ningún fuente"};

Findings check_machine_code(const Source& source) {
  const SourceText text = read_machine_code(source);
  Findings findings{.name = source.name};
  findings.add(source.format->check(text), text);
  return findings;
}

Findings process(const Source& source, const Request& request, Compilations& compilations) {
  const bool building = request.command == Command::Build;
  if (source.language == nullptr) {
    if (building) {
      throw Failure(kNotASource, {source.name});
    }
    return check_machine_code(source);
  }
  if (!request.output.empty() && destinations_of(source, request).empty()) {
    throw Failure(kNothingToWrite, {source.name});
  }
  Findings findings;
  const auto user = [&](Compilation& compilation, const WrittenHook& on_written) {
    findings = building ? build_compilation(compilation, source, request, on_written)
                        : check_compilation(compilation, source);
  };
  compilations.use(source, options_for(*source.language, request.options), user);
  return findings;
}

// Otherwise the output would be that of whichever thread came last.
void drop_rivals(SourceList& list, const Request& request) {
  std::unordered_map<std::string, std::string> writers;
  std::erase_if(list.sources, [&](const Source& source) {
    if (source.language == nullptr) {
      return false;
    }
    for (const Destination& destination : destinations_of(source, request)) {
      const auto [writer, is_first] = writers.try_emplace(destination.path, source.name);
      if (!is_first) {
        list.problems.push_back({kSameOutput, {source.name, destination.name, writer->second}});
        return true;
      }
    }
    return false;
  });
}

}  // namespace

protocol::Answer check_or_build(const Request& request, Compilations& compilations, Tally& tally) {
  SourceList list = find_sources(request);
  if (request.command == Command::Build && list.sources.size() > 1) {
    if (!request.output.empty()) {
      throw Failure(kOneOutputForMany, {std::to_string(list.sources.size())});
    }
    drop_rivals(list, request);
  }
  const bool found_nothing = list.sources.empty() && list.problems.empty();

  std::vector<Findings> files(list.sources.size());
  tally.total = static_cast<std::uint32_t>(files.size());
  parallel_for(files.size(), [&](std::size_t index) {
    if (tally.abandoned) {
      return;
    }
    try {
      files[index] = process(list.sources[index], request, compilations);
    } catch (const std::exception& exception) {
      files[index].problems.push_back(describe(exception, list.sources[index].name));
    }
    ++tally.done;
    if (tally.on_step) {
      tally.on_step();
    }
  });
  files.push_back({.problems = std::move(list.problems)});

  protocol::Answer answer = report_findings(files, request);
  if (found_nothing) {
    answer.err += note_line(kNoSources, request.locale);
  }
  return answer;
}

}  // namespace pasqal::daemon
