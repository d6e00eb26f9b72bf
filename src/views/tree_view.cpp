#include <fmt/core.h>

#include <algorithm>
#include <ranges>

#include "base/unicode.h"
#include "syntax/parsed_text.h"
#include "views/selection.h"

namespace pasqal::views {
namespace {

using syntax::Node;

// Deeper levels are numbered instead, or a long sum would print a triangle of blanks.
constexpr std::size_t kDeepestIndent = 60;

// Without recursion, because a tree is as deep as its longest sum.
class TreePrinter {
 public:
  explicit TreePrinter(const Selection& selection)
      : selection_(selection), parsed_(selection.compilation().parsed()) {}

  std::string print() && {
    if (parsed_.has_tree()) {
      pending_.push_back({&parsed_.tree().root(), 0});
    }
    while (!pending_.empty()) {
      const Pending next = pending_.back();
      pending_.pop_back();
      visit(*next.node, next.depth);
    }
    parsed_.tree().release_nodes();
    if (!selection_.json()) {
      return std::move(text_);
    }
    close_to(0);
    return R"({"tree":[)" + text_ + "]}\n";
  }

 private:
  struct Pending {
    const Node* node;
    std::size_t depth;
  };

  static bool is_shown(const Node& node) { return node.is_named() || !node.field_name().empty(); }

  void visit(const Node& node, std::size_t depth) {
    const Span span = parsed_.mended().to_original(node.span());
    const bool included = depth > 0 || selection_.includes(span);
    const std::span<const Node> children = node.children();
    if (included) {
      const bool is_leaf = children.empty() || (children.size() == 1 && !is_shown(children[0]));
      const std::string_view text = is_leaf ? span.in(selection_.source().text()) : "";
      selection_.json() ? add_object(node, span, text, depth) : add_line(node, span, text, depth);
    }
    for (const syntax::Node& child : std::views::reverse(children)) {
      if (is_shown(child)) {
        pending_.push_back({&child, included ? depth + 1 : 0});
      }
    }
  }

  void add_line(const Node& node, Span span, std::string_view text, std::size_t depth) {
    text_.append(2 * std::min(depth, kDeepestIndent), ' ');
    if (depth > kDeepestIndent) {
      text_ += fmt::format("({}) ", depth);
    }
    if (!node.field_name().empty()) {
      text_.append(node.field_name()).append(": ");
    }
    if (node.is_named()) {
      text_.append(node.type_name()).append(" ");
    }
    if (!text.empty()) {
      text_.append(printable(text)).append(" ");
    }
    text_ += "[" + selection_.position_text(span) + "]\n";
  }

  void add_object(const Node& node, Span span, std::string_view text, std::size_t depth) {
    const bool follows_sibling = open_ > depth;
    close_to(depth);
    Json object{{"type", node.type_name()}};
    if (!node.field_name().empty()) {
      object["field"] = node.field_name();
    }
    if (!text.empty()) {
      object["text"] = text;
    }
    selection_.add_position(object, span);
    text_ += (follows_sibling ? "," : "") + dump(object);
    text_.back() = ',';
    text_ += R"("children":[)";
    ++open_;
  }

  void close_to(std::size_t depth) {
    for (; open_ > depth; --open_) {
      text_ += "]}";
    }
  }

  const Selection& selection_;
  const syntax::ParsedText& parsed_;
  std::vector<Pending> pending_;
  std::string text_;
  std::size_t open_ = 0;  // JSON objects.
};

}  // namespace

std::string tree_view(const Selection& selection) {
  return TreePrinter(selection).print();
}

}  // namespace pasqal::views
