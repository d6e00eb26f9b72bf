#include "properties/plain_parse.h"

#include <tree_sitter/api.h>

#include <memory>

namespace pasqal::properties {
namespace {

// Leaves the cursor where it found it.
void collect_children(TSTreeCursor& cursor, PlainParse& parse) {
  if (!ts_tree_cursor_goto_first_child(&cursor)) {
    return;
  }
  do {
    const TSNode node = ts_tree_cursor_current_node(&cursor);
    const Node found{ts_node_type(node), {ts_node_start_byte(node), ts_node_end_byte(node)}};
    if (ts_node_is_extra(node) || found.span.size() == 0) {
      continue;
    }
    if (ts_node_is_named(node)) {
      parse.constructs.push_back(found);
    }
    if (ts_node_child_count(node) == 0) {
      parse.tokens.push_back(found);
    }
    collect_children(cursor, parse);
  } while (ts_tree_cursor_goto_next_sibling(&cursor));
  ts_tree_cursor_goto_parent(&cursor);
}

}  // namespace

PlainParse plain_parse(const TSLanguage* grammar, std::string_view text) {
  const std::unique_ptr<TSParser, decltype(&ts_parser_delete)> parser(ts_parser_new(),
                                                                      ts_parser_delete);
  ts_parser_set_language(parser.get(), grammar);
  const std::unique_ptr<TSTree, decltype(&ts_tree_delete)> tree(
      ts_parser_parse_string(parser.get(), nullptr, text.data(), text.size()), ts_tree_delete);
  const TSNode root = ts_tree_root_node(tree.get());
  PlainParse parse{.has_errors = ts_node_has_error(root)};
  TSTreeCursor cursor = ts_tree_cursor_new(root);
  collect_children(cursor, parse);
  ts_tree_cursor_delete(&cursor);
  return parse;
}

}  // namespace pasqal::properties
