// Drives `transpile lsp` as an editor would.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { createProtocolConnection } from 'vscode-languageserver/node';

const BIN = fileURLToPath(new URL('../../bin/transpile.cjs', import.meta.url));

/** @typedef {import('vscode-languageserver/node').Diagnostic} Diagnostic */

export class Client {
  #version = 0;
  /** @type {Map<string, (published: { version?: number, diagnostics: Diagnostic[] }) => void>} */
  #listeners = new Map();

  constructor(bin = BIN) {
    this.child = spawn(process.execPath, [bin, 'lsp', '--stdio'], { stdio: ['pipe', 'pipe', 'inherit'] });
    this.connection = createProtocolConnection(this.child.stdout, this.child.stdin);
    this.ended = once(this.child, 'exit');
  }

  /** @param {object} [parameters] for `initialize` */
  async start(parameters) {
    this.connection.onNotification('textDocument/publishDiagnostics', (published) => {
      this.#listeners.get(published.uri)?.(published);
    });
    this.connection.listen();
    const answer = await this.connection.sendRequest('initialize', { capabilities: {}, ...parameters });
    await this.connection.sendNotification('initialized', {});
    return answer;
  }

  /**
   * This and the next two give the diagnostics that follow.
   * @param {string} uri
   * @param {string} text
   */
  open(uri, text, languageId = '') {
    return this.#tell('didOpen', { uri, languageId, text, version: ++this.#version });
  }

  /** @param {string} uri @param {object[]} contentChanges */
  change(uri, ...contentChanges) {
    return this.#tell('didChange', { uri, version: ++this.#version }, { contentChanges });
  }

  /** @param {string} uri */
  close(uri) {
    return this.#tell('didClose', { uri });
  }

  /** @param {string} method @param {string} uri @param {object} [parameters] */
  ask(method, uri, parameters) {
    return this.connection.sendRequest(`textDocument/${method}`, { textDocument: { uri }, ...parameters });
  }

  /** Gives the exit code. */
  async stop() {
    await this.connection.sendRequest('shutdown');
    await this.connection.sendNotification('exit');
    const [code] = await this.ended;
    this.connection.dispose();
    return code;
  }

  /**
   * @param {string} method
   * @param {{ uri: string, version?: number, [field: string]: unknown }} textDocument
   * @param {object} [more]
   * @returns {Promise<Diagnostic[]>}
   */
  #tell(method, textDocument, more) {
    return new Promise((resolve, reject) => {
      this.#listeners.set(textDocument.uri, ({ version, diagnostics }) => {
        if (version === textDocument.version) resolve(diagnostics);
      });
      this.connection.sendNotification(`textDocument/${method}`, { textDocument, ...more }).catch(reject);
    });
  }
}
