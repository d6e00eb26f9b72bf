#include "syntax/parse_tables.h"

#include <tree_sitter/parser.h>

#include <stdexcept>
#include <string>

namespace pasqal::syntax {
namespace {

using Action = ParseTables::Action;

constexpr std::uint32_t kTableLayout = 14;

Action unpack(const TSLanguage& language, TSSymbol symbol, std::uint16_t cell) {
  if (symbol >= language.token_count) {
    return {Action::Kind::Shift, 0, cell};
  }
  Action chosen;
  const TSParseActionEntry* entry = &language.parse_actions[cell];
  for (int index = 1; index <= entry->entry.count; ++index) {
    const TSParseAction& action = entry[index].action;
    const bool shift = action.type == TSParseActionTypeShift;
    // Tree-sitter's own parser passes over a repetition's shift too.
    if (shift && (action.shift.extra || action.shift.repetition)) {
      continue;
    }
    if (chosen.kind != Action::Kind::Error) {
      throw std::logic_error(std::string("the grammar has a conflict at ") +
                             language.symbol_names[symbol]);
    }
    if (shift) {
      chosen = {Action::Kind::Shift, 0, action.shift.state};
    } else if (action.type == TSParseActionTypeReduce) {
      chosen = {Action::Kind::Reduce, action.reduce.child_count, action.reduce.symbol};
    } else if (action.type == TSParseActionTypeAccept) {
      chosen.kind = Action::Kind::Accept;
    }
  }
  return chosen;
}

void unpack_full_row(const TSLanguage& language, std::size_t state, Action* row) {
  const std::uint16_t* cells = &language.parse_table[state * language.symbol_count];
  for (std::uint32_t symbol = 0; symbol < language.symbol_count; ++symbol) {
    if (cells[symbol] != 0) {
      row[symbol] = unpack(language, symbol, cells[symbol]);
    }
  }
}

// A sparse row is a list of groups: a cell, and the symbols that share it.
void unpack_sparse_row(const TSLanguage& language, std::size_t state, Action* row) {
  const std::uint32_t start = language.small_parse_table_map[state - language.large_state_count];
  const std::uint16_t* next = &language.small_parse_table[start];
  for (int groups = *next++; groups > 0; --groups) {
    const std::uint16_t cell = *next++;
    for (int symbols = *next++; symbols > 0; --symbols) {
      const TSSymbol symbol = *next++;
      row[symbol] = unpack(language, symbol, cell);
    }
  }
}

}  // namespace

ParseTables::ParseTables(const TSLanguage& language)
    : terminal_count_(language.token_count),
      symbol_count_(language.symbol_count),
      actions_(language.state_count * symbol_count_) {
  if (language.version != kTableLayout) {
    throw std::logic_error("the parser was not generated for Tree-sitter's ABI 14");
  }
  for (std::size_t state = kStart; state < language.state_count; ++state) {
    Action* row = &actions_[state * symbol_count_];
    if (state < language.large_state_count) {
      unpack_full_row(language, state, row);
    } else {
      unpack_sparse_row(language, state, row);
    }
  }
}

}  // namespace pasqal::syntax
