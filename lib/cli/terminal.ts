// The command's own output.
import { $isTerminal, $writeAll } from '../../runtime-js/io/descriptors.js';
import { $printable } from '../../runtime-js/values/printable.js';
import type { Diagnostic, Note } from '../source/diagnostic.js';
import { type CommandFailure, withFile } from '../source/failure.js';
import { render, renderNote } from '../source/render.js';
import type { SourceFile } from '../source/source-file.js';
import { harmlessJson } from '../source/wording.js';

const BATCH_SIZE = 64 * 1024;

/** Gives false if the reader has gone. */
export function print(text: string | Uint8Array): boolean {
  return withFile('write', 'standard output', () => $writeAll(1, Buffer.from(text)));
}

/** Prints a listing that may be too long to hold, for as long as it has a reader. */
export function printAll(pieces: Iterable<string>): void {
  let batch = '';
  for (const piece of pieces) {
    batch += piece;
    if (batch.length < BATCH_SIZE) continue;
    if (!print(batch)) return;
    batch = '';
  }
  print(batch);
}

export function printJson(json: string): void {
  print(`${harmlessJson(json)}\n`);
}

/** Prints a JSON array with one item on each line. */
export function printJsonArray(items: Iterable<unknown>): void {
  function* pieces() {
    let count = 0;
    yield '[';
    for (const item of items) yield `${count++ === 0 ? '' : ','}\n  ${harmlessJson(JSON.stringify(item))}`;
    yield count === 0 ? ']\n' : '\n]\n';
  }
  printAll(pieces());
}

export function hasColour(descriptor: 1 | 2): boolean {
  return !process.env.NO_COLOR && process.env.TERM !== 'dumb' && $isTerminal(descriptor);
}

export function showDiagnostics(diagnostics: readonly Diagnostic[], source: SourceFile): void {
  if (diagnostics.length === 0) return;
  const colour = hasColour(2);
  $writeAll(2, Buffer.from(diagnostics.map((diagnostic) => render(diagnostic, source, colour)).join('\n')));
}

/** More about the diagnostic that was shown last. */
export function showNotes(notes: readonly Note[]): void {
  $writeAll(2, Buffer.from(notes.map((note) => `${renderNote(note, hasColour(2))}\n`).join('')));
}

export function showFailure({ message, hint }: CommandFailure): void {
  $writeAll(2, Buffer.from(`transpile: ${$printable(message)}\n${hint ? ` hint: ${$printable(hint)}\n` : ''}`));
}

/** A line for the user that is no part of the command's result. */
export function showRemark(text: string): void {
  $writeAll(2, Buffer.from(`transpile: ${$printable(text)}\n`));
}
