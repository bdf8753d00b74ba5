// The notation of a test's expectations in comments, which the test runner reads and the formatter must keep true.
import { LANGUAGES } from '../languages/registry.js';
import { commentMarks } from './notation.js';

const MARKS = Object.values(LANGUAGES).map(commentMarks);
const anyOf = (marks: string[]) => marks.map((mark) => mark.replace(/\W/g, '\\$&')).join('|');
const OPEN = anyOf(MARKS.flatMap(({ line, block }) => [line ?? [], block?.[0] ?? []].flat()));
const CLOSE = anyOf(MARKS.flatMap(({ block }) => block?.[1] ?? []));
const BLOCK_OPENS = MARKS.flatMap(({ block }) => block?.[0] ?? []);
const KEYS = 'output|input|exit(?: code| status)?|error|warning|run[- ]?time[- ]error';
/** What other test runners, and people, write for `output` and `input`. The test runner refuses them. */
const OTHER_KEYS = 'expect(?:s|ed)?(?:[- ]output)?|outputs|ouput|stdout|stdin|prints';
const COMMENT = new RegExp(`(${OPEN})[/#*]?[ \\t]{0,40}(${KEYS}|${OTHER_KEYS})[ \\t]{0,4}:[ \\t]?(.*)$`, 'di');
const END = new RegExp(` ?(?:${CLOSE})[ \\t]*$`);
const CODE = /(?<=^|,)\s{0,4}([a-z]+(?:-[a-z]+)+)(?: at line (\d+))?\s*(?=$|,)/dgi;

export interface ExpectedDiagnostic {
  readonly code: string;
  /** The line that `at line` names, and where that number stands in the comment's own line. */
  readonly named: { readonly line: number; readonly start: number; readonly end: number } | undefined;
}

/** The expectation that ends a line of text, if any. Letter case and spacing are free, and the key is in its plain form. */
export function expectationIn(text: string): { key: string; value: string; codes: ExpectedDiagnostic[] } | undefined {
  const found = COMMENT.exec(text);
  if (!found) return undefined;
  const [, open = '', written = '', rest = ''] = found;
  if (isInString(text.slice(0, found.index), rest)) return undefined;
  const key = written
    .toLowerCase()
    .replace(/^run.*/, 'run-time error')
    .replace(/^exit.*/, 'exit');
  const value = BLOCK_OPENS.includes(open) ? rest.replace(END, '') : rest;
  const [offset = 0] = found.indices?.[3] ?? [];
  const entries = /error|warning/.test(key) ? value.matchAll(CODE) : [];
  const codes = Array.from(entries, ({ 1: code = '', 2: line, indices }) => {
    const place = indices?.[2];
    const named = place && { line: Number(line), start: offset + place[0], end: offset + place[1] };
    return { code: code.toLowerCase(), named };
  });
  return { key, value, codes };
}

/** As in `print("# Output: ");`, which ends like a statement. */
function isInString(before: string, after: string): boolean {
  return (before.replace(/\\.|'"/g, '').match(/"/g)?.length ?? 0) % 2 === 1 && /".*[;)]\s*$/.test(after);
}
