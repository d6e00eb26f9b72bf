// The list of scopes, and the symbol table and activation record of the current one.

const SYMBOL_COLUMNS = ["name", "kind", "type", "passing", "value", "words", "offset", "line"];
const TYPE_COLUMNS = ["name", "structure", "words", "line"];
const TRANSLATED_COLUMNS = ["kind", "passing"];
/** A slot of more words is drawn no taller. */
const TALLEST_SLOT = 4;

/** Columns that no entry fills are left out. @type {(entries: Entry[], columns: string[]) => Child} */
function entryTable(entries, columns) {
  if (entries.length === 0) return null;
  const filled = columns.filter((column) => entries.some((entry) => column in entry));
  const rows = entries.map((entry) => {
    const row = element("tr", "", ...filled.map((column) => {
      const text = String(entry[column] ?? "");
      return element("td", column, TRANSLATED_COLUMNS.includes(column) ? say(text) : text);
    }));
    row.dataset.name = placeOf(entry);
    row.addEventListener("click", () => goTo(entry.line));
    return row;
  });
  const headings = element("tr", "", ...filled.map((column) => element("th", column, say(column))));
  return extend(element("table", "", headings), rows);
}

/** @type {(offset: number) => string} */
const signed = (offset) => (offset > 0 ? `+${offset}` : String(offset).replace("-", "−"));

/** @type {(slot: Slot, symbol: Entry | undefined, isFrame: boolean) => HTMLElement[]} */
function slotRow({ name, variable, words, offset }, symbol, isFrame) {
  const role = symbol?.kind === "parameter" ? "parameter" : variable ? "variable" : "";
  const passing = symbol?.passing === "value" ? undefined : symbol?.passing;
  const detail = words > 1 ? say("{0} words", words) : say(passing ?? symbol?.kind ?? "");
  const box = element("div", `slot ${role}`, variable ? element("b", "", name) : say(name), span("faint", detail));
  if (symbol) box.dataset.name = placeOf(symbol);
  const range = words > 1 ? [offset, offset + words - 1] : [offset];
  const holdsBase = isFrame && offset <= 0 && offset + words > 0;
  return [
    span("offset", range.map(isFrame ? signed : String).join("…")),
    withVariable(box, "words", Math.min(words, TALLEST_SLOT)),
    span("pointer", holdsBase && `← ${say("frame pointer")}`),
  ];
}

/** @type {(scope: Scope) => HTMLElement} */
function drawFrame(scope) {
  if (scope.frame.length === 0) return element("p", "", say("No storage is laid out here."));
  const symbols = new Map(scope.symbols.map((symbol) => [symbol.name, symbol]));
  const cells = scope.frame.flatMap((slot) =>
    slotRow(slot, slot.variable ? symbols.get(slot.name) : undefined, scope.level > 0));
  return extend(element("div", "record"), cells);
}

const scopeButtons = scopes.map((scope, index) =>
  withVariable(button(() => goToScope(index), lastName(scope.name)), "level", scope.level));

/** @type {(index: number) => void} */
function showScope(index) {
  const scope = scopes[index];
  for (const [each, made] of scopeButtons.entries()) {
    made.setAttribute("aria-current", String(each === index));
    // One stop for the Tab key, however many scopes there are.
    made.tabIndex = each === index ? 0 : -1;
  }
  const list = byId("scopes");
  const above = scopeButtons[index].getBoundingClientRect().top - list.getBoundingClientRect().top;
  if (above < 2 * scopeButtons[index].offsetHeight || above > list.clientHeight * 0.9) {
    list.scrollTop += above - list.clientHeight / 2;
  }

  fill(byId("symbols"),
    heading(say("Symbol table"), `${scope.name} · ${say("level {0}", scope.level)}`),
    entryTable(scope.symbols, SYMBOL_COLUMNS) ?? element("p", "", say("Nothing is declared here.")),
    entryTable(scope.types, TYPE_COLUMNS));
  fill(byId("frame"),
    heading(say(scope.level > 0 ? "Activation record" : "Globals"), levelDetail(0, "")),
    drawFrame(scope));
}

