#include <gtest/gtest.h>

#include "base/unicode.h"
#include "lang/languages.h"
#include "properties/edits.h"
#include "properties/project_files.h"

extern "C" const TSLanguage* tree_sitter_calc();

namespace pasqal::properties {
namespace {

bool is_calc_keyword(std::string_view word) {
  const std::string lower = lower_case(word);
  return lower == "int" || lower == "real" || lower == "in" || lower == "out";
}

Subject calc_subject() {
  const Language& language = *language_named("calc");
  return {.language = language,
          .grammar = tree_sitter_calc(),
          .valid_program =
              [written = valid_programs(language)](Random& random) { return random.pick(written); },
          .is_reserved = is_calc_keyword,
          .comments = {"@ a note\n", "@ año\n"},
          .edits = {rewrite("int", {"real", "real {0}; int"}),
                    rewrite("real", {"int", "int {0}; real"}),
                    rewrite("out", {"out {0} =", "in {0}; out", "out 2.5 *"})},
          .options = {{}, {}, {.stop_early = true}}};
}

TEST(CalcEdits, IncrementalEqualsCold) {
  check_incremental_equals_cold(calc_subject());
}

TEST(CalcMistakes, OneMistakeGivesOneError) {
  check_one_mistake_one_error(calc_subject());
}

}  // namespace
}  // namespace pasqal::properties
