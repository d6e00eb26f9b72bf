// The source, coloured by its tokens, with each diagnostic below its line.

/** @typedef {{colour?: string, name?: string, severity?: string}} Look How one character is drawn. */

/** @type {(token: {kind?: string, text: string}) => string} */
function colourOf({ kind, text }) {
  if (kind === "keyword" || kind === "comment") return kind;
  if (/^["']/.test(text)) return "string";
  return /^-?\.?\d/.test(text) ? "number" : "";
}

/** @type {(looks: Look[][], extent: Extent, look: Look) => void} */
function paint(looks, extent, look) {
  for (let line = extent.line; line <= Math.min(extent.end_line, looks.length); line++) {
    const characters = looks[line - 1];
    const begin = line === extent.line ? extent.column - 1 : 0;
    const end = line === extent.end_line ? extent.end_column - 1 : characters.length;
    for (const each of characters.slice(begin, end)) Object.assign(each, look);
  }
}

/** Its first line alone; for a missing token, the character before the gap. @type {(extent: Extent) => Extent} */
function underlined({ line, column, end_line, end_column }) {
  if (end_line > line) return { line, column, end_line: line, end_column: Infinity };
  const begin = end_column > column ? column : Math.max(1, column - 1);
  return { line, column: begin, end_line, end_column: Math.max(end_column, begin + 1) };
}

/** @type {(characters: string[], looks: Look[]) => Child[]} */
function colouredLine(characters, looks) {
  const pieces = [];
  for (let begin = 0, end = 0; begin < characters.length; begin = end) {
    const { colour = "", name, severity } = looks[begin];
    const isAlike = (/** @type {Look} */ other) =>
      (other.colour ?? "") === colour && other.name === name && other.severity === severity;
    while (end < characters.length && isAlike(looks[end])) end++;
    const text = characters.slice(begin, end).join("");
    const piece = span(severity ? `${colour} flagged ${severity}` : colour, text);
    if (name) piece.dataset.name = name;
    pieces.push(piece);
  }
  return pieces;
}

/** Messages quote code in backticks. @type {(message: string) => Child[]} */
const prose = (message) =>
  message.split(/`(.+?)`/).map((part, index) => (index % 2 ? element("code", "", part) : part));

/** @type {(diagnostic: Diagnostic) => HTMLElement} */
function diagnosticBox({ severity, code, message, help, related, fix }) {
  /** @type {(label: string, text: string) => HTMLElement} */
  const paragraph = (label, text) => element("p", "", element("b", "", `${say(label)}: `), ...prose(text));
  const notes = related.map(({ line, message: text }) =>
    button(() => goTo(existingLine(line)), `${say("line {0}", String(line))}: `, ...prose(text)));
  return element("div", `diagnostic ${severity}`,
    extend(paragraph(severity, message), [span("faint", ` [${code}]`)]),
    ...notes,
    help && paragraph("help", help),
    fix && paragraph("fix", fix.message));
}

/** @type {() => Pane} */
function sourcePane() {
  const characters = sourceLines.map((text) => Array.from(text));
  const looks = characters.map((line) => line.map(() => ({})));
  for (const token of program.tokens.tokens) {
    paint(looks, token, { colour: colourOf(token), name: program.file.declarations[placeOf(token)] });
  }
  for (const diagnostic of diagnostics) {
    paint(looks, underlined(diagnostic), { severity: diagnostic.severity });
  }
  /** @type {Row[]} */
  const rows = characters.map((line, index) => ({
    line: index + 1,
    content: colouredLine(line, looks[index]),
    indent: sourceLines[index].replaceAll("\t", "    ").search(/\S|$/),
  }));
  for (const diagnostic of diagnostics) {
    const row = rows[existingLine(diagnostic.line) - 1];
    row.below = [...(row.below ?? []), diagnosticBox(diagnostic)];
    if (row.classes !== "error") row.classes = diagnostic.severity;
  }
  return new Pane("source", heading(say("Source")), rows);
}

