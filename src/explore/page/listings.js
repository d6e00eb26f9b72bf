// The panes beside the source: tokens, the tree, quadruples and the target's code.

/** Deeper levels are not indented further, or a long sum would be a triangle of blanks. */
const DEEPEST_INDENT = 40;
const OPERAND_WIDTH = 9;
const longestOperation = levels.flatMap(operationsOf).reduce((most, op) => Math.max(most, op.length), 0);

/** @type {(text: string) => string} */
const firstLine = (text) => text.replace(/\n.*/s, " …");

/** @type {(count: number) => string} */
const counted = (count) => count.toLocaleString(program.file.locale);

/** @type {() => Pane} */
function tokensPane() {
  const rows = program.tokens.tokens.map((token) => ({
    line: token.line,
    content: [span("kind faint", say(token.kind)), span(colourOf(token), firstLine(token.text))],
  }));
  return new Pane("tokens", heading(say("Tokens"), counted(rows.length)), rows);
}

/** @type {() => Pane} */
function treePane() {
  /** @type {Row[]} */
  const rows = [];
  const pending = program.tree.tree.map((node) => ({ node, depth: 0 })).reverse();
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { node: { line, field, type, text, children }, depth } = next;
    rows.push({
      line: existingLine(line),
      content: [
        span("guide", "│ ".repeat(Math.min(depth, DEEPEST_INDENT))),
        field && span("faint", `${field}: `),
        type !== text && span("label", `${type} `),
        text && span(colourOf({ text }), firstLine(text)),
      ],
    });
    for (const node of [...children].reverse()) pending.push({ node, depth: depth + 1 });
  }
  return new Pane("tree", heading(say("Syntax tree")), rows);
}

/** The level, if there are two to tell apart, and a size. @type {(level: number, size: string) => string} */
function levelDetail(level, size) {
  return [(quadsDiffer || codeDiffers) && `-O${level}`, size].filter(Boolean).join(" · ");
}

/** @type {(operand: string) => string} */
function operandColour(operand) {
  if (operand.startsWith("%")) return "temporary";
  return /^L\d+$/.test(operand) ? "label" : colourOf({ text: operand });
}

/** A long operand runs on into the columns of absent ones. @type {(quad: Quad) => Child[]} */
function quadCells({ op, first, second, result }) {
  if (op === "label") return [span("label", `${result}:`)];
  // A callee is named with all the scopes around it.
  const operands = [op === "call" ? first && lastName(first) : first, second, result];
  const cells = [span("keyword", ` ${op}`)];
  let width = op.length;
  for (const [index, operand] of operands.entries()) {
    const gap = longestOperation + 1 + index * OPERAND_WIDTH - width;
    if (operand === null && gap < 1) continue;
    const text = " ".repeat(Math.max(gap, 1)) + (operand ?? "_");
    cells.push(span(operand === null ? "faint" : operandColour(operand), text));
    width += text.length;
  }
  return cells;
}

/** @type {(level: number) => Pane} */
function quadsPane(level) {
  /** @type {Row[]} */
  const rows = [];
  let count = 0;
  for (const { name, quads } of levels[level].quads.scopes) {
    if (rows.length > 0) rows.push({ line: null, content: [] });
    rows.push({ line: null, content: [name], classes: "heading" });
    for (const [index, quad] of quads.entries()) {
      // A label belongs with what it labels.
      let labelled = index;
      while (quads[labelled].op === "label" && labelled + 1 < quads.length) labelled++;
      rows.push({ line: quads[labelled].line, content: quadCells(quad) });
    }
    count += quads.length;
  }
  return new Pane("quads", heading(say("Quadruples"), levelDetail(level, counted(count))), rows);
}

/** What assembly languages have in common. Each group is named for its colour. */
const CODE_PIECE = new RegExp([
  /(?<string>"(?:\\.|[^"\\])*")/,
  /(?<comment>;.*)/,
  /(?<label>^\s*[\w.$]+:)/,
  /(?<keyword>(?<=^\s*(?:\d+\s+)?(?:[\w.$]+:)?\s*)[A-Za-z][\w-]*)/,
  /(?<temporary>\.[A-Z]\w*)/,
  /(?<number>#?-?\b\d[\w.]*)/,
  /\w+|\s+|./,
].map((part) => part.source).join("|"), "gsu");

/** @type {(text: string) => Child[]} */
function colouredCode(text) {
  return Array.from(text.matchAll(CODE_PIECE), ({ 0: piece, groups = {} }) => {
    const colour = Object.keys(groups).find((name) => groups[name] !== undefined);
    return colour ? span(colour, piece) : piece;
  });
}

/** @type {(level: number) => Pane} */
function codePane(level) {
  const { code, size } = levels[level];
  const rows = code.lines.map(({ line, text }) => ({ line, content: colouredCode(text) }));
  const words = size.words ? say("{0} words", size.words) : "";
  return new Pane("code", heading(say("Target code"), levelDetail(level, words)), rows);
}

