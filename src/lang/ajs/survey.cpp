#include "lang/ajs/survey.h"

#include <string_view>
#include <unordered_set>

#include "lang/ajs/declarations.h"

namespace pasqal::lang::ajs {
namespace {

// It reads statements, and never enters an expression.
class Surveyor {
 public:
  Surveyor(Survey& survey, const Checker& checker) : survey_(survey), checker_(checker) {}

  void visit_function(const Node& function) {
    for (const Node* parameter : function.all(Field::Parameter)) {
      locals_.insert(parameter->child(Field::Name).text());
    }
    visit(function.child(Field::Body).children());
  }

  void visit(std::span<const Node> statements) {
    std::vector<std::string_view> declared;
    for (const Node& statement : statements) {
      switch (statement.kind<Kind>()) {
        case Kind::Let:
          declare(statement, declared);
          break;
        case Kind::TypeDeclaration:
          note_properties(statement.child(Field::Type));
          break;
        case Kind::Assignment:
          note_assignment(statement.child(Field::Target));
          break;
        case Kind::If:
        case Kind::While:
          visit(statement.child(Field::Body).children());
          if (const Node* alternative = statement.find(Field::Alternative)) {
            visit(alternative->children());
          }
          break;
        default:
          break;
      }
    }
    for (const std::string_view name : declared) {
      locals_.erase(name);
    }
  }

 private:
  void declare(const Node& let, std::vector<std::string_view>& declared) {
    for (const Node* declarator : let.all(Field::Declarator)) {
      const std::string_view name = declarator->child(Field::Name).text();
      if (locals_.insert(name).second) {
        declared.push_back(name);
      }
    }
  }

  void note_assignment(const Node& target) {
    if (survey_.function && target.is(Kind::Identifier) && !locals_.contains(target.text())) {
      survey_.assigned.emplace_back(target.text());
    }
  }

  void note_properties(const Node& object_type) {
    for (const Node* property : object_type.all(Field::Property)) {
      const Node& type = property->child(Field::Type);
      survey_.properties.emplace_back(checker_.text(key_span(property->child(Field::Key))),
                                      tag_of(type));
      if (type.is(Kind::ObjectType)) {
        note_properties(type);
      }
    }
  }

  Survey& survey_;
  const Checker& checker_;
  std::unordered_set<std::string_view> locals_;
};

}  // namespace

std::shared_ptr<const Survey> survey(std::span<const Node> piece, Checker& checker) {
  auto found = std::make_shared<Survey>();
  Surveyor surveyor(*found, checker);
  const Node& first = piece.front();
  if (first.is(Kind::Function)) {
    found->function = read_signature(first, checker);
    surveyor.visit_function(first);
    return found;
  }
  if (first.is(Kind::TypeDeclaration)) {
    found->type = declare_type(first, {}, checker);
  }
  surveyor.visit(piece);
  return found;
}

}  // namespace pasqal::lang::ajs
