/**
 * @file Yisiel, a language of guarded commands.
 *
 * Conditions and integer expressions are apart in the grammar, so mixing them is a syntax error.
 */

/// <reference types="tree-sitter-cli/dsl" />
// @ts-check

const { infix, separated } = require('../../grammar_helpers');

const PRECEDENCE = { disjunction: 1, conjunction: 2, sum: 3, product: 4 };

/**
 * The bar between two commands may be left out.
 * @param {RuleOrLiteral} command
 * @returns {SeqRule}
 */
function commands(command) {
  return seq(field('command', command), repeat(seq(optional('|'), field('command', command))));
}

module.exports = grammar({
  name: 'yisiel',

  extras: ($) => [/[ \t\n\r\f\u00A0]/, $.comment],

  word: ($) => $.identifier,

  inline: ($) => [$._instruction, $._instructions, $._target, $._operand, $._simple_condition],

  rules: {
    source_file: ($) =>
      seq(
        repeat(field('declaration', $.declaration)),
        repeat(field('procedure', $.procedure)),
        field('body', $.main),
      ),

    // `is` is no reserved word, so any name may stand for it here and the compiler checks which.
    declaration: ($) =>
      seq(
        'var',
        separated(field('name', $.identifier), ','),
        optional(field('filler', $.identifier)),
        ':',
        choice('value', field('type', $.array_type)),
      ),

    array_type: ($) => seq('array', 'of', optional(field('operator', '-')), field('size', $.number)),

    procedure: ($) =>
      seq(
        field('header', $.header),
        'as',
        repeat(field('declaration', $.declaration)),
        field('body', $._instruction),
      ),

    header: ($) =>
      seq(
        'proc',
        field('name', $.identifier),
        '(',
        optional(separated(field('parameter', $.parameter), ',')),
        ')',
      ),

    parameter: ($) => seq(field('mode', choice('in', 'out')), field('name', $.identifier)),

    main: ($) => seq('main', $._instructions, 'end'),

    _instructions: ($) => separated(field('body', $._instruction), ';'),

    _instruction: ($) =>
      choice(
        $.skip_instruction,
        $.return_instruction,
        $.assignment,
        $.call,
        $.show_instruction,
        $.selection,
        $.repetition,
        $.block,
      ),

    skip_instruction: (_) => seq('skip'),

    return_instruction: (_) => seq('return'),

    // An expression takes every token that can continue it, even a `-` meant to start a guard.
    assignment: ($) =>
      prec.right(
        seq(
          separated(field('target', $._target), ','),
          field('operator', '<-'),
          field('value', $._expression),
          repeat($._further_value),
        ),
      ),

    _further_value: ($) => prec.right(seq(',', field('value', $._expression))),

    _target: ($) => choice($.identifier, $.element),

    call: ($) =>
      seq(
        field('name', $.identifier),
        '(',
        optional(separated(field('argument', $._expression), ',')),
        ')',
      ),

    show_instruction: ($) => prec.right(seq('show', field('value', choice($._expression, $.string)))),

    selection: ($) => seq('if', commands($.guarded_command), 'fi'),

    repetition: ($) => seq('do', commands($.guarded_command), 'od'),

    guarded_command: ($) => seq(field('guard', $._condition), '->', field('body', $._instruction)),

    block: ($) => seq('begin', $._instructions, 'end'),

    _condition: ($) => choice($.disjunction, $.conjunction, $.negation, $._simple_condition),

    disjunction: ($) => prec.left(PRECEDENCE.disjunction, infix($._condition, '||')),

    conjunction: ($) => prec.left(PRECEDENCE.conjunction, infix($._condition, '&&')),

    // A run of prefix operators is one node, so that its length adds no depth to the tree.
    negation: ($) => seq(repeat1(field('operator', '~')), field('value', $._simple_condition)),

    _simple_condition: ($) => choice($.comparison, $.truth_value, $.parenthesized_condition),

    comparison: ($) => infix($._expression, choice('<', '<=', '>', '>=', '=', '!=')),

    truth_value: (_) => choice('true', 'false'),

    parenthesized_condition: ($) => seq('(', field('value', $._condition), ')'),

    _expression: ($) => choice($.binary_expression, $.negative, $._operand),

    binary_expression: ($) =>
      choice(
        prec.left(PRECEDENCE.product, infix($._expression, choice('*', '/', '%'))),
        prec.left(PRECEDENCE.sum, infix($._expression, choice('+', '-'))),
      ),

    negative: ($) => seq(repeat1(field('operator', '-')), field('value', $._operand)),

    _operand: ($) => choice($.number, $.identifier, $.element, $.length, $.parenthesized_expression),

    element: ($) => seq(field('name', $.identifier), '[', field('index', $._expression), ']'),

    length: ($) => seq('$', field('name', $.identifier)),

    parenthesized_expression: ($) => seq('(', field('value', $._expression), ')'),

    identifier: (_) => /[A-Za-z][A-Za-z0-9_]*/,

    number: (_) => /[0-9]+/,

    string: (_) => /"[^"\r\n]*"|'[^'\r\n]*'/,

    comment: (_) => token(choice(/#[^\r\n]*/, /\{#([^#]|#+[^#}])*#+\}/)),
  },
});
