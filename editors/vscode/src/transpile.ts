// The copy of the `transpile` command that the extension carries.
import type * as vscode from 'vscode';

/** Filled in by scripts/build.js. */
declare const LECTERN_LANGUAGES: string[];

/** VS Code's names for the languages are Lectern's. */
export const LANGUAGE_IDS = LECTERN_LANGUAGES;

/** How to start it with VS Code's own Node, so that users need none. */
export function transpile(context: vscode.ExtensionContext, ...words: string[]) {
  const args = [context.asAbsolutePath('bin/transpile.cjs'), ...words];
  return { command: process.execPath, args, env: { ELECTRON_RUN_AS_NODE: '1' } };
}
