#include "syntax/tree.h"

#include <new>
#include <stdexcept>
#include <utility>

namespace pasqal::syntax {
namespace {

TSPoint advance(TSPoint point, std::string_view text) {
  for (std::size_t end = text.find('\n'); end != std::string_view::npos; end = text.find('\n')) {
    point = {point.row + 1, 0};
    text.remove_prefix(end + 1);
  }
  point.column += text.size();
  return point;
}

TSInputEdit to_edit(std::string_view before, std::string_view after, TextChange change) {
  const TSPoint start = advance({0, 0}, before.substr(0, change.begin));
  return {change.begin,
          change.old_end,
          change.new_end,
          start,
          advance(start, Span{change.begin, change.old_end}.in(before)),
          advance(start, Span{change.begin, change.new_end}.in(after))};
}

// Tree-sitter ends the process when memory runs out, as under `ulimit -v`. So the most that a long
// stretch can take is asked for first, where a refusal is an exception. It is never touched.
void require_memory_to_parse(std::size_t bytes) {
  constexpr std::size_t kLongStretch = std::size_t{128} << 10;
  constexpr std::size_t kTreeBytesPerByte = 80;
  if (bytes >= kLongStretch) {
    ::operator delete(::operator new(bytes * kTreeBytesPerByte));
  }
}

}  // namespace

Node::Node(Tree& tree, TSNode node, TSFieldId field)
    : tree_(&tree),
      node_(node),
      span_{ts_node_start_byte(node), ts_node_end_byte(node)},
      field_id_(field),
      kind_(tree.grammar_.node_enumerator(ts_node_symbol(node))),
      field_(tree.grammar_.field_enumerator(field)) {}

std::string_view Node::text() const {
  return span_.in(tree_->text_);
}

std::span<const Node> Node::children() const {
  if (children_ == nullptr) {
    const std::span<const Node> read = tree_->read_children(*this);
    children_ = read.data();
    child_count_ = static_cast<std::uint32_t>(read.size());
  }
  return {children_, child_count_};
}

std::string_view Node::field_name() const {
  const TSLanguage* language = tree_->grammar_.definition().language;
  return field_id_ == 0 ? "" : ts_language_field_name_for_id(language, field_id_);
}

Tree::~Tree() {
  ts_tree_cursor_delete(&cursor_);
}

Tree::Handle Tree::parse(std::string_view text, const TSTree* old_tree,
                         [[maybe_unused]] const std::size_t* stop) const {
  const std::unique_ptr<TSParser, void (*)(TSParser*)> parser(ts_parser_new(), ts_parser_delete);
  if (!ts_parser_set_language(parser.get(), grammar_.definition().language)) {
    throw std::logic_error("the Tree-sitter runtime does not take this parser's version");
  }
#if PASQAL_PARSE_CAN_STOP
  ts_parser_set_cancellation_flag(parser.get(), stop);
#endif
  return {ts_parser_parse_string(parser.get(), old_tree, text.data(), text.size()), ts_tree_delete};
}

void Tree::reparse(std::string_view text, TextChange change) {
  release_nodes();
  require_memory_to_parse(change.new_end - change.begin);
  if (tree_) {
    const TSInputEdit edit = to_edit(text_, text, change);
    ts_tree_edit(tree_.get(), &edit);
  }
  replace_tree(parse(text, tree_.get(), nullptr));
  text_.replace(change.begin, change.old_end - change.begin,
                Span{change.begin, change.new_end}.in(text));
}

void Tree::parse_draft(std::string_view text, Draft& draft) const {
  require_memory_to_parse(text.size());
  draft.tree_ = parse(text, nullptr, &draft.abandoned_);
}

bool Tree::adopt(Draft& draft, std::string_view text) {
  if (draft.abandoned_ != 0) {
    return false;
  }
  release_nodes();
  replace_tree(std::move(draft.tree_));
  text_ = text;
  return true;
}

void Tree::replace_tree(Handle tree) {
  tree_ = std::move(tree);
  if (ts_node_has_error(ts_tree_root_node(tree_.get()))) {
    throw std::logic_error("Tree-sitter refuses a text that its tables accept");
  }
}

const Node& Tree::root() {
  if (root_ == nullptr) {
    const Node root(*this, ts_tree_root_node(tree_.get()), 0);
    root_ = keep({&root, 1}).data();
  }
  return *root_;
}

void Tree::release_nodes() {
  root_ = nullptr;
  nodes_.release();
  siblings_ = std::vector<Node>();
}

Tree::Excursion::Excursion(Tree& tree) : tree_(tree) {
  tree.excursion_ = this;
}

Tree::Excursion::~Excursion() {
  for (const Node* node : opened_) {
    node->children_ = nullptr;
  }
  tree_.excursion_ = nullptr;
}

// With a cursor, because asking a node for its nth child starts from the first each time.
std::span<const Node> Tree::read_children(const Node& parent) {
  if (excursion_ != nullptr) {
    excursion_->opened_.push_back(&parent);
  }
  siblings_.clear();
  ts_tree_cursor_reset(&cursor_, parent.node_);
  for (bool more = ts_tree_cursor_goto_first_child(&cursor_); more;
       more = ts_tree_cursor_goto_next_sibling(&cursor_)) {
    const TSNode child = ts_tree_cursor_current_node(&cursor_);
    if (!ts_node_is_extra(child)) {
      siblings_.push_back(Node(*this, child, ts_tree_cursor_current_field_id(&cursor_)));
    }
  }
  return keep(siblings_);
}

std::span<const Node> Tree::keep(std::span<const Node> nodes) {
  std::pmr::memory_resource* arena = excursion_ != nullptr ? &excursion_->nodes_ : &nodes_;
  Node* kept = std::pmr::polymorphic_allocator<Node>(arena).allocate(nodes.size());
  std::uninitialized_copy(nodes.begin(), nodes.end(), kept);
  return {kept, nodes.size()};
}

}  // namespace pasqal::syntax
