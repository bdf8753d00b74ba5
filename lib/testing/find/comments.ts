// Reads the expectations in a program's comments. docs/students.md gives the notation.
import { expectationIn } from '../../editor/expectations.js';
import type { Diagnostic } from '../../source/diagnostic.js';
import type { Expectation, Outcome } from '../test-case.js';
import { DIAGNOSTIC_CODES } from './codes.js';

export interface Comments {
  readonly input: string;
  readonly expected: Expectation | undefined;
  /** What is wrong with the first comment that is meant as an expectation, but cannot be read as one. */
  readonly nearMiss: string | undefined;
}

/** A comment that is plainly prose, such as `// error: try again`, is passed over. */
export function readComments(source: string): Comments {
  const output: string[] = [];
  const diagnostics: string[] = [];
  let input = '';
  let exitCode: number | undefined;
  let outcome: Outcome = 'finished';
  let nearMiss: string | undefined;
  let otherKey: string | undefined;
  for (const [index, text] of source.split(/\r\n?|\n/).entries()) {
    const { key, value = '', codes = [] } = expectationIn(text) ?? {};
    if (!key) continue;
    const miss = (advice: string | undefined) =>
      advice && `on line ${index + 1}, \`${key}: ${value.trim()}\` is no expectation; ${advice}`;
    if (key === 'output') output.push(literal(value));
    else if (key === 'input') input += `${literal(value)}\n`;
    else if (key === 'exit' && /^\d+$/.test(value.trim())) exitCode = Number(value);
    else if (key === 'exit') nearMiss ??= miss(/\d/.test(value) ? 'write a number alone, as in `exit: 3`' : undefined);
    else if (!/error|warning/.test(key)) otherKey ??= miss(`write \`${key === 'stdin' ? 'input' : 'output'}:\``);
    else if (codes.length < value.split(',').length) nearMiss ??= miss(adviceOnCode(key, value, codes));
    for (const { code, named } of codes) {
      diagnostics.push(`${named?.line ?? index + 1}: ${key} ${code}`);
      if (key !== 'warning') outcome = key === 'error' ? 'refused' : 'failed';
    }
  }
  if (output.length + diagnostics.length === 0 && exitCode === undefined) {
    return { input, expected: undefined, nearMiss: nearMiss ?? otherKey };
  }
  const printed = outcome === 'refused' ? {} : { output: output.map((line) => `${line}\n`).join(''), byLines: true };
  const expected = { from: 'its comments', outcome, ...printed, exitCode: exitCode ?? 0, diagnostics };
  return { input, expected, nearMiss };
}

/** For words that start with a code, however they are joined. No one writes `run-time error:` as prose. */
function adviceOnCode(key: string, value: string, read: readonly { code: string }[]): string | undefined {
  const entries = value.split(',').map(
    (entry) =>
      `${entry
        .toLowerCase()
        .match(/[a-z]+/g)
        ?.join('-')}-`,
  );
  const meant = DIAGNOSTIC_CODES.find(
    (code) => entries.some((entry) => entry.startsWith(`${code}-`)) && !read.some((found) => found.code === code),
  );
  if (meant) return `write \`${key}: ${meant}\``;
  return key === 'run-time error' && read.length === 0
    ? `give its code, as in \`${key}: division-by-zero\``
    : undefined;
}

/** A diagnostic in the terms of an expectation. */
export function summarise({ phase, severity, code, start }: Diagnostic): string {
  return `${start.line}: ${phase === 'run' ? 'run-time error' : severity} ${code}`;
}

/** Text in double quotes is read as JSON, so that it can hold trailing spaces and control characters. */
function literal(text: string): string {
  try {
    return /^".*"$/.test(text.trim()) ? JSON.parse(text) : text;
  } catch {
    return text;
  }
}
