#include <gtest/gtest.h>

#include "lang/languages.h"
#include "properties/edits.h"
#include "properties/project_files.h"

extern "C" const TSLanguage* tree_sitter_yisiel();

namespace pasqal::properties {
namespace {

bool is_yisiel_keyword(std::string_view word) {
  constexpr std::string_view kReserved =
      " array as begin do end false fi if in main od of out proc return show skip true value var ";
  return kReserved.find(" " + std::string(word) + " ") != std::string_view::npos;
}

Subject yisiel_subject() {
  const Language& language = *language_named("yisiel");
  return {.language = language,
          .grammar = tree_sitter_yisiel(),
          .valid_program =
              [written = valid_programs(language)](Random& random) { return random.pick(written); },
          .is_reserved = is_yisiel_keyword,
          .comments = {"{# a note #}", "{# two\nlines #}", "# año\n"},
          .edits = {rewrite("value", {"array of 3", "array of 0", "value var {0} : array of 2"}),
                    rewrite("var", {"var {0} : value var", "var {0}, "}),
                    rewrite("in", {"out", "in {0}, in"}), rewrite("out", {"in"}),
                    rewrite("as", {"as var {0} : value", "as var {0} : array of 2"}),
                    rewrite("proc", {"proc {0}() as skip proc"}),
                    rewrite("main", {"proc {0}(out r) as r <- 1 main", "main {0}();"})}};
}

TEST(YisielEdits, IncrementalEqualsCold) {
  check_incremental_equals_cold(yisiel_subject());
}

TEST(YisielMistakes, OneMistakeGivesOneError) {
  check_one_mistake_one_error(yisiel_subject());
}

}  // namespace
}  // namespace pasqal::properties
