/**
 * @file MiniLeng, a small procedural language with Spanish keywords.
 *
 * The grammar has no conflicts: the compiler runs its tables to find and repair syntax errors.
 */

/// <reference types="tree-sitter-cli/dsl" />
// @ts-check

const { infix, keyword, separated } = require('../../grammar_helpers');

const PRECEDENCE = { comparison: 1, sum: 2, product: 3 };

module.exports = grammar({
  name: 'minileng',

  extras: ($) => [/[ \t\n\r\f\u00A0]/, $.comment],

  word: ($) => $.identifier,

  inline: ($) => [
    $._contents,
    $._declarators,
    $._statement,
    $._expression,
    $._primary,
    $._reference,
    $._item,
  ],

  rules: {
    source_file: ($) => seq(keyword('programa'), field('name', $.identifier), ';', $._contents),

    _contents: ($) => seq(repeat($.declaration), repeat($.action), field('body', $.block)),

    declaration: ($) => seq($._declarators, ';'),

    _declarators: ($) => seq(field('type', $.type), separated(field('item', $.declarator), ',')),

    type: (_) => choice(keyword('entero'), keyword('caracter'), keyword('booleano')),

    declarator: ($) =>
      seq(field('name', $.identifier), optional(seq('[', field('length', $.number), ']'))),

    action: ($) => seq(field('header', $.header), $._contents),

    header: ($) =>
      seq(
        keyword('accion'),
        field('name', $.identifier),
        optional(seq('(', optional(separated(field('item', $.parameter_group), ';')), ')')),
        ';',
      ),

    parameter_group: ($) =>
      seq(field('mode', choice(keyword('val'), keyword('ref'))), $._declarators),

    block: ($) => seq(keyword('principio'), field('body', $.statements), keyword('fin')),

    statements: ($) => repeat1($._statement),

    _statement: ($) =>
      choice(
        $.assignment,
        $.call,
        $.read_statement,
        $.write_statement,
        $.if_statement,
        $.while_statement,
      ),

    assignment: ($) => seq(field('target', $._reference), ':=', field('value', $._expression), ';'),

    call: ($) =>
      seq(
        field('name', $.identifier),
        optional(seq('(', optional(separated(field('item', $._expression), ',')), ')')),
        ';',
      ),

    read_statement: ($) =>
      seq(keyword('leer'), '(', separated(field('item', $._expression), ','), ')', ';'),

    write_statement: ($) =>
      seq(keyword('escribir'), '(', separated(field('item', $._item), ','), ')', ';'),

    _item: ($) => choice($._expression, $.string),

    if_statement: ($) =>
      seq(
        keyword('si'),
        field('condition', $._expression),
        keyword('ent'),
        field('body', $.statements),
        optional(seq(keyword('si_no'), field('alternative', $.statements))),
        keyword('fsi'),
      ),

    while_statement: ($) =>
      seq(
        keyword('mq'),
        field('condition', $._expression),
        field('body', $.statements),
        keyword('fmq'),
      ),

    _expression: ($) => choice($.binary_expression, $.unary_expression, $._primary),

    binary_expression: ($) => {
      const products = choice('*', '/', keyword('div'), keyword('mod'), keyword('and'));
      const comparisons = choice('=', '<>', '<', '<=', '>', '>=');
      return choice(
        prec.left(PRECEDENCE.product, infix($._expression, products)),
        prec.left(PRECEDENCE.sum, infix($._expression, choice('+', '-', keyword('or')))),
        prec.left(PRECEDENCE.comparison, infix($._expression, comparisons)),
      );
    },

    // A list, so that no run of signs makes the tree deep.
    unary_expression: ($) =>
      seq(repeat1(field('operator', choice('+', '-', keyword('not')))), field('value', $._primary)),

    _primary: ($) =>
      choice(
        $.parenthesized_expression,
        $.conversion,
        $._reference,
        $.number,
        $.character,
        $.truth_value,
      ),

    parenthesized_expression: ($) => seq('(', field('value', $._expression), ')'),

    conversion: ($) =>
      seq(
        field('operator', choice(keyword('entacar'), keyword('caraent'))),
        '(',
        field('value', $._expression),
        ')',
      ),

    _reference: ($) => choice($.identifier, $.component),

    component: ($) => seq(field('name', $.identifier), '[', field('index', $._expression), ']'),

    truth_value: (_) => choice(keyword('true'), keyword('false')),

    identifier: (_) => /([A-Za-z]|_[A-Za-z0-9])(_?[A-Za-z0-9])*/,

    number: (_) => /[0-9]+/,

    // Exactly one byte. It comes before `string`, and so wins where both fit.
    character: (_) => /"[\x01-\x09\x0B\x0C\x0E-\x21\x23-\x7F]"/,

    string: (_) => /"[^"\r\n]*"/,

    comment: (_) => token(choice(/%([^%\r\n][^\r\n]*)?/, /%%(%?[^%])*%%/)),
  },
});
