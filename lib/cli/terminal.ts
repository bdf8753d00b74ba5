// The command's own output.
import { fstatSync } from 'node:fs';
import { $writeAll } from '../../runtime-js/descriptors.js';
import { $printable } from '../../runtime-js/printable.js';
import type { Diagnostic } from '../source/diagnostic.js';
import { render } from '../source/render.js';
import type { SourceFile } from '../source/source-file.js';
import { type CommandFailure, withFile } from './failure.js';

export function print(text: string): void {
  withFile('write', 'standard output', () => $writeAll(1, Buffer.from(text)));
}

/** Prints JSON, escaping the characters that JSON allows but a terminal would obey. */
export function printJson(json: string): void {
  const escaped = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  print(`${json.replace(/[\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g, escaped)}\n`);
}

export function showDiagnostics(diagnostics: readonly Diagnostic[], source: SourceFile): void {
  if (diagnostics.length === 0) return;
  const colour = !process.env.NO_COLOR && process.env.TERM !== 'dumb' && isTerminal(2);
  $writeAll(2, Buffer.from(diagnostics.map((diagnostic) => render(diagnostic, source, colour)).join('\n')));
}

export function showFailure({ message, hint }: CommandFailure): void {
  $writeAll(2, Buffer.from(`transpile: ${$printable(message)}\n${hint ? ` hint: ${$printable(hint)}\n` : ''}`));
}

export function isTerminal(descriptor: number): boolean {
  return fstatSync(descriptor).isCharacterDevice() && process.getBuiltinModule('node:tty').isatty(descriptor);
}
