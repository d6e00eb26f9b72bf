/**
 * @file AJS, "AlmostJavaScript". The grammar has no conflicts: the compiler also runs its tables to
 * find and repair syntax errors.
 */

/// <reference types="tree-sitter-cli/dsl" />
// @ts-check

const { infix, separated } = require('../../grammar_helpers');

// The loosest first.
const BINARY_OPERATORS = [['||'], ['&&'], ['=='], ['<', '<=', '>', '>='], ['+', '-'], ['*', '/']];

const EXPONENT = /[eE][+-]?[0-9]+/;

/**
 * @param {GrammarSymbols<string>} $
 * @param {RuleOrLiteral} object
 * @returns {SeqRule}
 */
function access($, object) {
  const key = choice(seq('.', field('key', $.identifier)), seq('[', field('key', $.string), ']'));
  return seq(field('object', object), key);
}

module.exports = grammar({
  name: 'ajs',

  extras: ($) => [/[ \t\n\r\f\u00A0]/, $.comment],

  word: ($) => $.identifier,

  inline: ($) => [$._statement, $._type, $._key, $._value, $._operand, $._place, $._computed],

  rules: {
    program: ($) => repeat(choice($._statement, $.function_definition)),

    _statement: ($) =>
      choice(
        $.let_declaration,
        $.type_declaration,
        $.assignment,
        $.expression_statement,
        $.if_statement,
        $.while_statement,
      ),

    let_declaration: ($) => seq('let', separated(field('declarator', $.declarator), ','), ';'),

    declarator: ($) =>
      seq(
        field('name', $.identifier),
        optional(seq(':', field('type', $.identifier))),
        optional(seq('=', field('value', $._value))),
      ),

    type_declaration: ($) =>
      seq('type', field('name', $.identifier), '=', field('type', $.object_type), ';'),

    object_type: ($) =>
      seq('{', separated(field('property', $.property_type), ','), optional(','), '}'),

    property_type: ($) =>
      seq(field('key', $._key), ':', field('type', choice($._type, $.object_type))),

    _type: ($) => choice('int', 'float', 'character', 'boolean', $.identifier),

    _key: ($) => choice($.identifier, $.string),

    function_definition: ($) =>
      seq(
        'function',
        field('name', $.identifier),
        '(',
        optional(
          seq(
            field('parameter', $.parameter),
            repeat(seq(optional(','), field('parameter', $.parameter))),
          ),
        ),
        ')',
        ':',
        field('type', $._type),
        field('body', $.function_body),
      ),

    parameter: ($) => seq(field('name', $.identifier), ':', field('type', $._type)),

    function_body: ($) => seq('{', repeat($._statement), $.return_statement, '}'),

    return_statement: ($) => seq('return', field('value', $._value), ';'),

    assignment: ($) => seq(field('target', $._place), '=', field('value', $._value), ';'),

    expression_statement: ($) => seq(field('value', $._expression), ';'),

    if_statement: ($) =>
      seq(
        'if',
        '(',
        field('condition', $._expression),
        ')',
        field('body', $.block),
        optional(seq('else', field('alternative', $.block))),
      ),

    while_statement: ($) =>
      seq('while', '(', field('condition', $._expression), ')', field('body', $.block)),

    block: ($) => seq('{', repeat($._statement), '}'),

    _value: ($) => choice($._expression, $.object),

    object: ($) =>
      seq('{', optional(seq(separated(field('property', $.property), ','), optional(','))), '}'),

    property: ($) => seq(field('key', $._key), ':', field('value', $._value)),

    _expression: ($) => choice($.binary_expression, $.unary_expression, $._operand),

    binary_expression: ($) =>
      choice(
        ...BINARY_OPERATORS.map((operators, level) =>
          prec.left(level + 1, infix($._expression, choice(...operators))),
        ),
      ),

    // A list of operators, so that a long chain of them makes no deep tree.
    unary_expression: ($) =>
      seq(repeat1(field('operator', choice('+', '-', '!'))), field('operand', $._operand)),

    _operand: ($) =>
      choice($._place, $._computed, $.integer, $.real, $.character_literal, 'tr', 'fl', 'null'),

    // Only a path that starts at a variable can be assigned.
    _place: ($) => choice($.identifier, $.property_access),

    property_access: ($) => access($, $._place),

    _computed: ($) =>
      choice($.call, $.parenthesized_expression, alias($.computed_access, $.property_access)),

    computed_access: ($) => access($, $._computed),

    call: ($) =>
      seq(
        field('name', $.identifier),
        '(',
        optional(separated(field('argument', $._value), ',')),
        ')',
      ),

    parenthesized_expression: ($) => seq('(', field('value', $._expression), ')'),

    identifier: () => /[A-Za-z_][A-Za-z0-9_]*/,

    integer: () => token(choice(/0[0-7]*/, /[1-9][0-9]*/, /0[bB][01]+/, /0[xX][0-9A-Fa-f]+/)),

    real: () =>
      token(
        choice(seq(choice(/[0-9]+\.[0-9]*/, /\.[0-9]+/), optional(EXPONENT)), seq(/[0-9]+/, EXPONENT)),
      ),

    character_literal: () => /'[^\n]'/,

    string: () => /"[^"\n]*"/,

    comment: () => token(choice(/\/\/[^\n]*/, /\/\*[^*]*\*+([^/*][^*]*\*+)*\//)),
  },
});
