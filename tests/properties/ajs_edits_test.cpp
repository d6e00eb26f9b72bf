#include <gtest/gtest.h>

#include "lang/languages.h"
#include "properties/edits.h"
#include "properties/project_files.h"

extern "C" const TSLanguage* tree_sitter_ajs();

namespace pasqal::properties {
namespace {

bool is_ajs_keyword(std::string_view word) {
  constexpr std::string_view kReserved =
      " boolean character else fl float function if int let null return tr type while ";
  return kReserved.find(" " + std::string(word) + " ") != std::string_view::npos;
}

Subject ajs_subject() {
  const Language& language = *language_named("ajs");
  return {
      .language = language,
      .grammar = tree_sitter_ajs(),
      .valid_program =
          [written = valid_programs(language)](Random& random) { return random.pick(written); },
      .is_reserved = is_ajs_keyword,
      .comments = {"/* a note */", "/* two\nlines */", "// a note\n", "/* año */"},
      .edits = {rewrite("int", {"float", "character", "boolean", "{0}"}),
                rewrite("let", {"", "let {0};\nlet", "{0} = tr;\nlet", "let {0}, ",
                                "function {0}(): int {{ return 1; }}\nlet",
                                "type {0} = {{ {0}: int }};\nlet"}),
                rewrite("return", {"{0} = 1.5; return", "{0} = null; return",
                                   "let {0} = tr; return", "{0}.{0}; return"}),
                rewrite("function", {"function {0}(a: float): float {{ return a; }}\nfunction"}),
                rewrite("if", {"while", "{0}(); if"})},
      .options = {{}, {}, {}, {.stop_early = true}}};
}

TEST(AjsEdits, IncrementalEqualsCold) {
  check_incremental_equals_cold(ajs_subject());
}

TEST(AjsMistakes, OneMistakeGivesOneError) {
  check_one_mistake_one_error(ajs_subject());
}

}  // namespace
}  // namespace pasqal::properties
