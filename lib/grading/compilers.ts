// A student's compiler: its build and its runs, in its own folder and in the sandbox.
import { chmodSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { spellStrayBytes } from '../files/decode.js';
import { ask, commandCompiler, declines } from '../testing/command.js';
import { neutralName, withoutExpectations } from '../testing/handout.js';
import { runShell } from '../testing/shell.js';
import type { Answer, Compiler, Limits, Question, Verdict } from '../testing/test-case.js';
import { type Cell, INSIDE, type Sandbox } from './sandbox/index.js';

/** A build may be wordy, and this many characters are kept of each end of its log. */
const MOST_BUILD_OUTPUT = 16 * 2 ** 20;
const LOG_KEPT = 4000;

export class Workplace {
  private readonly cell: Cell | undefined;

  /** `programs` is a new folder, for the program under test. */
  constructor(
    private readonly folder: string,
    private readonly programs: string,
    sandbox: Sandbox | undefined,
  ) {
    mkdirSync(programs);
    this.cell = sandbox?.cell(folder, programs);
  }

  /** Gives a verdict if it fails. */
  async build(command: string, seconds: number): Promise<Verdict | undefined> {
    const launch = { folder: this.folder, variables: {}, input: '', seconds, maxOutput: MOST_BUILD_OUTPUT };
    const merged = process.platform === 'win32' ? `(${command}) 2>&1` : `exec 2>&1\n${command}`;
    const {
      output,
      errors = '',
      exitCode,
      stopped,
    } = this.tidied(await runShell(merged, { ...launch, enclosure: this.cell }));
    this.cell?.settle();
    if (exitCode === 0 && !stopped) return undefined;
    const whole = (output + errors).trimEnd();
    const log = whole.length > 2 * LOG_KEPT ? `${whole.slice(0, LOG_KEPT)}\n…\n${whole.slice(-LOG_KEPT)}` : whole;
    const message = `did not build: ${stopped ? `it ${stopped.message}` : `exit code ${exitCode}`}`;
    // A copy, since a slice would keep the whole log alive.
    return { kind: 'not-built', message, log: Buffer.from(spellStrayBytes(log)).toString() };
  }

  compiler(template: string, limits: Limits): Compiler {
    const { cell, folder, programs } = this;
    if (!cell) return commandCompiler(template, limits, folder);
    const answer = async (question: Question) => {
      const name = neutralName(question);
      writeFileSync(join(programs, name), withoutExpectations(question));
      chmodSync(join(programs, name), 0o444);
      try {
        const paths = { file: `${INSIDE.program}/${name}`, tmp: INSIDE.tmp };
        return this.tidied(await ask(template, question, paths, { ...limits, folder: programs, enclosure: cell }));
      } finally {
        rmSync(join(programs, name));
      }
    };
    return { name: '', takesTurns: true, declines: (question) => declines(template, question), answer };
  }

  close(): void {
    this.cell?.release();
  }

  private tidied(answer: Answer): Answer {
    const message = this.cell?.tidy();
    return message ? { ...answer, stopped: { kind: 'limit', message } } : answer;
  }
}

/** Stands for a compiler that cannot be asked. It is skipped where the others are, so that all have one highest score. */
export function absentCompiler(template: string, { message }: Verdict): Compiler {
  const answer: Answer = { output: '', exitCode: 1, stopped: { kind: 'no-answer', message: `not run: ${message}` } };
  return { name: '', declines: (question) => declines(template, question), answer: async () => answer };
}
