#include "properties/edits.h"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <ranges>

namespace pasqal::properties {
namespace {

// Every type has the same odds, so that declarations are not lost among expressions.
const Node& pick_by_type(const std::vector<Node>& nodes, Random& random) {
  std::map<std::string_view, std::vector<const Node*>> by_type;
  for (const Node& node : nodes) {
    by_type[node.type].push_back(&node);
  }
  return *random.pick(std::next(by_type.begin(), random.below(by_type.size()))->second);
}

// Any node, if there is none of this type.
const Node& pick_of_type(const std::vector<Node>& nodes, std::string_view type, Random& random) {
  std::vector<const Node*> matching;
  for (const Node& node : nodes) {
    if (node.type == type) {
      matching.push_back(&node);
    }
  }
  return matching.empty() ? random.pick(nodes) : *random.pick(matching);
}

// Deletes a construct, or with another of its type: replaces, copies, moves or swaps it. A
// declaration copied into another scope hides the first.
std::string graft(const std::string& text, const PlainParse& parse, Random& random) {
  const Node& node = pick_by_type(parse.constructs, random);
  const Span from = node.span;
  const Span to = pick_of_type(parse.constructs, node.type, random).span;
  const std::string piece(from.in(text));
  const bool apart = from.end <= to.begin || to.end <= from.begin;
  // The later change is made first, so that the earlier one's place holds.
  const auto both = [&](std::string_view at_from, Span other, std::string_view at_other) {
    return from.begin < other.begin ? replaced(replaced(text, other, at_other), from, at_from)
                                    : replaced(replaced(text, from, at_from), other, at_other);
  };
  switch (random.below(apart ? 5 : 3)) {
    case 0:
      return replaced(text, from, "");
    case 1:
      return replaced(text, to, piece);
    case 2:
      return replaced(text, start_of(to), piece + "\n");
    case 3:
      return both("", start_of(to), piece + "\n");
    default:
      return both(to.in(text), to, piece);
  }
}

// To a new name or a taken one: once, everywhere, or from some point on.
Edit rename(std::string_view name_node) {
  return [name_node](const std::string& text, const PlainParse& parse, Random& random) {
    const Span chosen = pick_of_type(parse.tokens, name_node, random).span;
    const std::string name =
        random.one_in(3) ? std::string(pick_of_type(parse.tokens, name_node, random).span.in(text))
                         : fmt::format("renamed{}", random.below(100));
    const auto size = static_cast<std::uint32_t>(text.size());
    const Span reach = random.among<Span>({chosen, {0, size}, {0, size}, {chosen.begin, size}});
    std::string renamed = text;
    for (const Node& token : std::views::reverse(parse.tokens)) {
      if (reach.contains(token.span) && token.span.in(text) == chosen.in(text)) {
        renamed = replaced(std::move(renamed), token.span, name);
      }
    }
    return renamed;
  };
}

Edit insert_between_tokens(const std::vector<std::string>& insertions) {
  return [insertions](const std::string& text, const PlainParse& parse, Random& random) {
    const Span place = start_of(pick_by_type(parse.tokens, random).span);
    return replaced(text, place, random.pick(insertions));
  };
}

// As while typing: it respects no token, and no character either.
std::string damage(const std::string& text, const PlainParse& /*parse*/, Random& random) {
  const auto begin = static_cast<std::uint32_t>(random.below(text.size()));
  const auto length = random.among<std::uint32_t>({0, 0, 1, 1, 3, 40, 1 << 20});
  return replaced(
      text, {begin, begin + length},
      random.among({"", "", "x", "7", " ", "\"", "{", "}", "#", "/", "ñ", "\xE9", "\r"}));
}

}  // namespace

std::string replaced(std::string text, Span span, std::string_view replacement) {
  text.replace(span.begin, span.size(), replacement);
  return text;
}

TokenMistake change_one_token(const std::string& text, const PlainParse& parse, Random& random) {
  const Node& old = random.pick(parse.tokens);
  const Node& other = pick_by_type(parse.tokens, random);
  // The spaces keep neighbours from running together into another token.
  const std::string token = fmt::format(" {} ", other.span.in(text));
  const Span at = start_of(old.span);
  switch (random.below(3)) {
    case 0:
      return {replaced(text, old.span, " "), at, fmt::format("delete `{}`", old.type)};
    case 1:
      return {replaced(text, at, token), at, fmt::format("insert `{}`", other.type)};
    default:
      return {replaced(text, old.span, token), at, fmt::format("replace `{}`", old.type)};
  }
}

Edit rewrite(std::string_view from, const std::vector<std::string>& to) {
  return [from, to](const std::string& text, const PlainParse& parse, Random& random) {
    std::vector<Span> matches;
    std::vector<std::string_view> names{"unused"};
    for (const Node& token : parse.tokens) {
      if (token.span.in(text) == from) {
        matches.push_back(token.span);
      } else if (token.type == "identifier") {
        names.push_back(token.span.in(text));
      }
    }
    if (matches.empty()) {
      return text;
    }
    const std::string_view name = random.one_in(3) ? names.front() : random.pick(names);
    const std::string replacement = fmt::format(fmt::runtime(random.pick(to)), name);
    return replaced(text, random.pick(matches), replacement);
  };
}

std::vector<Edit> edits_for(const Subject& subject) {
  const Edit one_token = [](const std::string& text, const PlainParse& parse, Random& random) {
    return change_one_token(text, parse, random).text;
  };
  std::vector<Edit> edits{graft,
                          graft,
                          graft,
                          graft,
                          rename(subject.name_node),
                          rename(subject.name_node),
                          insert_between_tokens(subject.comments),
                          insert_between_tokens({"\n", "\n\n", " ", "\t"}),
                          one_token,
                          one_token,
                          damage};
  edits.insert(edits.end(), subject.edits.begin(), subject.edits.end());
  return edits;
}

}  // namespace pasqal::properties
