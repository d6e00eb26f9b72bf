#include "lang/ajs/grammar.h"

#include <array>

#include "lang/ajs/habits.h"
#include "lang/ajs/lexer.h"
#include "lang/ajs/nodes.h"
#include "syntax/lexed_grammar.h"

extern "C" const TSLanguage* tree_sitter_ajs();

namespace pasqal::lang::ajs {
namespace {

constexpr auto kNodes = std::to_array<syntax::Named>({
    {Kind::Let, "let_declaration"},
    {Kind::TypeDeclaration, "type_declaration"},
    {Kind::ObjectType, "object_type"},
    {Kind::Function, "function_definition"},
    {Kind::Return, "return_statement"},
    {Kind::Assignment, "assignment"},
    {Kind::ExpressionStatement, "expression_statement"},
    {Kind::If, "if_statement"},
    {Kind::While, "while_statement"},
    {Kind::Object, "object"},
    {Kind::Binary, "binary_expression"},
    {Kind::Unary, "unary_expression"},
    {Kind::Access, "property_access"},
    {Kind::Call, "call"},
    {Kind::Parenthesized, "parenthesized_expression"},
    {Kind::Property, "property"},
    {Kind::Identifier, "identifier"},
    {Kind::Integer, "integer"},
    {Kind::Real, "real"},
    {Kind::Character, "character_literal"},
    {Kind::String, "string"},
});

constexpr auto kFields = std::to_array<syntax::Named>({
    {Field::Declarator, "declarator"},
    {Field::Name, "name"},
    {Field::Type, "type"},
    {Field::Value, "value"},
    {Field::Property, "property"},
    {Field::Key, "key"},
    {Field::Parameter, "parameter"},
    {Field::Body, "body"},
    {Field::Target, "target"},
    {Field::Condition, "condition"},
    {Field::Alternative, "alternative"},
    {Field::Left, "left"},
    {Field::Operator, "operator"},
    {Field::Right, "right"},
    {Field::Operand, "operand"},
    {Field::Object, "object"},
    {Field::Argument, "argument"},
});

constexpr auto kOpenTokens = std::to_array<syntax::OpenToken>({
    {"identifier", "name", {"a name", "un nombre"}},
    {"integer", "0", {"an integer", "un entero"}},
    {"real", "0.0", {"a real number", "un número real"}},
    {"character_literal", "'a'", {"a character", "un carácter"}},
    {"string", "\"key\"", {"a key in double quotes", "una clave entre comillas dobles"}},
});

constexpr auto kGroups = std::to_array<syntax::TokenGroup>({
    {{"a statement", "una sentencia"},
     "let type if while identifier integer real character_literal tr fl null ( + - !"},
    {{"an expression", "una expresión"},
     "identifier integer real character_literal tr fl null ( + - !"},
    {{"a type", "un tipo"}, "identifier int float character boolean"},
    {{"a key", "una clave"}, "identifier string"},
    {{"an operator", "un operador"}, "+ - * / < <= > >= == && ||"},
});

}  // namespace

const syntax::Grammar& grammar() {
  static const syntax::LexedGrammar<Lexer> kGrammar(
      {.language = tree_sitter_ajs(),
       .nodes = kNodes,
       .fields = kFields,
       .open_tokens = kOpenTokens,
       .groups = kGroups,
       .ignores_case = false,
       .nesting_tokens = "( {",
       .closing_tokens = ") ] ; } return int integer identifier string : { ( ="},
      habits_at);
  return kGrammar;
}

}  // namespace pasqal::lang::ajs
