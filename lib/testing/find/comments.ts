// Reads the expectations in a program's comments. docs/students.md gives the notation.
import { commentMarks } from '../../editor/notation.js';
import { LANGUAGES } from '../../languages/registry.js';
import type { Diagnostic } from '../../source/diagnostic.js';
import type { Expectation, Outcome } from '../test-case.js';

const MARKS = Object.values(LANGUAGES).map(commentMarks);
const anyOf = (marks: string[]) => marks.map((mark) => mark.replace(/\W/g, '\\$&')).join('|');
const OPEN = anyOf(MARKS.flatMap(({ line, block }) => [line ?? [], block?.[0] ?? []].flat()));
const CLOSE = anyOf(MARKS.flatMap(({ block }) => block?.[1] ?? []));
const COMMENT = new RegExp(
  `(?:${OPEN}) (output|input|exit|error|warning|run-time error):(?: (.*?))??(?: (?:${CLOSE}))?$`,
);
const CODE = /^([a-z]+(?:-[a-z]+)+)(?: at line (\d+))?$/;

/** A comment that only looks like an expectation, such as `// error: try again`, is passed over. */
export function readComments(source: string): { input: string; expected: Expectation | undefined } {
  const output: string[] = [];
  const diagnostics: string[] = [];
  let input = '';
  let exitCode: number | undefined;
  let outcome: Outcome = 'finished';
  for (const [index, text] of source.split(/\r\n?|\n/).entries()) {
    const [, key, value = ''] = COMMENT.exec(text) ?? [];
    if (key === 'output') output.push(literal(value));
    else if (key === 'input') input += `${literal(value)}\n`;
    else if (key === 'exit') exitCode = /^\d+$/.test(value) ? Number(value) : exitCode;
    else if (key) {
      for (const entry of value.split(', ')) {
        const [, code, line = index + 1] = CODE.exec(entry) ?? [];
        if (!code) continue;
        diagnostics.push(`${line}: ${key} ${code}`);
        if (key !== 'warning') outcome = key === 'error' ? 'refused' : 'failed';
      }
    }
  }
  if (output.length + diagnostics.length === 0 && exitCode === undefined) return { input, expected: undefined };
  const printed = outcome === 'refused' ? {} : { output: output.map((line) => `${line}\n`).join(''), byLines: true };
  return { input, expected: { from: 'its comments', outcome, ...printed, exitCode: exitCode ?? 0, diagnostics } };
}

/** A diagnostic in the terms of an expectation. */
export function summarise({ phase, severity, code, start }: Diagnostic): string {
  return `${start.line}: ${phase === 'run' ? 'run-time error' : severity} ${code}`;
}

/** Text in double quotes is read as JSON, so that it can hold trailing spaces and control characters. */
function literal(text: string): string {
  try {
    return /^".*"$/.test(text) ? JSON.parse(text) : text;
  } catch {
    return text;
  }
}
