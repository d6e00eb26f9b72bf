// Which panes are on show, and which line is lit in them.

/** @typedef {{id: string, title: string, panes: (() => Pane)[]}} View */

/** Panes are built when they are first shown. @type {(build: () => Pane) => () => Pane} */
function once(build) {
  /** @type {Pane | undefined} */
  let pane;
  return () => (pane ??= build());
}

/** Those that this program has something to show in. @type {() => View[]} */
function listViews() {
  const quads = levels.map((_, level) => once(() => quadsPane(level)));
  const code = levels.map((_, level) => once(() => codePane(level)));
  /** @type {(level: number, title: string) => View} */
  const translation = (level, title) => ({
    id: `O${level}`,
    title,
    panes: [...(hasQuads ? [quads[level]] : []), ...(hasCode ? [code[level]] : [])],
  });
  const list = [{ id: "syntax", title: say("Syntax"), panes: [once(tokensPane), once(treePane)] }];
  if (quadsDiffer || codeDiffers) {
    list.push(translation(0, "-O0"), translation(1, "-O1"));
  } else if (hasQuads || hasCode) {
    list.push(translation(0, say("Translation")));
  }
  if (quadsDiffer) list.push({ id: "quads", title: say("Compare quadruples"), panes: quads });
  if (codeDiffers) list.push({ id: "code", title: say("Compare code"), panes: code });
  return list;
}

const views = listViews();
const viewButtons = views.map((view) => button(() => showView(view), view.title));
const source = sourcePane();
const uses = new Marker("named");

const state = {
  view: views[0],
  panes: [source],
  /** 0 for none. */
  line: 0,
  /** A held line stays lit while the pointer moves. */
  held: false,
  scope: -1,
  /** The place of the declaration whose uses are marked. @type {string | undefined} */
  name: undefined,
};

/** The address then leads back to what is on show. @type {() => void} */
function rememberPlace() {
  const place = `#view=${state.view.id}${state.held ? `&line=${state.line}` : ""}`;
  try {
    history.replaceState(null, "", place);
  } catch {
    // Safari limits how often, and a sandboxed frame has no history.
  }
}

/** @type {(except?: Pane) => void} */
function revealLine(except) {
  for (const pane of state.panes) {
    if (pane !== except) pane.reveal(state.line);
  }
}

/** @type {(view: View) => void} */
function showView(view) {
  const focused = state.panes.findIndex(({ list }) => list === document.activeElement);
  for (const pane of state.panes.slice(1)) pane.element.remove();
  state.view = view;
  state.panes = [source, ...view.panes.map((build) => build())];
  for (const pane of state.panes) {
    if (!pane.element.isConnected) byId("panes").append(pane.element);
    pane.light(state.line);
  }
  for (const [index, made] of viewButtons.entries()) {
    made.setAttribute("aria-pressed", String(views[index] === view));
  }
  if (focused > 0) (state.panes[focused] ?? source).list.focus({ preventScroll: true });
  revealLine();
  rememberPlace();
}

/** @type {(index: number) => void} */
function selectScope(index) {
  if (index === state.scope || !scopes[index]) return;
  state.scope = index;
  showScope(index);
  if (!byId("sizes").hidden) showSizes(scopes[index]);
}

/** `origin` is the pane that the user is in, which must not move. @type {(line: number, origin?: Pane) => void} */
function lightLine(line, origin) {
  state.line = line;
  for (const pane of state.panes) pane.light(line);
  revealLine(origin);
  selectScope(scopeAt(line));
}

/** @type {(line: number, origin?: Pane) => void} */
function pointAt(line, origin) {
  for (const pane of state.panes) pane.hint(state.held ? line : 0);
  if (!state.held && line !== 0 && line !== state.line) lightLine(line, origin);
}

/** @type {(line: number, origin?: Pane) => void} */
function goTo(line, origin) {
  state.held = true;
  lightLine(line, origin);
  rememberPlace();
}

/** @type {() => void} */
function release() {
  state.held = false;
  state.line = 0;
  for (const pane of state.panes) pane.light(0);
  rememberPlace();
}

/** Goes to the first line that it has code for, if it has any. @type {(index: number) => void} */
function goToScope(index) {
  if (!scopes[index]) return;
  const translated = levels[0]?.quads.scopes.find(({ name }) => name === scopes[index].name);
  goTo(existingLine(translated?.quads[0]?.line ?? program.file.extents[index].line));
  selectScope(index);
}

/** @type {(name?: string) => void} */
function showUses(name) {
  if (name === state.name) return;
  state.name = name;
  uses.moveTo(name ? Array.from(document.querySelectorAll(`[data-name="${name}"]`)) : []);
}

