#include "lang/minileng/grammar.h"

#include <array>

#include "lang/minileng/habits.h"
#include "lang/minileng/lexer.h"
#include "lang/minileng/nodes.h"
#include "syntax/lexed_grammar.h"

extern "C" const TSLanguage* tree_sitter_minileng();

namespace pasqal::lang::minileng {
namespace {

constexpr auto kNodes = std::to_array<syntax::Named>({
    {Kind::Declaration, "declaration"},
    {Kind::Action, "action"},
    {Kind::Assignment, "assignment"},
    {Kind::Call, "call"},
    {Kind::Read, "read_statement"},
    {Kind::Write, "write_statement"},
    {Kind::If, "if_statement"},
    {Kind::While, "while_statement"},
    {Kind::Binary, "binary_expression"},
    {Kind::Unary, "unary_expression"},
    {Kind::Parenthesized, "parenthesized_expression"},
    {Kind::Conversion, "conversion"},
    {Kind::Component, "component"},
    {Kind::TruthValue, "truth_value"},
    {Kind::Identifier, "identifier"},
    {Kind::Number, "number"},
    {Kind::Character, "character"},
    {Kind::String, "string"},
});

constexpr auto kFields = std::to_array<syntax::Named>({
    {Field::Name, "name"},
    {Field::Header, "header"},
    {Field::Body, "body"},
    {Field::Type, "type"},
    {Field::Length, "length"},
    {Field::Mode, "mode"},
    {Field::Item, "item"},
    {Field::Target, "target"},
    {Field::Value, "value"},
    {Field::Condition, "condition"},
    {Field::Alternative, "alternative"},
    {Field::Index, "index"},
    {Field::Left, "left"},
    {Field::Operator, "operator"},
    {Field::Right, "right"},
});

constexpr auto kOpenTokens = std::to_array<syntax::OpenToken>({
    {"identifier", "nombre", {"a name", "un nombre"}},
    {"number", "1", {"a number", "un número"}},
    {"character", "\"a\"", {"a character", "un carácter"}},
    {"string", "\"\"", {"a string", "una cadena"}},
});

constexpr auto kGroups = std::to_array<syntax::TokenGroup>({
    {{"a statement", "una sentencia"}, "identifier leer escribir si mq"},
    {{"an expression", "una expresión"},
     "identifier number character true false ( + - not entacar caraent"},
    {{"an operator", "un operador"}, "+ - * / div mod and or = <> < <= > >="},
    {{"a declaration", "una declaración"}, "entero caracter booleano accion"},
    {{"a type", "un tipo"}, "entero caracter booleano"},
});

}  // namespace

const syntax::Grammar& grammar() {
  static const syntax::LexedGrammar<Lexer> kGrammar(
      {.language = tree_sitter_minileng(),
       .nodes = kNodes,
       .fields = kFields,
       .open_tokens = kOpenTokens,
       .groups = kGroups,
       .ignores_case = true,
       .nesting_tokens = "( [ si mq accion",
       .closing_tokens = ") ] ; fin fsi fmq ent principio := number identifier ( entero "
                         "val programa"},
      habitual_mistakes);
  return kGrammar;
}

}  // namespace pasqal::lang::minileng
