// The program's text only ever becomes text nodes: nothing here parses markup.

/** @typedef {Node | string | null | undefined | false} Child */

/** Controls, and the invisible marks that reorder text. */
const UNPRINTABLE = /[\0-\x08\x0a-\x1f\x7f-\x9f\u061c\u200b-\u200f\u2028-\u202e\u2066-\u2069\ufeff]/g;

/** @type {(text: string) => string} */
function printable(text) {
  const code = (/** @type {string} */ character) => character.charCodeAt(0).toString(16).toUpperCase();
  return text.replace(UNPRINTABLE, (character) => `‹U+${code(character).padStart(4, "0")}›`);
}

/** @type {(parent: HTMLElement, ...children: Child[]) => HTMLElement} */
function fill(parent, ...children) {
  parent.replaceChildren();
  return extend(parent, children);
}

/** @type {(parent: HTMLElement, children: Child[]) => HTMLElement} */
function extend(parent, children) {
  for (const child of children) {
    if (child) parent.append(typeof child === "string" ? printable(child) : child);
  }
  return parent;
}

/** @type {(tag: string, classes?: string, ...children: Child[]) => HTMLElement} */
function element(tag, classes = "", ...children) {
  const made = document.createElement(tag);
  if (classes) made.className = classes;
  return extend(made, children);
}

/** @type {(classes: string, ...children: Child[]) => HTMLElement} */
const span = (classes, ...children) => element("span", classes, ...children);

/** @type {(title: string, detail?: string) => HTMLElement} */
const heading = (title, detail) => element("h2", "", title, detail && element("small", "", detail));

/** @type {(id: string) => HTMLElement} */
const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/** @type {(target: HTMLElement, name: string, value: string | number) => HTMLElement} */
function withVariable(target, name, value) {
  target.style.setProperty(`--${name}`, String(value));
  return target;
}

/** @type {(action: () => void, ...children: Child[]) => HTMLElement} */
function button(action, ...children) {
  const made = element("button", "", ...children);
  made.addEventListener("click", action);
  return made;
}

/** Moves a class to `targets` from the elements that last got it. */
class Marker {
  /** @type {Element[]} */
  #marked = [];

  /** @param {string} name */
  constructor(name) {
    this.name = name;
  }

  /** @param {Element[]} targets */
  moveTo(targets) {
    for (const each of this.#marked) each.classList.remove(this.name);
    for (const each of targets) each.classList.add(this.name);
    this.#marked = targets;
  }
}

