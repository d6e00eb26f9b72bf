#include "lang/calc/grammar.h"

#include <array>

#include "lang/calc/habits.h"
#include "lang/calc/lexer.h"
#include "lang/calc/nodes.h"
#include "syntax/lexed_grammar.h"

extern "C" const TSLanguage* tree_sitter_calc();

namespace pasqal::lang::calc {
namespace {

constexpr auto kNodes = std::to_array<syntax::Named>({
    {Kind::Input, "input"},
    {Kind::Output, "output"},
    {Kind::Assignment, "assignment"},
    {Kind::Comparison, "comparison"},
    {Kind::Binary, "binary_expression"},
    {Kind::Unary, "unary_expression"},
    {Kind::Cast, "cast"},
    {Kind::Parenthesized, "parenthesized_expression"},
    {Kind::Identifier, "identifier"},
    {Kind::Number, "number"},
    {Kind::RealNumber, "real_number"},
});

constexpr auto kFields = std::to_array<syntax::Named>({
    {Field::Declaration, "declaration"},
    {Field::Action, "action"},
    {Field::Type, "type"},
    {Field::Name, "name"},
    {Field::Value, "value"},
    {Field::Left, "left"},
    {Field::Operator, "operator"},
    {Field::Right, "right"},
});

constexpr auto kOpenTokens = std::to_array<syntax::OpenToken>({
    {"identifier", "name", {"a name", "un nombre"}},
    {"number", "0", {"a number", "un número"}},
    {"real_number", "0.5", {"a real number", "un número real"}},
});

constexpr auto kGroups = std::to_array<syntax::TokenGroup>({
    {{"an expression", "una expresión"}, "identifier number real_number ( - ! in out"},
    {{"an operand", "un operando"}, "identifier number real_number ( - !"},
    {{"a type", "un tipo"}, "int real"},
    {{"an operator", "un operador"}, "+ - * / % && || < > <= >= == !="},
    {{"an operator", "un operador"}, "+ - * / % && ||"},
});

}  // namespace

const syntax::Grammar& grammar() {
  static const syntax::LexedGrammar<Lexer> kGrammar({.language = tree_sitter_calc(),
                                                     .nodes = kNodes,
                                                     .fields = kFields,
                                                     .open_tokens = kOpenTokens,
                                                     .groups = kGroups,
                                                     .ignores_case = true,
                                                     .nesting_tokens = "(",
                                                     .closing_tokens = ") ; number identifier"},
                                                    habits_at);
  return kGrammar;
}

}  // namespace pasqal::lang::calc
