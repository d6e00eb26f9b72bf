#include "syntax/grammar.h"

#include <tree_sitter/api.h>

#include <algorithm>
#include <stdexcept>

#include "base/unicode.h"

namespace pasqal::syntax {
namespace {

constexpr Message kEndOfFile{"the end of the file", "el final del fichero"};
constexpr std::string_view kOpeners = "([{";
constexpr std::string_view kClosers = ")]}";

char to_lower(char c) {
  return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
}

[[noreturn]] void fail_on_unknown(std::string_view name) {
  throw std::logic_error("the grammar has nothing named " + std::string(name));
}

}  // namespace

std::vector<std::string_view> split_names(std::string_view names) {
  std::vector<std::string_view> words;
  while (!names.empty()) {
    const std::size_t length = std::min(names.find(' '), names.size());
    words.push_back(names.substr(0, length));
    names.remove_prefix(std::min(length + 1, names.size()));
  }
  return words;
}

Grammar::Grammar(const GrammarDefinition& definition)
    : definition_(definition), tables_(*definition.language), terminals_(tables_.terminal_count()) {
  index_terminals();
  index_nodes_and_fields();
}

void Grammar::index_terminals() {
  for (Terminal each = 1; each < tables_.terminal_count(); ++each) {
    terminals_[each].name = ts_language_symbol_name(definition_.language, each);
    if (ts_language_symbol_type(definition_.language, each) == TSSymbolTypeAnonymous) {
      by_first_byte_[static_cast<unsigned char>(name(each)[0])].push_back(each);
    }
  }
  for (std::vector<Terminal>& bucket : by_first_byte_) {
    std::sort(bucket.begin(), bucket.end(),
              [&](Terminal a, Terminal b) { return name(a).size() > name(b).size(); });
  }
  for (const OpenToken& open : definition_.open_tokens) {
    terminals_[terminal(open.name)].open = &open;
  }
  for (const Terminal opener : terminals(definition_.nesting_tokens)) {
    terminals_[opener].nesting_step = 1;
    if (const std::size_t pair = kOpeners.find(name(opener)); pair != std::string_view::npos) {
      terminals_[terminal(kClosers.substr(pair, 1))].nesting_step = -1;
    }
  }
  identifier_ = terminal(definition_.open_tokens.front().name);
  closing_ = terminals(definition_.closing_tokens);
}

void Grammar::index_nodes_and_fields() {
  const TSLanguage* language = definition_.language;
  nodes_.resize(ts_language_symbol_count(language));
  for (const Named& node : definition_.nodes) {
    const TSSymbol symbol =
        ts_language_symbol_for_name(language, node.name.data(), node.name.size(), true);
    if (symbol == 0) {
      fail_on_unknown(node.name);
    }
    nodes_[symbol] = node.value;
  }
  fields_.resize(ts_language_field_count(language) + 1);
  for (const Named& field : definition_.fields) {
    const TSFieldId id =
        ts_language_field_id_for_name(language, field.name.data(), field.name.size());
    if (id == 0) {
      fail_on_unknown(field.name);
    }
    fields_[id] = field.value;
  }
}

Terminal Grammar::terminal(std::string_view name) const {
  for (Terminal each = 1; each < tables_.terminal_count(); ++each) {
    if (terminals_[each].name == name) {
      return each;
    }
  }
  fail_on_unknown(name);
}

std::vector<Terminal> Grammar::terminals(std::string_view names) const {
  std::vector<Terminal> found;
  for (const std::string_view each : split_names(names)) {
    found.push_back(terminal(each));
  }
  return found;
}

const OpenToken* Grammar::open_token(Terminal terminal) const {
  return terminal < terminals_.size() ? terminals_[terminal].open : nullptr;
}

std::string_view Grammar::name(Terminal terminal) const {
  if (terminal < terminals_.size()) {
    return terminals_[terminal].name;
  }
  return terminal == kComment ? "comment" : "invalid";
}

std::string_view Grammar::spelling(Terminal terminal) const {
  const OpenToken* open = open_token(terminal);
  return open != nullptr ? open->sample : name(terminal);
}

Phrase Grammar::describe(Terminal terminal) const {
  if (terminal == kEndOfText) {
    return kEndOfFile;
  }
  if (const OpenToken* open = open_token(terminal)) {
    return open->description;
  }
  return "`" + std::string(name(terminal)) + "`";
}

bool Grammar::is_keyword(Terminal terminal) const {
  const bool in_grammar = terminal != kEndOfText && terminal < terminals_.size();
  return in_grammar && !is_open(terminal) && is_letter(name(terminal)[0]);
}

Terminal Grammar::classify_word(std::string_view word) const {
  const auto same = [&](char written, char expected) {
    return (definition_.ignores_case ? to_lower(written) : written) == expected;
  };
  for (const Terminal keyword : by_first_byte_[static_cast<unsigned char>(to_lower(word[0]))]) {
    const std::string_view spelt = terminals_[keyword].name;
    if (std::equal(word.begin(), word.end(), spelt.begin(), spelt.end(), same)) {
      return keyword;
    }
  }
  return identifier_;
}

Terminal Grammar::match_punctuation(std::string_view text) const {
  for (const Terminal mark : by_first_byte_[static_cast<unsigned char>(text[0])]) {
    if (text.starts_with(terminals_[mark].name)) {
      return mark;
    }
  }
  return kStray;
}

}  // namespace pasqal::syntax
