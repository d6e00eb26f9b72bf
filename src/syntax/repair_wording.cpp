#include "syntax/repair_wording.h"

#include <algorithm>
#include <string>
#include <vector>

#include "base/unicode.h"
#include "syntax/messages.h"
#include "syntax/repair_candidates.h"

namespace pasqal::syntax {
namespace {

constexpr Message kQuoted{"`{0}`", "`{0}`"};
constexpr Message kComma{"{0}, {1}", "{0}, {1}"};
constexpr Message kOr{"{0} or {1}", "{0} o {1}"};
constexpr std::size_t kLongestQuotedEnding = 6;

Phrase in_backticks(std::string_view text) {
  return {kQuoted, {excerpt(text)}};
}

Phrase found_at(const ErrorSite& site, std::size_t index) {
  return index == site.end_of_text() ? site.grammar().describe(kEndOfText)
                                     : in_backticks(site.text(index));
}

bool contains(const std::vector<Terminal>& terminals, Terminal terminal) {
  return std::find(terminals.begin(), terminals.end(), terminal) != terminals.end();
}

struct Alternative {
  Phrase description;
  std::vector<Terminal> terminals;
};

// What may come before a token, in groups where the grammar has a word for them.
std::vector<Alternative> alternatives_at(const ErrorSite& site, std::size_t index) {
  const Grammar& grammar = site.grammar();
  std::vector<Terminal> left = site.state_before(index).expected();
  std::vector<Alternative> alternatives;
  for (const TokenGroup& group : grammar.definition().groups) {
    const std::vector<Terminal> members = grammar.terminals(group.tokens);
    if (std::all_of(members.begin(), members.end(),
                    [&](Terminal t) { return contains(left, t); })) {
      std::erase_if(left, [&](Terminal terminal) { return contains(members, terminal); });
      alternatives.push_back({group.description, members});
    }
  }
  for (const Terminal terminal : left) {
    alternatives.push_back({grammar.describe(terminal), {terminal}});
  }
  return alternatives;
}

Phrase all_expected_at(const ErrorSite& site, std::size_t index) {
  const std::vector<Alternative> alternatives = alternatives_at(site, index);
  Phrase list = alternatives.front().description;
  for (std::size_t next = 1; next < alternatives.size(); ++next) {
    list = {next + 1 < alternatives.size() ? kComma : kOr, {list, alternatives[next].description}};
  }
  return list;
}

Phrase kind_of(const ErrorSite& site, std::size_t index, Terminal terminal) {
  for (const Alternative& alternative : alternatives_at(site, index)) {
    if (contains(alternative.terminals, terminal)) {
      return alternative.description;
    }
  }
  return site.grammar().describe(terminal);
}

std::string spell(const Grammar& grammar, const std::vector<Terminal>& terminals) {
  std::string text;
  for (const Terminal terminal : terminals) {
    if (!text.empty() && grammar.is_keyword(terminal)) {
      text += ' ';
    }
    text += grammar.spelling(terminal);
  }
  return text;
}

// A fix cannot make up a name or a number.
bool is_spelt_out(const Grammar& grammar, const TokenEdit& edit) {
  return std::none_of(edit.inserted.begin(), edit.inserted.end(),
                      [&](Terminal terminal) { return grammar.is_open(terminal); });
}

bool is_word_byte(char c) {
  return is_letter(c) || is_digit(c) || c == '_';
}

// Replaces `span`, with a blank wherever two words would otherwise join.
TextEdit spaced_edit(const ErrorSite& site, const TokenEdit& edit, Span span, std::string text) {
  const bool joins_left = edit.at > 0 && site.token(edit.at - 1).span.end == span.begin;
  const bool joins_right =
      edit.end() < site.end_of_text() && site.token(edit.end()).span.begin == span.end;
  const bool word_follows = joins_right && is_word_byte(site.text(edit.end()).front());
  if (text.empty()) {
    const bool fuses = joins_left && word_follows && is_word_byte(site.text(edit.at - 1).back());
    return {span, fuses ? " " : ""};
  }
  if (joins_left && (is_word_byte(text.front()) || (edit.removed == 0 && text.front() == '='))) {
    text.insert(0, " ");
  }
  if (word_follows && is_word_byte(text.back())) {
    text += ' ';
  }
  return {span, text};
}

Diagnostic describe_insertion(const ErrorSite& site, const TokenEdit& edit, bool certain) {
  const Grammar& grammar = site.grammar();
  const std::string text = spell(grammar, edit.inserted);
  const bool quotable = is_spelt_out(grammar, edit) && edit.inserted.size() <= kLongestQuotedEnding;
  const bool whole = quotable && (certain || edit.inserted.size() > 1);
  const Phrase missing = whole ? in_backticks(text) : kind_of(site, edit.at, edit.inserted.front());
  const Span start = site.end_of_text() == 0 ? Span() : site.before(0);
  const Span place = edit.at == 0 ? start : site.after(edit.at - 1);
  Diagnostic diagnostic;
  if (text == ";") {
    diagnostic = {&messages::kMissingSemicolon, place, {found_at(site, edit.at - 1)}};
  } else if (edit.at == site.end_of_text()) {
    diagnostic = {&messages::kUnexpectedEnd, place, {missing}};
  } else if (edit.at == 0) {
    diagnostic = {&messages::kUnexpectedToken, site.token(0).span, {missing, found_at(site, 0)}};
  } else {
    diagnostic = {&messages::kMissingToken, place, {missing, found_at(site, edit.at - 1)}};
  }
  if (certain && quotable) {
    diagnostic.fix = Fix{{messages::kInsert, {text}}, {spaced_edit(site, edit, place, text)}};
  }
  return diagnostic;
}

Diagnostic describe_replacement(const ErrorSite& site, const TokenEdit& edit, bool certain) {
  const Grammar& grammar = site.grammar();
  const Token& token = site.token(edit.at);
  const Terminal meant = edit.inserted.front();
  const Phrase found = found_at(site, edit.at);
  if (meant == grammar.identifier() && grammar.is_keyword(token.terminal)) {
    return {&messages::kReservedWord, token.span, {found}};
  }
  const Phrase expected = certain ? grammar.describe(meant) : kind_of(site, edit.at, meant);
  Diagnostic diagnostic{&messages::kUnexpectedToken, token.span, {expected, found}};
  if (grammar.is_keyword(meant) && resembles(site, edit.at, meant)) {
    diagnostic = {&messages::kMisspeltKeyword, token.span, {found, grammar.describe(meant)}};
  }
  if (certain && is_spelt_out(grammar, edit)) {
    const std::string text(grammar.spelling(meant));
    diagnostic.fix =
        Fix{{messages::kWriteInstead, {text}}, {spaced_edit(site, edit, token.span, text)}};
  }
  return diagnostic;
}

Diagnostic describe_deletion(const ErrorSite& site, const TokenEdit& edit) {
  const Span span = site.span(edit.at, edit.end() - 1);
  const Fix fix{{messages::kRemove, {excerpt(site.text(span))}},
                {spaced_edit(site, edit, span, "")}};
  return {&messages::kExtraToken, span, {in_backticks(site.text(span))}, {}, fix};
}

}  // namespace

Diagnostic describe_repair(const ErrorSite& site, const Repair& repair) {
  const TokenEdit& edit = repair.edits.front();
  const std::size_t error = site.error();
  if (edit.removed == 0) {
    return describe_insertion(site, edit, repair.certain);
  }
  if (site.state_before(error).expected() == std::vector{kEndOfText}) {
    return {&messages::kTextAfterEnd, site.token(error).span, {found_at(site, error)}};
  }
  if (edit.removed == 1 && edit.inserted.size() == 1) {
    return describe_replacement(site, edit, repair.certain);
  }
  if (edit.inserted.empty() && repair.certain) {
    return describe_deletion(site, edit);
  }
  const bool at_end = error == site.end_of_text();
  return {&messages::kUnexpectedToken,
          at_end ? site.after(error - 1) : site.token(error).span,
          {all_expected_at(site, error), found_at(site, error)}};
}

}  // namespace pasqal::syntax
