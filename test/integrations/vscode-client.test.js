// What the extension asks of VS Code's language client, with stand-ins for both. test/vscode drives the real ones.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { buildSync } from 'esbuild';
import { ROOT } from '../support/fixtures.js';

test('only a document that can be edited gets diagnostics', async () => {
  const [{ text }] = buildSync({
    entryPoints: [join(ROOT, 'editors/vscode/src/server.ts')],
    ...{ bundle: true, write: false, format: 'cjs', packages: 'external' },
    define: { LECTERN_LANGUAGES: '["kazm"]' },
  }).outputFiles;
  let options;
  class LanguageClient {
    constructor(...given) {
      options = given.at(-1);
    }
    start() {}
  }
  const isWritableFileSystem = (scheme) => ({ git: false, 'vscode-vfs': true })[scheme];
  const workspace = { fs: { isWritableFileSystem }, onDidChangeConfiguration() {} };
  const module = {};
  new Function('module', 'require', text)(module, () => ({ workspace, LanguageClient }));
  await module.exports.startServer({ subscriptions: [], asAbsolutePath: String });

  const isMarked = (scheme) => options.middleware.handleDiagnostics({ scheme }, ['error'], (_, all) => all.length > 0);
  const schemes = ['file', 'untitled', 'vscode-vfs', 'git', 'review'];
  assert.deepEqual(schemes.filter(isMarked), ['file', 'untitled', 'vscode-vfs']);
});
