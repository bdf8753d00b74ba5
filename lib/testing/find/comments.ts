// Reads the expectations in a program's comments. docs/students.md gives the notation.
import { expectationIn } from '../../editor/expectations.js';
import type { Diagnostic } from '../../source/diagnostic.js';
import type { Expectation, Outcome } from '../test-case.js';

/** A comment that only looks like an expectation, such as `// error: try again`, is passed over. */
export function readComments(source: string): { input: string; expected: Expectation | undefined } {
  const output: string[] = [];
  const diagnostics: string[] = [];
  let input = '';
  let exitCode: number | undefined;
  let outcome: Outcome = 'finished';
  for (const [index, text] of source.split(/\r\n?|\n/).entries()) {
    const { key, value = '', codes = [] } = expectationIn(text) ?? {};
    if (key === 'output') output.push(literal(value));
    else if (key === 'input') input += `${literal(value)}\n`;
    else if (key === 'exit') exitCode = /^\d+$/.test(value) ? Number(value) : exitCode;
    for (const { code, named } of codes) {
      diagnostics.push(`${named?.line ?? index + 1}: ${key} ${code}`);
      if (key !== 'warning') outcome = key === 'error' ? 'refused' : 'failed';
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
