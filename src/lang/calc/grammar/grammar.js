/**
 * @file Calc: declarations of `int` and `real` variables, then expressions.
 *
 * A run of prefix operators or of assignments is one node, so that it adds no depth to the tree.
 */

/// <reference types="tree-sitter-cli/dsl" />
// @ts-check

const { infix, keyword } = require('../../grammar_helpers');

const PRECEDENCE = { sum: 1, product: 2 };

module.exports = grammar({
  name: 'calc',

  extras: ($) => [/[ \t\n\r\f\u00A0]/, $.comment],

  word: ($) => $.identifier,

  inline: ($) => [$._type, $._expression, $._value, $._simple_value, $._operand, $._primary],

  rules: {
    source_file: ($) =>
      seq(repeat(field('declaration', $.declaration)), repeat1(field('action', $.action))),

    declaration: ($) => seq($._type, field('name', $.identifier), ';'),

    _type: (_) => field('type', choice(keyword('int'), keyword('real'))),

    action: ($) => seq(field('value', $._expression), ';'),

    _expression: ($) => choice($.input, $.output, $._value),

    input: ($) => seq(keyword('in'), field('name', $.identifier)),

    output: ($) => seq(keyword('out'), field('value', $._value)),

    _value: ($) => choice($.assignment, $._simple_value),

    assignment: ($) =>
      seq(
        repeat1(seq(field('name', $.identifier), field('operator', '='))),
        field('value', $._simple_value),
      ),

    _simple_value: ($) => choice($.comparison, $._operand),

    comparison: ($) => infix($._operand, choice('<', '>', '<=', '>=', '==', '!=')),

    _operand: ($) => choice($.binary_expression, $.unary_expression, $.cast, $._primary),

    binary_expression: ($) =>
      choice(
        prec.left(PRECEDENCE.product, infix($._operand, choice('*', '/', '%', '&&'))),
        prec.left(PRECEDENCE.sum, infix($._operand, choice('+', '-', '||'))),
      ),

    unary_expression: ($) =>
      seq(repeat1(field('operator', choice('-', '!'))), field('value', choice($.cast, $._primary))),

    cast: ($) => seq('(', $._type, ')', field('value', $._primary)),

    _primary: ($) => choice($.number, $.real_number, $.identifier, $.parenthesized_expression),

    parenthesized_expression: ($) => seq('(', field('value', $._expression), ')'),

    identifier: (_) => /[A-Za-z_][A-Za-z0-9_]*/,

    number: (_) => /0|[1-9][0-9]*/,

    real_number: (_) => /(0|[1-9][0-9]*)(\.[0-9]*[1-9]|(\.[0-9]*[1-9])?[eE]-?(0|[1-9][0-9]*))/,

    comment: (_) => /@[^\r\n]*/,
  },
});
