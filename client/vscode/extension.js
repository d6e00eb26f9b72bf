// @ts-check

const vscode = require('vscode');
const { LanguageClient } = require('vscode-languageclient/node');

/** @type {LanguageClient | undefined} */
let client;

/**
 * @param {vscode.ExtensionContext} context
 * @returns {Promise<void>}
 */
async function activate(context) {
  const settings = vscode.workspace.getConfiguration('pasqal');
  const server = {
    command: settings.get('path', 'pasqal'),
    args: ['lsp', ...settings.get('flags', [])],
  };
  /** @type {{id: string}[]} */
  const languages = context.extension.packageJSON.contributes.languages;
  const documentSelector = languages.map(({ id }) => ({ language: id }));
  client = new LanguageClient('pasqal', 'pasqal', server, { documentSelector });
  await client.start();
}

/** @returns {Promise<void>} */
async function deactivate() {
  if (client?.isRunning()) {
    await client.stop();
  }
}

module.exports = { activate, deactivate };
