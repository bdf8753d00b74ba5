// Shows where two texts part: the lines around the first difference, and a mark under its first character.
import { $printable } from '../../runtime-js/values/printable.js';
import { width } from '../source/render.js';
import { count } from '../source/wording.js';

const CONTEXT = 2;
const MOST_LINES = 6;
/** Characters shown of a line, and how many of them stand before the difference. */
const WINDOW = 100;
const LEAD = 50;

export function commonPrefix(a: ArrayLike<string>, b: ArrayLike<string>): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}

/** Lines that start with `-` are expected, and those with `+` were given. The text is safe for a terminal. */
export function difference(expected: string, actual: string): string {
  const [due, given] = [expected, actual].map((text) => (text === '' ? [] : text.split('\n'))) as [string[], string[]];
  if (due.length <= 1 && given.length <= 1) return pair('expected: ', expected, 'actual:   ', actual).join('\n');
  const first = commonPrefix(due, given);
  const sameAtEnd = commonPrefix(due.slice(first).reverse(), given.slice(first).reverse());
  const missing = due.slice(first, due.length - sameAtEnd);
  const extra = given.slice(first, given.length - sameAtEnd);
  const gutter = String(first + MOST_LINES + CONTEXT).length;
  const label = (sign: string, index: number) => `${sign} ${String(index + 1).padStart(gutter)} | `;
  const rows = (sign: string, lines: string[], from: number) =>
    lines.map((line, n) => label(sign, from + n) + (sign === ' ' ? excerpt(line, 0) : marked(line, 0)));
  const cut = (sign: string, lines: string[]) => [
    ...rows(sign, lines.slice(0, MOST_LINES), first),
    ...(lines.length > MOST_LINES ? [`${sign} and ${count(lines.length - MOST_LINES, 'more line')}`] : []),
  ];

  const start = Math.max(0, first - CONTEXT);
  const shown = ['- expected, + actual', ...rows(' ', due.slice(start, first), start)];
  if (missing.length !== extra.length) return [...shown, ...cut('-', missing), ...cut('+', extra)].join('\n');
  const wrong = missing.flatMap((line, n) => (line === extra[n] ? [] : [first + n]));
  for (const n of wrong.slice(0, MOST_LINES / 2)) {
    shown.push(...pair(label('-', n), due[n] ?? '', label('+', n), given[n] ?? ''));
  }
  if (wrong.length > MOST_LINES / 2) shown.push(`and ${count(wrong.length - MOST_LINES / 2, 'more wrong line')}`);
  return shown.join('\n');
}

function pair(dueLabel: string, due: string, givenLabel: string, given: string): string[] {
  const column = commonPrefix(due, given);
  const from = Math.max(due.length, given.length) > WINDOW ? Math.max(0, column - LEAD) : 0;
  const lines = [dueLabel + marked(due, from), givenLabel + marked(given, from)];
  if (column === 0) return lines;
  return [...lines, `${' '.repeat(givenLabel.length + width(excerpt(due.slice(0, column), from)))}^`];
}

/** Spells out the spaces that look like the plain one, such as a no-break space. */
export function spelledSpaces(text: string): string {
  return text.replace(/[^\P{Zs} ]/gu, (space) => `\\u{${space.charCodeAt(0).toString(16).toUpperCase()}}`);
}

function excerpt(line: string, from: number): string {
  const shown = spelledSpaces($printable(line.slice(from, from + WINDOW)));
  return `${from > 0 ? '…' : ''}${shown}${line.length > from + WINDOW ? '…' : ''}`;
}

/** Makes an empty line, and spaces at the end of one, visible. */
function marked(line: string, from: number): string {
  const shown = excerpt(line, from);
  return shown === '' ? '(empty)' : shown.trimEnd().padEnd(shown.length, '·');
}
