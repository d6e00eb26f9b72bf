// The compiler with no process, socket or file around it, and Tree-sitter alone as its floor.
// Each argument is a number of functions.

#include <benchmark/benchmark.h>
#include <tree_sitter/api.h>

#include <algorithm>
#include <array>

#include "engine/compilation.h"
#include "lang/languages.h"
#include "support/benchmark_program.h"

extern "C" const TSLanguage* tree_sitter_pasqal();

namespace pasqal {
namespace {

// Two versions that differ in one digit of the middle function.
std::array<std::string, 2> versions(const benchmark::State& state) {
  const auto functions = static_cast<int>(state.range());
  const std::string program = test_support::benchmark_program(functions);
  return {test_support::with_edited_body(program, functions / 2, 7000),
          test_support::with_edited_body(program, functions / 2, 7001)};
}

void compile(benchmark::State& state, Compilation& compilation, const std::string& text,
             bool builds) {
  compilation.update(text);
  if (compilation.error_count() > 0 || (builds && compilation.build().artifacts.empty())) {
    state.SkipWithError("the program does not compile");
  }
}

void cold(benchmark::State& state, bool builds) {
  const std::string text = versions(state)[0];
  while (state.KeepRunning()) {
    Compilation compilation(*language_named("pasqal"), {});
    compile(state, compilation, text, builds);
  }
}

void edit(benchmark::State& state, bool builds) {
  const auto texts = versions(state);
  Compilation compilation(*language_named("pasqal"), {});
  compile(state, compilation, texts[0], builds);
  for (std::size_t turn = 1; state.KeepRunning(); ++turn) {
    compile(state, compilation, texts[turn % 2], builds);
  }
}

TSInputEdit one_byte_edit(std::string_view before, std::string_view after) {
  const auto byte =
      static_cast<std::uint32_t>(std::ranges::mismatch(before, after).in1 - before.begin());
  const auto row = static_cast<std::uint32_t>(std::ranges::count(before.substr(0, byte), '\n'));
  const auto column = static_cast<std::uint32_t>(byte - before.rfind('\n', byte) - 1);
  return {byte, byte + 1, byte + 1, {row, column}, {row, column + 1}, {row, column + 1}};
}

void parse(benchmark::State& state, bool reuses_tree) {
  const auto texts = versions(state);
  const TSInputEdit change = one_byte_edit(texts[0], texts[1]);
  TSParser* parser = ts_parser_new();
  ts_parser_set_language(parser, tree_sitter_pasqal());
  TSTree* tree = ts_parser_parse_string(parser, nullptr, texts[0].data(), texts[0].size());
  for (std::size_t turn = 1; state.KeepRunning(); ++turn) {
    const std::string& text = texts[turn % 2];
    TSTree* old = tree;
    ts_tree_edit(old, &change);
    tree = ts_parser_parse_string(parser, reuses_tree ? old : nullptr, text.data(), text.size());
    ts_tree_delete(old);
  }
  ts_tree_delete(tree);
  ts_parser_delete(parser);
}

BENCHMARK_CAPTURE(parse, cold, false)->Arg(250)->Arg(2500);
BENCHMARK_CAPTURE(parse, edit, true)->Arg(250)->Arg(2500);
BENCHMARK_CAPTURE(cold, check, false)->Arg(250)->Arg(2500);
BENCHMARK_CAPTURE(edit, check, false)->Arg(250)->Arg(2500);
BENCHMARK_CAPTURE(cold, build, true)->Arg(250);
BENCHMARK_CAPTURE(edit, build, true)->Arg(250);

}  // namespace
}  // namespace pasqal
