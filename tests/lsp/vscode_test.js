// Activates the unpacked extension, with the client library that it carries and the real server.
// VS Code itself is a stand-in that accepts any call.

const assert = require('node:assert');
const fs = require('node:fs');
const Module = require('node:module');
const path = require('node:path');

const folder = process.argv[2];
const manifest = require(path.join(folder, 'package.json'));

const languages = manifest.contributes.languages;
for (const entry of fs.readdirSync('src/lang', { withFileTypes: true })) {
  assert(!entry.isDirectory() || languages.some(({ id }) => id === entry.name), entry.name);
}
for (const { configuration } of languages) {
  assert(require(path.join(folder, configuration)).comments, configuration);
}

function anything(known = {}) {
  const members = { then: undefined, [Symbol.iterator]: [][Symbol.iterator].bind([]), ...known };
  const proxy = new Proxy(function () {}, {
    get: (target, key) => {
      if (key in members) return members[key];
      if (key === Symbol.toPrimitive) return () => '';
      return key === 'prototype' ? target.prototype : anything();
    },
    apply: () => anything(),
    construct: (_target, _arguments, made) => (made === proxy ? anything() : Object.create(made.prototype)),
  });
  return proxy;
}

const settings = manifest.contributes.configuration.properties;
let hoverSelector;
const vscode = anything({
  version: manifest.engines.vscode.replace('^', ''),
  env: anything({ language: 'en', appName: 'stand-in' }),
  workspace: anything({
    workspaceFolders: undefined,
    rootPath: undefined,
    getConfiguration: (section) => ({
      get: (key, fallback) => settings[`${section}.${key}`]?.default ?? fallback,
    }),
  }),
  languages: anything({
    registerHoverProvider: (selector) => {
      hoverSelector = selector;
      return anything();
    },
  }),
});
const load = Module._load;
Module._load = (name, ...rest) => (name === 'vscode' ? vscode : load(name, ...rest));

async function main() {
  const extension = require(path.join(folder, manifest.main));
  await extension.activate({ extension: { packageJSON: manifest } });
  // The library registers a provider only once the server has said that it has the feature.
  assert.deepStrictEqual(hoverSelector.map(({ language }) => language), languages.map(({ id }) => id));
  await extension.deactivate();
  process.exit(0);
}

process.exitCode = 1;
main();
