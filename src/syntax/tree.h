#pragma once

#include <tree_sitter/api.h>

#include <array>
#include <atomic>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <memory_resource>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "base/span.h"
#include "syntax/grammar.h"
#include "syntax/text_change.h"

namespace pasqal::syntax {

class Tree;

// A node of a tree without errors. Kinds and fields are the enumerators that the front end listed
// in its `GrammarDefinition`. Children are read from Tree-sitter once, when first asked for, so
// the parts of a file that did not change are never visited.
class Node {
 public:
  template <typename Kind>
  Kind kind() const {
    return static_cast<Kind>(kind_);
  }
  template <typename Kind>
  bool is(Kind other) const {
    return kind<Kind>() == other;
  }
  template <typename Field>
  bool fills(Field field) const {
    return field_ == static_cast<std::uint8_t>(field);
  }

  Span span() const { return span_; }
  std::string_view text() const;

  // Punctuation and keywords included, comments left out.
  std::span<const Node> children() const;

  // The first child in a field; null if the field is optional and empty.
  template <typename Field>
  const Node* find(Field field) const {
    for (const Node& each : children()) {
      if (each.fills(field)) {
        return &each;
      }
    }
    return nullptr;
  }
  template <typename Field>
  const Node& child(Field field) const {
    return *find(field);
  }
  template <typename Field>
  std::vector<const Node*> all(Field field) const {
    std::vector<const Node*> found;
    for (const Node& each : children()) {
      if (each.fills(field)) {
        found.push_back(&each);
      }
    }
    return found;
  }

  // As the grammar has them, for showing.
  bool is_named() const { return ts_node_is_named(node_); }
  std::string_view type_name() const { return ts_node_type(node_); }
  std::string_view field_name() const;

 private:
  friend class Tree;
  Node(Tree& tree, TSNode node, TSFieldId field);

  Tree* tree_;
  TSNode node_;
  Span span_;
  mutable const Node* children_ = nullptr;
  mutable std::uint32_t child_count_ = 0;
  TSFieldId field_id_;
  std::uint8_t kind_;
  std::uint8_t field_;
};

// Tree-sitter's tree of a text, kept up to date by incremental parsing. It only ever holds that of
// a valid text: Tree-sitter's own recovery depends on the order of past edits, and answers must
// not.
class Tree {
  using Handle = std::unique_ptr<TSTree, void (*)(TSTree*)>;

 public:
  // A parse from scratch of a text that may yet turn out to be invalid.
  class Draft {
   public:
    // Any thread may call it; a parse that is under way stops.
    void abandon() { std::atomic_ref(abandoned_).store(1); }

   private:
    friend class Tree;

    Handle tree_{nullptr, ts_tree_delete};
    std::size_t abandoned_ = 0;  // Of the type that Tree-sitter polls.
  };

  explicit Tree(const Grammar& grammar) : grammar_(grammar) {}
  ~Tree();
  Tree(const Tree&) = delete;
  Tree& operator=(const Tree&) = delete;

  // `change` leads from `text()` to the new text. It ends the life of all nodes.
  void reparse(std::string_view text, TextChange change);
  void parse_draft(std::string_view text, Draft& draft) const;
  // Makes it the tree, unless it was abandoned.
  bool adopt(Draft& draft, std::string_view text);

  std::string_view text() const { return text_; }
  const Node& root();
  // Frees the nodes that were read; the tree stays.
  void release_nodes();

  // Nodes that are read while one lives end with it, so that one body after another uses the same
  // memory. Excursions do not nest.
  class Excursion {
   public:
    explicit Excursion(Tree& tree);
    ~Excursion();
    Excursion(const Excursion&) = delete;
    Excursion& operator=(const Excursion&) = delete;

   private:
    friend class Tree;

    Tree& tree_;
    std::array<std::byte, std::size_t{64} << 10> first_block_;
    std::pmr::monotonic_buffer_resource nodes_{first_block_.data(), first_block_.size()};
    std::pmr::vector<const Node*> opened_{&nodes_};
  };

 private:
  friend class Node;

  Handle parse(std::string_view text, const TSTree* old_tree, const std::size_t* stop) const;
  void replace_tree(Handle tree);
  std::span<const Node> read_children(const Node& parent);
  std::span<const Node> keep(std::span<const Node> nodes);

  const Grammar& grammar_;
  std::string text_;
  Handle tree_{nullptr, ts_tree_delete};
  TSTreeCursor cursor_{};
  std::pmr::monotonic_buffer_resource nodes_;
  std::vector<Node> siblings_;
  const Node* root_ = nullptr;
  Excursion* excursion_ = nullptr;
};

}  // namespace pasqal::syntax
