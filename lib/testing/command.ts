// A compiler that is a shell command. It runs with the user's own rights: this is no sandbox.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { onExit } from 'signal-exit';
import { withFile } from '../source/failure.js';
import { runShell } from './shell.js';
import type { Answer, Compiler, Limits, Question } from './test-case.js';

const PLACEHOLDER = /\{(file|tmp)\}/g;
/** A path that means itself to any shell, in quotes or not. */
const PLAIN = process.platform === 'win32' ? /^[\w.:~\\/-]+$/ : /^[\w./-]+$/;
const QUOTED = /\\.|'[^']*'|"(?:\\.|[^"\\])*"|`[^`]*`/gs;

/** With a `folder`, the command is a submission's and runs in there. */
export function commandCompiler(template: string, limits: Limits, folder?: string): Compiler {
  const takesFile = template.includes('{file}');
  // What stands in quotes may be code for another shell or interpreter, and on Windows nothing quotes every name.
  const mayBeCode =
    process.platform === 'win32' ||
    /\beval\b/.test(template) ||
    (template.match(QUOTED) ?? []).join().includes('{file}');

  async function answer(question: Question): Promise<Answer> {
    const original = resolve(question.path);
    // A submission gets a copy, with no expected file beside it, and nothing that another submission wrote there.
    const needsCopy = takesFile && (question.edited || folder !== undefined || (mayBeCode && !PLAIN.test(original)));
    const scratch = needsCopy || template.includes('{tmp}') ? newScratch() : undefined;
    // The command must be ended first, or it could write there again.
    const forget = onExit(() => remove(scratch), { alwaysLast: true });
    try {
      const file = scratch && needsCopy ? copyInto(scratch, question) : original;
      const paths = { LECTERN_FILE: file, LECTERN_TMP: scratch ?? '' };
      const command = template.replace(PLACEHOLDER, (_, name) => {
        const variable = name === 'file' ? 'LECTERN_FILE' : 'LECTERN_TMP';
        if (PLAIN.test(paths[variable])) return paths[variable];
        return process.platform === 'win32' ? `"%${variable}%"` : `"$${variable}"`;
      });
      const input = takesFile ? question.input : question.source;
      const result = await runShell(command, {
        folder,
        variables: paths,
        input,
        ...limits,
        seconds: question.seconds ?? limits.seconds,
      });
      return { ...result, errors: result.errors?.replaceAll(file, basename(question.path)) };
    } finally {
      forget();
      remove(scratch);
    }
  }

  return {
    name: folder === undefined ? '' : basename(folder),
    takesTurns: folder !== undefined,
    declines: ({ input }) =>
      input !== '' && !takesFile ? 'it has input, but without {file} the source takes standard input' : undefined,
    answer,
  };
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

function copyInto(scratch: string, { path, source }: Question): string {
  const name = basename(path).replace(/[^\w.-]/g, '_');
  const copy = join(scratch, 'source', name);
  withFile('write', copy, () => {
    mkdirSync(join(scratch, 'source'));
    writeFileSync(copy, source);
  });
  return copy;
}
