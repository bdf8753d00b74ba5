// Changes to a program's text.
import type { TextEdit } from '../../source/edits.js';
import type { Span } from '../../source/span.js';
import type { Outline } from './outline.js';

/** One idea, as several ways to write it. Only the first that gives a usable program is tried. */
export type Move = Iterable<readonly TextEdit[]>;

/** Gives its moves unmade, as most are never reached before one succeeds. */
export type Pass = (outline: Outline) => (() => Move)[];

export const replacing = ({ start, end }: Span, text: string): TextEdit => ({ start, end, text });

const lineStart = (text: string, offset: number) => (offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1);

/** Takes the stretch out, with its lines if it has them to itself, and else with the spaces on one side. */
export function cutting(text: string, { start, end }: Span): TextEdit {
  const from = lineStart(text, start);
  const before = text.slice(from, start);
  const [after = '', spaces = '', newline] = /^([ \t]*)(\n|$)?/.exec(text.slice(end, end + 200)) ?? [];
  if (before.trim() !== '') return { start: from + before.trimEnd().length, end, text: '' };
  return newline === undefined
    ? { start, end: end + spaces.length, text: '' }
    : { start: from, end: end + after.length, text: '' };
}

export function marginAt(text: string, offset: number): string {
  return /^[ \t]*/.exec(text.slice(lineStart(text, offset), offset))?.[0] ?? '';
}

/** A piece that stood at one offset, indented for another. */
export function moved(text: string, piece: string, from: number, to: number): string {
  return piece.replaceAll(`\n${marginAt(text, from)}`, `\n${marginAt(text, to)}`);
}

/** The whole, its halves, its quarters and so on down to single items, each from the back. */
export function stretches(length: number): [from: number, to: number][] {
  const found: [number, number][] = [];
  for (let size = length; size > 0; size = size > 1 ? Math.ceil(size / 2) : 0) {
    for (let to = length; to > 0; to -= size) found.push([Math.max(0, to - size), to]);
  }
  return found;
}
