// Helpers for the tests of `transpile test`.
import assert from 'node:assert/strict';
import { command } from './process.js';

/** The commands in these tests are written for a POSIX shell. */
export const POSIX = { skip: process.platform === 'win32' };

export const bkitMain = (body) => `Function: main\nBody:\n${body}\nEndBody.\n`;

/** Runs `transpile test` with time to spare, and gives its JSON report with the exit code. */
export function report(cwd, ...args) {
  const { status, stdout, stderr } = command(['test', '--reporter', 'json', '--timeout', '120', ...args], { cwd });
  assert.notEqual(status, 2, stderr);
  return { status, stderr, ...JSON.parse(stdout) };
}

/** Each test's name, with `passed`, `skipped` or the kind of its failure. */
export function verdicts({ tests }) {
  return Object.fromEntries(tests.map(({ name, status, failure }) => [name, failure?.kind ?? status]));
}
