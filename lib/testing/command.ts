// A compiler that is a shell command. It runs with the user's own rights: this is no sandbox.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { onExit } from 'signal-exit';
import { withFile } from '../source/failure.js';
import { neutralName, withoutExpectations } from './handout.js';
import { type Launch, runShell } from './shell.js';
import type { Answer, Compiler, Limits, Question } from './test-case.js';

const PLACEHOLDER = /\{(file|tmp)\}/;
/** A path that means itself to any shell, in quotes or not. */
const PLAIN = process.platform === 'win32' ? /^[\w.:~\\/-]+$/ : /^[\w./-]+$/;

/** With a `folder`, the command is a submission's and runs in there. */
export function commandCompiler(template: string, limits: Limits, folder?: string): Compiler {
  async function answer(question: Question): Promise<Answer> {
    const scratch = PLACEHOLDER.test(template) ? newScratch() : undefined;
    // The command must be ended first, or it could write there again.
    const forget = onExit(() => remove(scratch), { alwaysLast: true });
    try {
      const file = scratch && template.includes('{file}') ? copyInto(scratch, question) : undefined;
      return await ask(template, question, { file, tmp: scratch }, { ...limits, folder });
    } finally {
      forget();
      remove(scratch);
    }
  }
  return { name: '', takesTurns: folder !== undefined, declines: (question) => declines(template, question), answer };
}

export function declines(template: string, { input }: Question): string | undefined {
  const isTaken = input !== '' && !template.includes('{file}');
  return isTaken ? 'it has input, but without {file} the source takes standard input' : undefined;
}

/** Runs the command on a program that is in its place. The paths are as the command sees them. */
export async function ask(
  template: string,
  question: Question,
  { file, tmp }: { file: string | undefined; tmp: string | undefined },
  launch: Omit<Launch, 'variables' | 'input'>,
): Promise<Answer> {
  const variables = { LECTERN_FILE: file ?? '', LECTERN_TMP: tmp ?? '' };
  const command = template.replace(new RegExp(PLACEHOLDER, 'g'), (_, name) => {
    const variable = name === 'file' ? 'LECTERN_FILE' : 'LECTERN_TMP';
    if (PLAIN.test(variables[variable])) return variables[variable];
    return process.platform === 'win32' ? `"%${variable}%"` : `"$${variable}"`;
  });
  const input = template.includes('{file}') ? question.input : withoutExpectations(question);
  const result = await runShell(command, { ...launch, variables, input, seconds: question.seconds ?? launch.seconds });
  return file ? { ...result, errors: result.errors?.replaceAll(file, basename(question.path)) } : result;
}

function newScratch(): string {
  return withFile('write', tmpdir(), () => mkdtempSync(join(tmpdir(), 'lectern-')));
}

function remove(scratch: string | undefined): void {
  try {
    if (scratch) rmSync(scratch, { recursive: true, force: true });
  } catch {
    // What a command has made unremovable is left to the system's own cleaning.
  }
}

function copyInto(scratch: string, question: Question): string {
  const copy = join(scratch, 'source', neutralName(question));
  withFile('write', copy, () => {
    mkdirSync(join(scratch, 'source'));
    writeFileSync(copy, withoutExpectations(question));
  });
  return copy;
}
