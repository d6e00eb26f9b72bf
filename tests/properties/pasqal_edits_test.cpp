#include <gtest/gtest.h>

#include <algorithm>

#include "base/unicode.h"
#include "lang/languages.h"
#include "properties/edits.h"
#include "properties/project_files.h"
#include "support/draft.h"
#include "support/pasqal/generator.h"

extern "C" const TSLanguage* tree_sitter_pasqal();

namespace pasqal::properties {
namespace {

bool is_reserved(std::string_view word) {
  constexpr std::string_view kReserved =
      " and begin boolean const do else end false for function if in integer of or procedure"
      " program record repeat set then to true type until var write writeln ";
  return kReserved.find(" " + lower_case(word) + " ") != std::string_view::npos;
}

std::vector<Edit> declaration_edits() {
  return {
      rewrite("integer", {"boolean", "^integer", "{0}"}),
      rewrite("var", {"", "var {0}: integer;", "var {0}: boolean;", "var {0}, "}),
      rewrite("(", {"(var "}),
      rewrite("const", {"const {0} = 3;", "const {0} = true;"}),
      rewrite("type", {"type {0} = set of 1..20;", "type {0} = record f: integer; end;"}),
      rewrite("record", {"record {0}: integer;"}),
      rewrite("..", {"..1", "..2"}),
      rewrite("function", {"procedure {0}(); begin end;\nfunction"}),
      rewrite("begin", {"begin write({0});", "begin {0} := 1;",
                        "function {0}(): integer; begin {0} := 1; end;\nbegin"}),
  };
}

Subject pasqal_subject() {
  const Language& language = *language_named("pasqal");
  const auto valid_program = [written = valid_programs(language)](Random& random) {
    if (random.one_in(2)) {
      return random.pick(written);
    }
    const std::uint64_t seed = random.below(UINT32_MAX);
    return test_support::render(test_support::generate_pasqal(seed, random.between(0, 30)));
  };
  return {.language = language,
          .grammar = tree_sitter_pasqal(),
          .valid_program = valid_program,
          .is_reserved = is_reserved,
          .comments = {"{ a note }", "{ two\nlines }", "// a note\n", "{ año }"},
          .edits = declaration_edits(),
          .options = {{}, {}, {}, {.optimisation = 0}, {.stop_early = true}}};
}

TEST(PasQalEdits, IncrementalEqualsCold) {
  check_incremental_equals_cold(pasqal_subject());
}

TEST(PasQalMistakes, OneMistakeGivesOneError) {
  check_one_mistake_one_error(pasqal_subject());
}

}  // namespace
}  // namespace pasqal::properties
