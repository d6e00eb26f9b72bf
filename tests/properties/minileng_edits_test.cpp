#include <gtest/gtest.h>

#include "base/unicode.h"
#include "lang/languages.h"
#include "properties/edits.h"
#include "properties/project_files.h"
#include "support/draft.h"
#include "support/minileng/generator.h"
#include "syntax/grammar.h"

extern "C" const TSLanguage* tree_sitter_minileng();

namespace pasqal::properties {
namespace {

Subject minileng_subject() {
  const Language& language = *language_named("minileng");
  const auto valid_program = [written = valid_programs(language)](Random& random) {
    if (!random.one_in(3)) {
      return random.pick(written);
    }
    const std::uint64_t seed = random.below(UINT32_MAX);
    return test_support::render(test_support::generate_minileng(seed, random.between(0, 20)));
  };
  const auto is_reserved = [&grammar = language.grammar()](std::string_view word) {
    return grammar.classify_word(word) != grammar.identifier() || lower_case(word) == "var";
  };
  return {.language = language,
          .grammar = tree_sitter_minileng(),
          .valid_program = valid_program,
          .is_reserved = is_reserved,
          .comments = {"%% a note %%", "%% two\nlines %%", "% año\n", "%\n"},
          .edits = {rewrite("entero", {"caracter", "booleano", "entero {0},", "entero {0}[40],"}),
                    rewrite("val", {"ref", "val entero {0}; val"}), rewrite("ref", {"val"}),
                    rewrite("[", {"[1"}),
                    rewrite("accion", {"accion {0}; principio escribir(0); fin\naccion"}),
                    rewrite("principio", {"principio {0};", "principio leer({0});",
                                          "principio si false ent {0} := 1; fsi"})},
          .options = {{},
                      {},
                      {.target = "ens2001"},
                      {.optimisation = 0, .target = "ens2001"},
                      {.stop_early = true}}};
}

TEST(MiniLengEdits, IncrementalEqualsCold) {
  check_incremental_equals_cold(minileng_subject());
}

TEST(MiniLengMistakes, OneMistakeGivesOneError) {
  check_one_mistake_one_error(minileng_subject());
}

}  // namespace
}  // namespace pasqal::properties
