// What the reporters share.
import { $printable } from '../../../runtime-js/values/printable.js';
import { count, harmlessJson } from '../../source/wording.js';
import { spelledSpaces } from '../difference.js';
import type { Account, Result, Sheet } from '../test-case.js';

export interface Report {
  readonly sheets: readonly Sheet[];
  /** Each sheet is a submission's. */
  readonly isClass: boolean;
  readonly seconds: number;
}

export interface Tally {
  tests: number;
  passed: number;
  failed: number;
  skipped: number;
}

export const NOTHING_EXPECTED = 'it ran, but nothing was expected of it';

export function tally(results: readonly Result[]): Tally {
  const counts = { tests: results.length, passed: 0, failed: 0, skipped: 0 };
  for (const { status } of results) counts[status]++;
  return counts;
}

export const allResults = ({ sheets }: Report): Result[] => sheets.flatMap(({ results }) => results);

export function summaryLine(results: readonly Result[]): string {
  const { tests, passed, failed, skipped } = tally(results);
  const idle = results.filter(({ nothingExpected }) => nothingExpected).length;
  return `${count(tests, 'test')}: ${passed} passed${idle > 0 ? ` (${idle} with nothing expected)` : ''}, ${failed} failed${skipped > 0 ? `, ${skipped} skipped` : ''}`;
}

/** Every result under a name that also tells its submission. */
export function namedResults({ sheets, isClass }: Report): { name: string; result: Result }[] {
  return sheets.flatMap(({ compiler, results }) =>
    results.map((result) => ({ name: `${isClass ? `${compiler.name}: ` : ''}${result.test.name}`, result })),
  );
}

export function indent(text: string, margin: string): string {
  return text.replace(/^(?=.)/gm, margin);
}

/** Keeps the lines and tabs of a text, and spells out every other control character. */
export function printableLines(text: string): string {
  return text.replace(/[^\n\t]+/g, $printable);
}

/** All that is known of a failure besides its message, as plain text that is safe for a terminal. */
export function details({ test, failure, shrunk, notShrunk }: Result): string {
  const parts = failure ? [...(test.point ? [`The test's point: ${test.point}`] : []), ...paragraphs(failure)] : [];
  if (notShrunk) parts.push(`Not shrunk: ${notShrunk}.`);
  if (shrunk) {
    const source = visible(shrunk.source);
    const size = `${count(source.split('\n').length, 'line')}${shrunk.unfinished ? ' when the time ran out' : ''}`;
    parts.push(
      `Shrunk to ${size}:\n${indent(source || '(an empty file)', '    ')}`,
      ...(shrunk.input ? [`with the input:\n${indent(shrunk.input.trimEnd(), '    ')}`] : []),
      ...(shrunk.failure.difference ? [] : [shrunk.failure.message]),
      ...paragraphs(shrunk.failure),
    );
  }
  return printableLines(parts.join('\n\n'));
}

/** A program in which white space may be the culprit is shown as a JSON string. */
function visible(source: string): string {
  const text = source.replace(/(?<=\S)\n+$/, '');
  return /^\s+$|[ \t]$/.test(text) ? spelledSpaces(JSON.stringify(source)) : spelledSpaces(text);
}

function paragraphs({ difference, errors, explanation }: Account): string[] {
  return [difference, errors && `The command said:\n${indent(errors, '    ')}`, explanation].flatMap(
    (part) => part || [],
  );
}

export const rounded = (seconds: number): number => Math.round(seconds * 1000) / 1000;

/** JSON in which nothing can steer a terminal. */
export function jsonText(value: unknown): string {
  return `${harmlessJson(JSON.stringify(value, null, 2))}\n`;
}
