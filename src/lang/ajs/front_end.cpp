// A file is a row of pieces: functions, type declarations, and the stretches of statements between
// them. Each is surveyed, and then checked against facts drawn from all the surveys. So an edit
// reaches another piece only if it changes a signature or a fact that this piece recalled.

#include "lang/ajs/front_end.h"

#include <algorithm>
#include <map>
#include <set>
#include <unordered_map>
#include <utility>

#include "engine/messages.h"
#include "lang/ajs/binder.h"
#include "lang/ajs/declarations.h"
#include "lang/ajs/outline.h"
#include "lang/ajs/semantic_messages.h"
#include "lang/ajs/survey.h"
#include "lang/ajs/typing.h"

namespace pasqal::lang::ajs {
namespace {

struct SourcePiece {
  std::span<const Node> nodes;
  std::shared_ptr<const Survey> survey = {};

  Span span() const { return {nodes.front().span().begin, nodes.back().span().end}; }
};

bool stands_alone(const Node& node) {
  return node.is(Kind::Function) || node.is(Kind::TypeDeclaration);
}

using NodeIterator = std::span<const Node>::iterator;

// A long run of statements is cut, so that neither an edit nor the memory in use grows with it.
// Their own text says where, so the cuts after an edit soon fall where they did before.
NodeIterator end_of_stretch(NodeIterator first, NodeIterator last) {
  constexpr std::ptrdiff_t kShortestCut = 32;
  constexpr std::uint64_t kStatementsPerCut = 32;
  for (auto next = first; next != last; ++next) {
    const bool may_cut = next - first >= kShortestCut;
    if (stands_alone(*next) ||
        (may_cut && Fingerprint().add(next->text()).value() % kStatementsPerCut == 0)) {
      return next;
    }
  }
  return last;
}

std::vector<SourcePiece> split_into_pieces(std::span<const Node> nodes) {
  std::vector<SourcePiece> pieces;
  for (auto next = nodes.begin(); next != nodes.end();) {
    const auto end = stands_alone(*next) ? next + 1 : end_of_stretch(next, nodes.end());
    pieces.push_back({{next, end}});
    next = end;
  }
  return pieces;
}

void check_body(std::span<const Node> statements, Checker& checker) {
  const Code code = Binder(checker).bind(statements);
  const Typing typing = check_types(code, checker);
  const auto body = std::make_shared<Body>();
  body->calls = !code.callees.empty();
  body->branches = std::ranges::any_of(code.steps, [](const Step& step) {
    return step.action == Action::If || step.action == Action::While;
  });
  for (const auto& [index, types] : typing.exits) {
    body->globals.push_back({code.variables[index].name, code.variables[index].type, types});
  }
  if (typing.is_sound && !checker.has_errors()) {
    checker.produce(lower(code, typing, checker, body->literals));
    body->listing = list_quadruples(code);
  }
  checker.attach(body);
}

class FileChecker {
 public:
  FileChecker(const Node& root, Checker& checker)
      : checker_(checker), pieces_(split_into_pieces(root.children())) {}

  void run() {
    // Types are declared for the signatures here, and again as each is reached.
    checker_.block({}, [&] { survey_pieces(); });
    declare_functions();
    publish_facts();
    for (const SourcePiece& piece : pieces_) {
      if (piece.survey->function) {
        check_function(piece);
      } else if (piece.survey->type) {
        checker_.bind(piece.survey->type, piece.span());
        outline_->pieces.push_back({.type = type_of(*piece.survey->type)});
      } else if (!stands_alone(piece.nodes.front())) {
        check_stretch(piece);
      }
    }
    checker_.attach(outline_);
  }

 private:
  void survey_pieces() {
    for (SourcePiece& piece : pieces_) {
      const Role role =
          piece.nodes.front().is(Kind::TypeDeclaration) ? Role::Declarations : Role::Forward;
      checker_.part(role, piece.span(), [&] { checker_.attach(survey(piece.nodes, checker_)); });
      piece.survey = checker_.last_attachment<Survey>();
    }
  }

  void declare_functions() {
    std::set<std::uint64_t> identities;
    for (const SourcePiece& piece : pieces_) {
      const SignaturePtr& signature = piece.survey->function;
      if (!signature) {
        continue;
      }
      const Symbol& symbol = *signature->symbol;
      if (identities.insert(symbol.identity.value()).second || signature->is_doubtful) {
        std::shared_ptr<Overloads>& overloads = functions_[symbol.name];
        overloads = overloads ? overloads : std::make_shared<Overloads>();
        overloads->add(signature);
      } else {
        checker_.report({&kDuplicateFunction,
                         piece.nodes.front().child(Field::Name).span(),
                         {excerpt(symbol.name)}},
                        symbol, messages::kFirstDeclared);
      }
    }
    for (const auto& [name, overloads] : functions_) {
      checker_.publish(name, kFunctions, overloads);
    }
  }

  void publish_facts() {
    static const AttachmentPtr kPresent = std::make_shared<const Attachment>();
    std::map<std::string_view, TypeSet> properties;
    for (const SourcePiece& piece : pieces_) {
      assigned_in_functions_.insert(piece.survey->assigned.begin(), piece.survey->assigned.end());
      for (const auto& [key, tag] : piece.survey->properties) {
        properties[key].add(TypeSet(tag));
      }
    }
    for (const std::string_view name : assigned_in_functions_) {
      checker_.publish(name, kAssignedInFunctions, kPresent);
    }
    for (const auto& [key, types] : properties) {
      checker_.publish(key, kPropertyTypes, std::make_shared<const TypeSetFact>(types));
    }
  }

  void check_function(const SourcePiece& piece) {
    const Node& function = piece.nodes.front();
    const Signature& signature = *piece.survey->function;
    const std::string& name = signature.symbol->name;
    const auto check = [&] {
      checker_.recall(name, kFunctions);  // The scope's name depends on whether it is overloaded.
      checker_.part(Role::Header, header_span(function),
                    [&] { declare_parameters(function, checker_); });
      const Node& body = function.child(Field::Body);
      checker_.part(Role::Body, body.span(), [&] { check_body(body.children(), checker_); });
      checker_.attach(checker_.last_attachment<Body>());
    };
    checker_.scope(piece.span(), [&] { return functions_.at(name)->name_of(signature); }, check);
    outline_->pieces.push_back(
        {.function = piece.survey->function, .body = checker_.last_attachment<Body>()});
  }

  void check_stretch(const SourcePiece& piece) {
    checker_.part(Role::Stretch, piece.span(), [&] { check_body(piece.nodes, checker_); });
    const std::shared_ptr<const Body> body = checker_.last_attachment<Body>();
    std::vector<Global>& globals = outline_->globals;
    if (body->calls) {
      for (const std::size_t index : std::exchange(exposed_to_calls_, {})) {
        hold(index, TypeSet::anything(globals[index].annotation));
      }
    }
    const std::size_t first = globals.size();
    for (const Global& global : body->globals) {
      const auto [entry, is_new] = global_named_.try_emplace(global.name, globals.size());
      if (is_new) {
        globals.push_back(global);
      }
      hold(entry->second, global.types);
      if (assigned_in_functions_.contains(global.name)) {
        exposed_to_calls_.insert(entry->second);
      }
    }
    outline_->pieces.push_back(
        {.body = body, .first_global = first, .global_count = globals.size() - first});
  }

  void hold(std::size_t index, const TypeSet& types) {
    Global& global = outline_->globals[index];
    global.types = types;
    checker_.publish(global.name, kHeldTypes, std::make_shared<const TypeSetFact>(types));
  }

  Checker& checker_;
  std::vector<SourcePiece> pieces_;
  std::shared_ptr<Outline> outline_ = std::make_shared<Outline>();
  std::map<std::string_view, std::shared_ptr<Overloads>> functions_;
  std::set<std::string_view> assigned_in_functions_;
  std::unordered_map<std::string_view, std::size_t> global_named_;
  std::set<std::size_t> exposed_to_calls_;  // The globals whose types the next call widens.
};

class AjsFrontEnd final : public FrontEnd {
 public:
  void check(const Node& root, Checker& checker) const override {
    checker.scope(
        root.span(), [] { return std::string(kProgramName); },
        [&] { FileChecker(root, checker).run(); });
  }

  // Recovery is an optional part of the course's assignment.
  bool stops_at(const Diagnostic& /*error*/) const override { return true; }
};

}  // namespace

const FrontEnd& front_end() {
  static const AjsFrontEnd kFrontEnd;
  return kFrontEnd;
}

}  // namespace pasqal::lang::ajs
