// The notation of a test's expectations in comments, which the test runner reads and the formatter must keep true.
import { LANGUAGES } from '../languages/registry.js';
import { commentMarks } from './notation.js';

const MARKS = Object.values(LANGUAGES).map(commentMarks);
const anyOf = (marks: string[]) => marks.map((mark) => mark.replace(/\W/g, '\\$&')).join('|');
const OPEN = anyOf(MARKS.flatMap(({ line, block }) => [line ?? [], block?.[0] ?? []].flat()));
const CLOSE = anyOf(MARKS.flatMap(({ block }) => block?.[1] ?? []));
const COMMENT = new RegExp(
  `(?:${OPEN}) (output|input|exit|error|warning|run-time error):(?: (.*?))??(?: (?:${CLOSE})[ \\t]*)?$`,
  'd',
);
const CODE = /(?<=^|, )([a-z]+(?:-[a-z]+)+)(?: at line (\d+))?(?=$|, )/dg;

export interface ExpectedDiagnostic {
  readonly code: string;
  /** The line that `at line` names, and where that number stands in the comment's own line. */
  readonly named: { readonly line: number; readonly start: number; readonly end: number } | undefined;
}

/** The expectation that ends a line of text, if any. */
export function expectationIn(text: string): { key: string; value: string; codes: ExpectedDiagnostic[] } | undefined {
  const found = COMMENT.exec(text);
  if (!found) return undefined;
  const [, key = '', value = ''] = found;
  const [offset = 0] = found.indices?.[2] ?? [];
  const entries = /error|warning/.test(key) ? value.matchAll(CODE) : [];
  const codes = Array.from(entries, ({ 1: code = '', 2: line, indices }) => {
    const place = indices?.[2];
    return { code, named: place && { line: Number(line), start: offset + place[0], end: offset + place[1] } };
  });
  return { key, value, codes };
}
