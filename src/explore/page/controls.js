// The buttons at the top, the keys and the pointer.

const ZOOM_STEP = 1.1;
const STOPS_IN_PAGE = 10;
const root = document.documentElement;
const help = /** @type {HTMLDialogElement} */ (byId("help"));
let zoom = 1;

/** @type {(factor: number) => void} */
function zoomBy(factor) {
  zoom = Math.max(0.6, Math.min(zoom * factor, 2.5));
  withVariable(root, "zoom", zoom);
  revealLine();
}

/** @type {(dark: boolean) => void} */
function setTheme(dark) {
  root.dataset.theme = dark ? "dark" : "light";
}

/** @type {() => void} */
function toggleInspector() {
  byId("inspector").hidden = !byId("inspector").hidden || scopes.length === 0;
}

/** @type {(count: number) => void} */
function moveBy(count) {
  const pane = state.panes.find(({ list }) => list.contains(document.activeElement)) ?? state.panes[0];
  goTo(pane.step(state.line, count), pane);
}

/** Past the last one it starts again. @type {(direction: number, severity?: string) => void} */
function goToDiagnostic(direction, severity) {
  const lines = diagnostics.filter((each) => !severity || each.severity === severity)
    .map((each) => existingLine(each.line));
  if (direction < 0) lines.reverse();
  if (lines.length > 0) goTo(lines.find((line) => (line - state.line) * direction > 0) ?? lines[0]);
}

/** @type {Record<string, () => void>} */
const MOVES = {
  ArrowUp: () => moveBy(-1),
  ArrowDown: () => moveBy(1),
  PageUp: () => moveBy(-STOPS_IN_PAGE),
  PageDown: () => moveBy(STOPS_IN_PAGE),
  Home: () => moveBy(-Infinity),
  End: () => moveBy(Infinity),
};

/** @type {Record<string, () => void>} */
const COMMANDS = {
  "k": MOVES.ArrowUp,
  "j": MOVES.ArrowDown,
  ",": () => goToScope(state.scope - 1),
  ".": () => goToScope(state.scope + 1),
  "p": () => goToDiagnostic(-1),
  "n": () => goToDiagnostic(1),
  "-": () => zoomBy(1 / ZOOM_STEP),
  "+": () => zoomBy(ZOOM_STEP),
  "t": () => setTheme(root.dataset.theme !== "dark"),
  "s": toggleInspector,
  "?": () => help.showModal(),
  "Escape": release,
  ...Object.fromEntries(views.map((view, index) => [index + 1, () => showView(view)])),
};

const TOOLS = [
  { key: "-", face: "A−", title: "Smaller text" },
  { key: "+", face: "A+", title: "Larger text" },
  { key: "t", face: "◐", title: "Light or dark" },
  { key: "s", face: "▤", title: "Show or hide the tables" },
  { key: "?", face: "?", title: "Keys" },
];

const KEY_GUIDE = [
  ["↑ ↓", "Previous or next line, in the focused pane"],
  ["Tab", "Next pane"],
  [views.map((_, index) => index + 1).join(" "), "Choose a view"],
  [", .", "Previous or next scope"],
  ["p n", "Previous or next diagnostic"],
  ["- +", "Smaller or larger text"],
  ["t", "Light or dark"],
  ["s", "Show or hide the tables"],
  ["Esc", "Let go of the line"],
];

/** @type {(event: KeyboardEvent) => void} */
function onKey(event) {
  if (event.ctrlKey || event.metaKey || event.altKey || help.open) return;
  // In a table, the arrows scroll it.
  const isInTable = document.activeElement?.matches("aside > section");
  const action = COMMANDS[event.key] ?? (isInTable ? undefined : MOVES[event.key]);
  if (!action) return;
  event.preventDefault();
  action();
}

/** @type {(event: Event, selector: string) => ?HTMLElement} */
const under = (event, selector) => /** @type {Element} */ (event.target).closest(selector);

/** @type {(event: Event) => {line: number, pane?: Pane}} */
function pointedAt(event) {
  const row = under(event, ".row");
  return { line: Number(row?.dataset.line ?? 0), pane: state.panes.find(({ list }) => list.contains(row)) };
}

/** @type {(event: MouseEvent) => void} */
function onPointerMove(event) {
  const { line, pane } = pointedAt(event);
  pointAt(line, pane);
  showUses(under(event, "[data-name]")?.dataset.name);
}

/** @type {(event: MouseEvent) => void} */
function onClick(event) {
  const { line, pane } = pointedAt(event);
  if (line === 0 || !getSelection()?.isCollapsed) return;
  if (state.held && line === state.line) {
    release();
  } else {
    goTo(line, pane);
  }
}

/** @type {(severity: string) => Child} */
function countButton(severity) {
  const count = diagnostics.filter((each) => each.severity === severity).length;
  if (count === 0) return null;
  const made = button(() => goToDiagnostic(1, severity), say(count > 1 ? `{0} ${severity}s` : `1 ${severity}`, count));
  made.className = severity;
  return made;
}

/** @type {() => void} */
function installControls() {
  const { omitted } = program.report;
  fill(byId("counts"), countButton("error"), countButton("warning"),
    omitted > 0 && span("faint", say("{0} more are not shown", omitted)));
  fill(byId("tools"), ...TOOLS.map(({ key, face, title }) =>
    Object.assign(button(COMMANDS[key], face), { title: `${say(title)} (${key})`, ariaLabel: say(title) })));
  const guide = KEY_GUIDE.map(([keys, effect]) => element("tr", "",
    element("td", "", ...keys.split(" ").map((key) => element("kbd", "", key))),
    element("td", "", say(effect))));
  fill(help, heading(say("Keys")),
    element("p", "", say("Point at a line to light its counterparts. Click to hold it, and again to let go.")),
    element("table", "", ...guide),
    button(() => help.close(), say("Close")));

  const prefersDark = matchMedia("(prefers-color-scheme: dark)");
  setTheme(prefersDark.matches);
  prefersDark.addEventListener("change", () => setTheme(prefersDark.matches));
  addEventListener("keydown", onKey);
  addEventListener("mousemove", onPointerMove);
  addEventListener("click", onClick);
}

