#include <fmt/core.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <cstdlib>
#include <map>

#include "engine/compilation.h"
#include "properties/edits.h"
#include "properties/settings.h"

namespace pasqal::properties {
namespace {

constexpr int kUsualMistakes = 2000;
constexpr int kMistakesInAProgram = 10;
constexpr double kRequiredShare = 0.9;

// The compiler has no say in this. Tree-sitter reads a keyword as a name where no keyword fits.
bool is_invalid(const Subject& subject, const std::string& text) {
  const PlainParse parse = plain_parse(subject.grammar, text);
  return parse.has_errors || std::ranges::any_of(parse.tokens, [&](const Node& token) {
           return token.type == subject.name_node && subject.is_reserved(token.span.in(text));
         });
}

class Survey {
 public:
  void add(const Language& language, const TokenMistake& mistake) {
    Compilation compilation(language, {});
    compilation.update(mistake.text);
    ++total_;
    const SourceText& source = compilation.source();
    const std::uint32_t line = source.line_of(mistake.span.begin);
    if (compilation.error_count() == 0) {
      ADD_FAILURE() << "accepted: " << mistake.description << " on line " << line << " of\n"
                    << mistake.text;
      return;
    }
    const auto error = std::ranges::find_if(compilation.diagnostics(), &Diagnostic::is_error);
    const std::int64_t distance = std::int64_t{source.line_of(error->span.begin)} - line;
    if (compilation.error_count() == 1 && std::abs(distance) <= 1) {
      ++good_;
      return;
    }
    const char* outcome = compilation.error_count() == 1 ? "too far away" : "several errors";
    Failures& like = failures_[fmt::format("{}: {}", mistake.description, outcome)];
    if (like.count++ == 0) {
      like.example =
          fmt::format("    line {}: {}\n", line, source.line_span(line).in(source.text()));
      like.example += first_errors(compilation);
    }
  }

  int total() const { return total_; }
  double share() const { return static_cast<double>(good_) / total_; }

  void print() const {
    fmt::print("{} of {} mistakes ({:.1f}%) gave exactly one error within one line\n", good_,
               total_, 100 * share());
    std::multimap<int, std::string, std::greater<>> commonest;
    for (const auto& [kind, like] : failures_) {
      commonest.emplace(like.count, kind + "\n" + like.example);
    }
    auto left = setting("PASQAL_FAILURES_SHOWN", 8);
    for (auto entry = commonest.begin(); entry != commonest.end() && left-- > 0; ++entry) {
      fmt::print("{:3} {}", entry->first, entry->second);
    }
  }

 private:
  struct Failures {
    int count = 0;
    std::string example;
  };

  static std::string first_errors(const Compilation& compilation) {
    std::string text;
    int left = 3;
    for (const Diagnostic& diagnostic : compilation.diagnostics()) {
      if (diagnostic.is_error() && left-- > 0) {
        text += fmt::format("      {}: {}\n", compilation.source().line_of(diagnostic.span.begin),
                            diagnostic.message().in(Locale::English));
      }
    }
    return text;
  }

  int total_ = 0;
  int good_ = 0;
  std::map<std::string, Failures> failures_;
};

}  // namespace

void check_one_mistake_one_error(const Subject& subject) {
  Random random(seed());
  Survey survey;
  while (survey.total() < case_count(kUsualMistakes)) {
    const std::string program = subject.valid_program(random);
    ASSERT_FALSE(is_invalid(subject, program)) << program;
    const PlainParse parse = plain_parse(subject.grammar, program);
    for (int made = 0; made < kMistakesInAProgram;) {
      const TokenMistake mistake = change_one_token(program, parse, random);
      if (is_invalid(subject, mistake.text)) {
        survey.add(subject.language, mistake);
        ++made;
      }
    }
  }
  survey.print();
  EXPECT_GE(survey.share(), kRequiredShare);
}

}  // namespace pasqal::properties
