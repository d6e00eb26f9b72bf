// A scrolling list of rows, each of which may belong to a line of the source.

/** @typedef {{line: ?number, content: Child[], classes?: string, indent?: number, below?: HTMLElement[]}} Row */

/** The browser lays out a long list only in the chunks that are on screen. */
const ROWS_IN_CHUNK = 200;
const MOST_ROWS_LAID_OUT = 3000;

class Pane {
  /** @type {Map<number, HTMLElement[]>} */
  #rowsByLine = new Map();
  /** The first row of each run of rows from one line: the stops of the arrow keys. @type {HTMLElement[]} */
  #stops = [];
  #stop = -1;
  #lit = new Marker("lit");
  #hinted = new Marker("hinted");

  /**
   * @param {string} kind
   * @param {HTMLElement} title
   * @param {Row[]} rows
   */
  constructor(kind, title, rows) {
    const sheet = element("div", "sheet");
    for (let start = 0; start < rows.length; start += ROWS_IN_CHUNK) {
      const part = rows.slice(start, start + ROWS_IN_CHUNK);
      const chunk = element("div", rows.length > MOST_ROWS_LAID_OUT ? "chunk lazy" : "chunk");
      for (const [index, row] of part.entries()) {
        extend(chunk, [this.#add(row, rows[start + index - 1]), ...(row.below ?? [])]);
      }
      sheet.append(withVariable(chunk, "count", part.length));
    }
    this.list = element("div", "rows", sheet);
    this.list.tabIndex = 0;
    this.list.setAttribute("role", "group");
    this.list.setAttribute("aria-label", title.firstChild?.textContent ?? "");
    this.element = element("section", `pane ${kind}`, title, this.list);
  }

  /** @type {(row: Row, previous?: Row) => HTMLElement} */
  #add({ line, content, classes = "", indent }, previous) {
    const made = extend(element("div", `row ${classes}`), content);
    if (indent) withVariable(made, "indent", indent);
    if (line === null) return made;
    made.dataset.line = String(line);
    if (line !== previous?.line) {
      made.dataset.gutter = String(line);
      this.#stops.push(made);
    }
    if (!this.#rowsByLine.has(line)) this.#rowsByLine.set(line, []);
    this.#rowsOf(line).push(made);
    return made;
  }

  /** @type {(line: number) => HTMLElement[]} */
  #rowsOf(line) {
    return this.#rowsByLine.get(line) ?? [];
  }

  /** @param {number} line */
  light(line) {
    this.#lit.moveTo(this.#rowsOf(line));
  }

  /** @param {number} line */
  hint(line) {
    this.#hinted.moveTo(this.#rowsOf(line));
  }

  /** Scrolls to a line's rows, or to those of the next line that has some. @param {number} line */
  reveal(line) {
    let rows = this.#rowsOf(line);
    for (let next = line + 1; line > 0 && rows.length === 0 && next <= sourceLines.length; next++) {
      rows = this.#rowsOf(next);
    }
    if (rows.length > 0) this.#scrollTo(rows[0], rows[rows.length - 1]);
  }

  /** @type {(first: HTMLElement, last: HTMLElement) => void} */
  #scrollTo(first, last) {
    const frame = this.list.getBoundingClientRect();
    const { top, height } = first.getBoundingClientRect();
    const { bottom } = last.getBoundingClientRect();
    const room = this.list.clientHeight;
    if (top >= frame.top + height && bottom <= frame.top + room - 2 * height) return;
    this.list.scrollTop += top - frame.top - Math.max(height, (room - (bottom - top)) / 2);
  }

  /**
   * Moves through this pane in its own order, in which a line may come up more than once.
   * @param {number} line The current one; 0 for none.
   * @param {number} count Negative to go back.
   * @returns {number} The line that it comes to.
   */
  step(line, count) {
    if (this.#stops.length === 0) return line;
    const lineAt = (/** @type {number} */ stop) => Number(this.#stops[stop]?.dataset.line);
    if (lineAt(this.#stop) !== line) this.#stop = this.#stopNear(line, count);
    this.#stop = Math.max(0, Math.min(this.#stop + count, this.#stops.length - 1));
    this.#scrollTo(this.#stops[this.#stop], this.#stops[this.#stop]);
    return lineAt(this.#stop);
  }

  /** For a line that has no row here, one step then leads to its neighbour. @type {(line: number, count: number) => number} */
  #stopNear(line, count) {
    if (line === 0) return -1;
    const own = this.#stops.indexOf(this.#rowsOf(line)[0]);
    if (own >= 0) return own;
    const later = this.#stops.findIndex((stop) => Number(stop.dataset.line) > line);
    return (later < 0 ? this.#stops.length : later) - (count > 0 ? 1 : 0);
  }
}

