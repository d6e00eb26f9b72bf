#include "lang/pasqal/grammar.h"

#include <array>

#include "lang/pasqal/habits.h"
#include "lang/pasqal/lexer.h"
#include "lang/pasqal/nodes.h"
#include "syntax/lexed_grammar.h"

extern "C" const TSLanguage* tree_sitter_pasqal();

namespace pasqal::lang::pasqal {
namespace {

constexpr auto kNodes = std::to_array<syntax::Named>({
    {Kind::ConstSection, "const_section"},
    {Kind::TypeSection, "type_section"},
    {Kind::VarSection, "var_section"},
    {Kind::ConstDeclaration, "const_declaration"},
    {Kind::TypeDeclaration, "type_declaration"},
    {Kind::VarDeclaration, "var_declaration"},
    {Kind::FieldDeclaration, "field_declaration"},
    {Kind::SetType, "set_type"},
    {Kind::IntegerType, "integer_type"},
    {Kind::BooleanType, "boolean_type"},
    {Kind::PointerType, "pointer_type"},
    {Kind::Procedure, "procedure"},
    {Kind::Function, "function"},
    {Kind::ParameterGroup, "parameter_group"},
    {Kind::Compound, "compound_statement"},
    {Kind::Assignment, "assignment"},
    {Kind::CallStatement, "call_statement"},
    {Kind::Write, "write_statement"},
    {Kind::Writeln, "writeln_statement"},
    {Kind::If, "if_statement"},
    {Kind::For, "for_statement"},
    {Kind::Repeat, "repeat_statement"},
    {Kind::Comparison, "comparison"},
    {Kind::Binary, "binary_expression"},
    {Kind::Parenthesized, "parenthesized_expression"},
    {Kind::Range, "range"},
    {Kind::Address, "address"},
    {Kind::Call, "call"},
    {Kind::FieldAccess, "field_access"},
    {Kind::Dereference, "dereference"},
    {Kind::TruthValue, "truth_value"},
    {Kind::Identifier, "identifier"},
    {Kind::Number, "number"},
    {Kind::String, "string"},
});

constexpr auto kFields = std::to_array<syntax::Named>({
    {Field::Name, "name"},
    {Field::Body, "body"},
    {Field::Value, "value"},
    {Field::Type, "type"},
    {Field::Low, "low"},
    {Field::High, "high"},
    {Field::Parameters, "parameters"},
    {Field::Result, "result"},
    {Field::Mode, "mode"},
    {Field::Target, "target"},
    {Field::Call, "call"},
    {Field::Condition, "condition"},
    {Field::Consequence, "consequence"},
    {Field::Alternative, "alternative"},
    {Field::Index, "index"},
    {Field::First, "first"},
    {Field::Last, "last"},
    {Field::Left, "left"},
    {Field::Operator, "operator"},
    {Field::Right, "right"},
    {Field::Argument, "argument"},
    {Field::Record, "record"},
    {Field::Member, "field"},
    {Field::Pointer, "pointer"},
});

constexpr auto kOpenTokens = std::to_array<syntax::OpenToken>({
    {"identifier", "name", {"a name", "un nombre"}},
    {"number", "0", {"a number", "un número"}},
    {"string", "\"\"", {"a string", "una cadena"}},
});

constexpr auto kGroups = std::to_array<syntax::TokenGroup>({
    {{"a statement", "una sentencia"}, "identifier write writeln if for repeat"},
    {{"an expression", "una expresión"}, "identifier number true false ( [ @"},
    {{"a type", "un tipo"}, "identifier integer boolean ^"},
    {{"an operator", "un operador"}, "+ - and or < > = <> in"},
    {{"an operator", "un operador"}, "+ - and or"},
    {{"a declaration", "una declaración"}, "const type var procedure function"},
});

}  // namespace

const syntax::Grammar& grammar() {
  static const syntax::LexedGrammar<Lexer> kGrammar(
      {.language = tree_sitter_pasqal(),
       .nodes = kNodes,
       .fields = kFields,
       .open_tokens = kOpenTokens,
       .groups = kGroups,
       .ignores_case = true,
       .nesting_tokens = "( [ if for repeat procedure function",
       .closing_tokens = ") ] ; end then do begin until := to .. of : integer number "
                         "identifier . ( = set program"},
      habitual_mistakes);
  return kGrammar;
}

}  // namespace pasqal::lang::pasqal
