// What the compiler knows of the program. Lines and columns count from 1, columns in characters.

/** @typedef {{line: number, column: number, end_line: number, end_column: number}} Extent */
/** @typedef {Extent & {kind: string, text: string}} Token */
/** @typedef {Extent & {type: string, field?: string, text?: string, children: TreeNode[]}} TreeNode */
/**
 * @typedef {Extent & {severity: string, code: string, message: string, help?: string,
 *     related: (Extent & {message: string})[], fix?: {message: string}}} Diagnostic
 */
/** @typedef {Extent & {name: string, kind?: string, [column: string]: any}} Entry */
/** @typedef {{name: string, variable: boolean, words: number, offset: number}} Slot */
/** @typedef {{name: string, level: number, symbols: Entry[], types: Entry[], frame: Slot[]}} Scope */
/** @typedef {{op: string, first: ?string, second: ?string, result: ?string, line: number}} Quad */
/** @typedef {{text: string, scope: ?string, line: ?number}} CodeLine */
/**
 * @typedef {object} Level The translation at one optimisation level.
 * @property {{scopes: {name: string, quads: Quad[]}[]}} quads
 * @property {{lines: CodeLine[]}} code
 * @property {{words: ?number, steps: ?number}} size
 */
/**
 * @typedef {object} SourceFile
 * @property {string} name
 * @property {"en" | "es"} locale
 * @property {string} text
 * @property {Extent[]} extents Of each scope.
 * @property {Record<string, string>} declarations From the place of a name to that of its declaration.
 */
/**
 * @typedef {object} Program
 * @property {SourceFile} file
 * @property {{diagnostics: Diagnostic[], omitted: number}} report
 * @property {{tokens: Token[]}} tokens
 * @property {{tree: TreeNode[]}} tree
 * @property {{scopes: Scope[]}} symbols Outer ones before those within them.
 * @property {Level[]} levels `-O0` and `-O1`; none if there are errors.
 */

/** @type {Program} */
const program = JSON.parse(document.getElementById("data")?.textContent ?? "");
const { diagnostics } = program.report;
const { scopes } = program.symbols;
const { levels } = program;
const sourceLines = program.file.text.replace(/\n$/, "").split("\n");

/** @type {(level: Level) => string[]} */
const operationsOf = (level) =>
  level.quads.scopes.flatMap((scope) => scope.quads.map(({ op }) => op)).filter((op) => op !== "label");

/** An interpreter's listing is the quadruples over again. @type {(level: Level) => boolean} */
function hasOwnCode(level) {
  const mnemonics = level.code.lines.filter(({ line }) => line !== null).map(({ text }) => text.trim().split(" ")[0]);
  return mnemonics.length > 0 && mnemonics.join() !== operationsOf(level).join();
}

const hasCode = levels.some(hasOwnCode);
const hasQuads = levels.some((level) => operationsOf(level).length > 0);

/** @type {(part: "quads" | "code") => boolean} */
const optimiserChanges = (part) => new Set(levels.map((level) => JSON.stringify(level[part]))).size > 1;
const quadsDiffer = optimiserChanges("quads");
const codeDiffers = hasCode && optimiserChanges("code");

/** @type {(extent: Extent) => string} */
const placeOf = ({ line, column }) => `${line}:${column}`;

/** Of a scope, without those around it. @type {(name: string) => string} */
const lastName = (name) => name.slice(name.lastIndexOf(".") + 1);

/** The end of the file can lie past its last line. @type {(line: number) => number} */
const existingLine = (line) => Math.max(1, Math.min(line, sourceLines.length));

/** The index of the innermost scope. @type {(line: number) => number} */
function scopeAt(line) {
  const holdsLine = (/** @type {Extent} */ extent) => extent.line <= line && line <= extent.end_line;
  return Math.max(0, program.file.extents.findLastIndex(holdsLine));
}

