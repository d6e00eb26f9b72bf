#include "explore/page.h"

#include <fmt/core.h>

#include <istream>

#include "explore/page_template.h"
#include "views/selection.h"

// `page/data.js` describes the JSON that is put together here.
namespace pasqal::explore {
namespace {

using views::Json;
using views::View;

constexpr std::string_view kDataPlaceholder = "/*DATA*/";
constexpr std::uint64_t kMostStepsCounted = 20'000'000;

std::string view_json(Compilation& compilation, View view) {
  return views::render_view(compilation, {.view = view, .json = true});
}

// Has nothing to read and drops what is written, but knows whether it was read.
class NullDevice : public std::streambuf {
 public:
  bool was_read() const { return was_read_; }

 protected:
  int_type underflow() override {
    was_read_ = true;
    return traits_type::eof();
  }

  int_type overflow(int_type character) override { return traits_type::not_eof(character); }

 private:
  bool was_read_ = false;
};

// Steps are given only for a program that ends by itself and needs no input.
Json measure(Compilation& compilation) {
  NullDevice nothing;
  std::iostream console(&nothing);
  const RunResult result =
      compilation.run({console, console, nullptr, kMostStepsCounted, nullptr, [](const auto&) {}});
  const bool loaded = result.load_errors.empty();
  const bool ended = loaded && !result.fault && !nothing.was_read();
  return {{"words", loaded ? Json(result.words) : Json()},
          {"steps", ended ? Json(result.steps) : Json()}};
}

std::string level_json(Compilation& compilation) {
  return fmt::format(R"({{"quads":{},"code":{},"size":{}}})", view_json(compilation, View::Quads),
                     view_json(compilation, View::Assembly), views::dump(measure(compilation)));
}

Json describe_file(Compilation& compilation, std::string_view name, Locale locale) {
  const views::ViewRequest whole_file{View::Symbols};
  const views::Selection positions(compilation, whole_file);
  const Analysis& analysis = compilation.analysis();

  Json extents = Json::array();
  for (const Analysis::Scope& scope : analysis.scopes) {
    positions.add_position(extents.emplace_back(), scope.span);
  }
  std::vector<std::string> declared_at;
  Json declarations = Json::object();
  auto& entries = declarations.get_ref<Json::object_t&>();
  for (const Analysis::Definition& definition : analysis.definitions) {
    declared_at.push_back(positions.position_text(definition.span));
    entries.emplace_back(declared_at.back(), declared_at.back());
  }
  for (const Analysis::Reference& use : analysis.references) {
    entries.emplace_back(positions.position_text(use.span), declared_at[use.definition]);
  }
  return {{"name", name},
          {"locale", locale == Locale::Spanish ? "es" : "en"},
          {"text", compilation.source().text()},
          {"extents", std::move(extents)},
          {"declarations", std::move(declarations)}};
}

// In JSON a `<` can only be within a string, and without one nothing can end a script element.
void append_inert(std::string& page, std::string_view json) {
  for (const char character : json) {
    if (character == '<') {
      page += "\\u003c";
    } else {
      page += character;
    }
  }
}

}  // namespace

std::string render_page(Compilation& textbook, Compilation& optimised,
                        const report::FileDiagnostics& diagnostics, Locale locale) {
  const std::string levels =
      textbook.error_count() > 0 ? "" : level_json(textbook) + ',' + level_json(optimised);
  const std::string data =
      fmt::format(R"({{"file":{},"report":{},"tokens":{},"tree":{},"symbols":{},"levels":[{}]}})",
                  views::dump(describe_file(textbook, diagnostics.name, locale)),
                  report::render_diagnostics(diagnostics, {report::Format::Json, locale}),
                  view_json(textbook, View::Tokens), view_json(textbook, View::Tree),
                  view_json(textbook, View::Symbols), levels);

  const std::size_t place = kPageTemplate.find(kDataPlaceholder);
  std::string page(kPageTemplate.substr(0, place));
  append_inert(page, data);
  return page.append(kPageTemplate.substr(place + kDataPlaceholder.size()));
}

}  // namespace pasqal::explore
