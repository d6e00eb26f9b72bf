#include "lang/yisiel/grammar.h"

#include <array>

#include "lang/yisiel/habits.h"
#include "lang/yisiel/lexer.h"
#include "lang/yisiel/nodes.h"
#include "syntax/lexed_grammar.h"

extern "C" const TSLanguage* tree_sitter_yisiel();

namespace pasqal::lang::yisiel {
namespace {

constexpr auto kNodes = std::to_array<syntax::Named>({
    {Kind::Main, "main"},
    {Kind::Return, "return_instruction"},
    {Kind::Assignment, "assignment"},
    {Kind::Call, "call"},
    {Kind::Show, "show_instruction"},
    {Kind::Selection, "selection"},
    {Kind::Repetition, "repetition"},
    {Kind::Block, "block"},
    {Kind::Disjunction, "disjunction"},
    {Kind::Conjunction, "conjunction"},
    {Kind::Negation, "negation"},
    {Kind::Comparison, "comparison"},
    {Kind::TruthValue, "truth_value"},
    {Kind::ParenthesizedCondition, "parenthesized_condition"},
    {Kind::Binary, "binary_expression"},
    {Kind::Negative, "negative"},
    {Kind::Element, "element"},
    {Kind::Length, "length"},
    {Kind::Parenthesized, "parenthesized_expression"},
    {Kind::Identifier, "identifier"},
    {Kind::Number, "number"},
    {Kind::String, "string"},
});

constexpr auto kFields = std::to_array<syntax::Named>({
    {Field::Declaration, "declaration"},
    {Field::Procedure, "procedure"},
    {Field::Header, "header"},
    {Field::Body, "body"},
    {Field::Name, "name"},
    {Field::Filler, "filler"},
    {Field::Type, "type"},
    {Field::Size, "size"},
    {Field::Parameter, "parameter"},
    {Field::Mode, "mode"},
    {Field::Target, "target"},
    {Field::Value, "value"},
    {Field::Argument, "argument"},
    {Field::Command, "command"},
    {Field::Guard, "guard"},
    {Field::Left, "left"},
    {Field::Operator, "operator"},
    {Field::Right, "right"},
    {Field::Index, "index"},
});

constexpr auto kOpenTokens = std::to_array<syntax::OpenToken>({
    {"identifier", "name", {"a name", "un nombre"}},
    {"number", "1", {"a number", "un número"}},
    {"string", "''", {"a string", "una cadena"}},
});

constexpr auto kGroups = std::to_array<syntax::TokenGroup>({
    {{"an instruction", "una instrucción"}, "identifier skip return show if do begin"},
    {{"a condition", "una condición"}, "identifier number $ ( - ~ true false"},
    {{"an expression", "una expresión"}, "identifier number $ ( -"},
    {{"a comparison operator", "un operador de comparación"}, "< <= > >= = !="},
    {{"an operator", "un operador"}, "+ * / %"},
    {{"`value` or `array`", "`value` o `array`"}, "value array"},
    {{"`in` or `out`", "`in` u `out`"}, "in out"},
});

}  // namespace

const syntax::Grammar& grammar() {
  static const syntax::LexedGrammar<Lexer> kGrammar(
      {.language = tree_sitter_yisiel(),
       .nodes = kNodes,
       .fields = kFields,
       .open_tokens = kOpenTokens,
       .groups = kGroups,
       .ignores_case = false,
       .nesting_tokens = "( [ if do begin",
       .closing_tokens =
           ") ] fi od end -> <- : as of value skip main true number identifier ( = in"},
      habits_at);
  return kGrammar;
}

}  // namespace pasqal::lang::yisiel
