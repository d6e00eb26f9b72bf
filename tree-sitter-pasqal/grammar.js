/**
 * @file PasQal, the Pascal dialect of a Spanish compiler course.
 *
 * The grammar has no conflicts, so its tables are deterministic: the compiler also runs them to
 * find and repair syntax errors.
 */

/// <reference types="tree-sitter-cli/dsl" />
// @ts-check

const PRECEDENCE = { sum: 1, conjunction: 2 };

/**
 * A word in any case. Letter classes, because older generators drop a pattern's `i` flag.
 * @param {string} word
 * @returns {AliasRule}
 */
function keyword(word) {
  const letters = [...word].map((letter) => `[${letter}${letter.toUpperCase()}]`);
  return alias(new RegExp(letters.join('')), word);
}

/**
 * @param {RuleOrLiteral} item
 * @param {string} separator
 * @returns {SeqRule}
 */
function separated(item, separator) {
  return seq(item, repeat(seq(separator, item)));
}

/**
 * @param {RuleOrLiteral} operand
 * @param {RuleOrLiteral} operator
 * @returns {SeqRule}
 */
function infix(operand, operator) {
  return seq(field('left', operand), field('operator', operator), field('right', operand));
}

module.exports = grammar({
  name: 'pasqal',

  // No-break spaces come with text pasted from a PDF.
  extras: ($) => [/[ \t\n\r\f\u00A0]/, $.comment],

  word: ($) => $.identifier,

  // Inlined rules leave no hidden node in the tree, which makes it smaller and faster to build.
  inline: ($) => [
    $._names,
    $._contents,
    $._section,
    $._type,
    $._primitive_type,
    $._bound,
    $._statement,
    $._body,
    $._condition,
    $._expression,
    $._operand,
    $._reference,
  ],

  rules: {
    source_file: ($) =>
      seq(
        keyword('program'),
        field('name', $.identifier),
        optional(seq('(', ')')),
        ';',
        $._contents,
        '.',
      ),

    // The order of the sections is left to the compiler, which can then say what is wrong with it.
    _contents: ($) =>
      seq(repeat(choice($._section, $.procedure, $.function)), field('body', $.block)),

    _section: ($) => choice($.const_section, $.type_section, $.var_section),

    const_section: ($) => seq(keyword('const'), repeat1($.const_declaration)),

    const_declaration: ($) =>
      seq(field('name', $.identifier), '=', field('value', choice($.number, $.truth_value)), ';'),

    type_section: ($) => seq(keyword('type'), repeat1($.type_declaration)),

    type_declaration: ($) =>
      seq(field('name', $.identifier), '=', field('type', choice($.set_type, $.record_type)), ';'),

    set_type: ($) =>
      seq(keyword('set'), keyword('of'), field('low', $._bound), '..', field('high', $._bound)),

    _bound: ($) => choice($.number, $.truth_value, $.identifier),

    record_type: ($) => seq(keyword('record'), repeat1($.field_declaration), keyword('end')),

    field_declaration: ($) => seq($._names, ':', field('type', $._type), ';'),

    var_section: ($) => seq(keyword('var'), repeat1($.var_declaration)),

    var_declaration: ($) => seq($._names, ':', field('type', $._type), ';'),

    _names: ($) => separated(field('name', $.identifier), ','),

    _type: ($) => choice($._primitive_type, $.identifier),

    _primitive_type: ($) => choice($.integer_type, $.boolean_type, $.pointer_type),

    integer_type: (_) => seq(keyword('integer')),

    boolean_type: (_) => seq(keyword('boolean')),

    pointer_type: (_) => seq('^', keyword('integer')),

    procedure: ($) =>
      seq(
        keyword('procedure'),
        field('name', $.identifier),
        field('parameters', $.parameters),
        ';',
        $._contents,
        ';',
      ),

    function: ($) =>
      seq(
        keyword('function'),
        field('name', $.identifier),
        optional(field('parameters', $.parameters)),
        ':',
        field('result', $._type),
        ';',
        $._contents,
        ';',
      ),

    parameters: ($) => seq('(', optional(separated($.parameter_group, ';')), ')'),

    parameter_group: ($) =>
      seq(optional(field('mode', keyword('var'))), $._names, ':', field('type', $._type)),

    block: ($) => seq(keyword('begin'), repeat($._statement), keyword('end')),

    _statement: ($) =>
      choice(
        $.assignment,
        $.call_statement,
        $.write_statement,
        $.writeln_statement,
        $.if_statement,
        $.for_statement,
        $.repeat_statement,
      ),

    _body: ($) => choice($._statement, $.compound_statement),

    compound_statement: ($) => seq(keyword('begin'), repeat($._statement), keyword('end'), ';'),

    assignment: ($) => seq(field('target', $._reference), ':=', field('value', $._expression), ';'),

    call_statement: ($) => seq(field('call', $.call), ';'),

    write_statement: ($) =>
      seq(
        keyword('write'),
        '(',
        optional(field('value', choice($._expression, $.string))),
        ')',
        ';',
      ),

    writeln_statement: (_) => seq(keyword('writeln'), '(', ')', ';'),

    if_statement: ($) =>
      prec.right(
        seq(
          keyword('if'),
          $._condition,
          keyword('then'),
          field('consequence', $._body),
          optional(seq(keyword('else'), field('alternative', $._body))),
        ),
      ),

    for_statement: ($) =>
      seq(
        keyword('for'),
        '(',
        field('index', $.identifier),
        ':=',
        field('first', $._expression),
        keyword('to'),
        field('last', $._expression),
        ')',
        keyword('do'),
        field('body', $._body),
      ),

    repeat_statement: ($) =>
      seq(keyword('repeat'), repeat($._statement), keyword('until'), $._condition, ';'),

    _condition: ($) => seq('(', field('condition', $._expression), ')'),

    _expression: ($) => choice($.comparison, $._operand),

    // Its operands are no comparisons, so comparisons do not chain.
    comparison: ($) => infix($._operand, choice('<', '>', '=', '<>', keyword('in'))),

    _operand: ($) =>
      choice(
        $.binary_expression,
        $.parenthesized_expression,
        $.number,
        $.truth_value,
        $.range,
        $.address,
        $.call,
        $._reference,
      ),

    binary_expression: ($) =>
      choice(
        prec.left(PRECEDENCE.conjunction, infix($._operand, keyword('and'))),
        prec.left(PRECEDENCE.sum, infix($._operand, choice('+', '-', keyword('or')))),
      ),

    parenthesized_expression: ($) => seq('(', field('value', $._expression), ')'),

    range: ($) =>
      seq('[', optional(seq(field('low', $._expression), '..', field('high', $._expression))), ']'),

    address: ($) => seq('@', field('target', choice($.identifier, $.field_access))),

    call: ($) =>
      seq(
        field('name', $.identifier),
        '(',
        optional(separated(field('argument', $._expression), ',')),
        ')',
      ),

    _reference: ($) => choice($.identifier, $.field_access, $.dereference),

    field_access: ($) => seq(field('record', $.identifier), '.', field('field', $.identifier)),

    dereference: ($) => seq(field('pointer', choice($.identifier, $.field_access)), '^'),

    truth_value: (_) => choice(keyword('true'), keyword('false')),

    identifier: (_) => /[A-Za-z][A-Za-z0-9]*/,

    number: (_) => /[0-9]+/,

    // A negated class leaves out NUL, which the compiler reports by itself.
    string: (_) => /"[^"\r\n]*"/,

    comment: (_) => token(choice(/\{[^{}]*\}/, /\/\/[^{}\r\n]*/)),
  },
});
