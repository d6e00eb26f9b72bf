/**
 * @file Rule builders that the grammars of this folder share.
 */

/// <reference types="tree-sitter-cli/dsl" />
// @ts-check

/**
 * A word in any case. Older generators drop the `i` flag, so each letter gets a class.
 * @param {string} word
 * @returns {AliasRule}
 */
exports.keyword = (word) => {
  const pattern = word.replace(/[a-z]/g, (letter) => `[${letter}${letter.toUpperCase()}]`);
  return alias(new RegExp(pattern), word);
};

/**
 * One item or more.
 * @param {RuleOrLiteral} item
 * @param {string} separator
 * @returns {SeqRule}
 */
exports.separated = (item, separator) => seq(item, repeat(seq(separator, item)));

/**
 * @param {RuleOrLiteral} operand
 * @param {RuleOrLiteral} operator
 * @returns {SeqRule}
 */
exports.infix = (operand, operator) =>
  seq(field('left', operand), field('operator', operator), field('right', operand));
