// The part of `transpile test` that grades: a class's submissions, or one student's program.
import { basename, dirname, join } from 'node:path';
import { readOrdinary } from '../files/read.js';
import { entriesOf, statsOf } from '../files/walk.js';
import { gradeProgram, type ProgramTask } from '../grading/class.js';
import { gradeExport, type Listener } from '../grading/index.js';
import { findPairs, programExaminer } from '../grading/programs.js';
import { LANGUAGE_NAMES, type LanguageName } from '../languages/registry.js';
import { languageOfFilename } from '../pipeline/recognize.js';
import { CommandFailure } from '../source/failure.js';
import { alternatives, count } from '../source/wording.js';
import { NO_COMMAND } from '../testing/run.js';
import type { Budget } from '../testing/shrink/failures.js';
import type { Settings, Sheet, TestCase } from '../testing/test-case.js';
import { GRADING_DEFAULTS as DEFAULTS, type GradingFlags } from './grading-flags.js';
import type { Progress } from './progress.js';
import { showRemark } from './terminal.js';

export async function grade(
  flags: GradingFlags,
  settings: Settings & { readonly maxMemory: number },
  { find, shrinking, progress }: { find(): TestCase[]; shrinking: Budget | undefined; progress: Progress },
): Promise<readonly Sheet[]> {
  const { '--submissions': submissions, '--with': command = '', '--gradebook': gradebook } = flags;
  const program = flags['--program'] === undefined ? undefined : programTask(flags['--program'], flags['--lang']);
  const tests = program ? findPairs(flags._, program.language) : find();
  if (submissions === undefined) return program ? [await gradeOne(tests, program, settings)] : [];

  const remark = (text: string) => {
    progress.clear();
    showRemark(text);
  };
  const listener: Listener = {
    opened(size) {
      if (flags['--reporter'] === 'gradescope' && size > 1) {
        const reason = `a report for Gradescope is one student's, and ${submissions} has ${size} submissions`;
        throw new CommandFailure(reason, "for a class's marks, give -o DIR or --reporter csv");
      }
      if (flags['--no-sandbox'] && !program)
        remark(`running ${count(size, 'submission')} with your own rights: commands are not sandboxed`);
    },
    progressed: (done, size) => progress.show(`${done} of ${count(size, 'submission')}`),
    remark,
  };
  const bounds = { maxMemory: settings.maxMemory, maxDisk: flags['--max-disk'] ?? DEFAULTS.maxDisk };
  const buildSeconds = flags['--build-timeout'] ?? DEFAULTS.buildSeconds;
  return gradeExport(
    {
      submissions,
      tests,
      testPaths: flags._,
      settings,
      task: program ?? { command, build: flags['--build'], buildSeconds, shrinking },
      mostBytes: (flags['--max-unpacked'] ?? DEFAULTS.maxUnpacked) * 2 ** 20,
      // A program has no access to its host.
      sandbox: program || flags['--no-sandbox'] ? undefined : { ...bounds, exposed: flags['--expose'] ?? [] },
      output: flags['--output'],
      gradebook: gradebook === undefined ? undefined : { path: gradebook, column: flags['--gradebook-column'] },
    },
    listener,
  );
}

function programTask(program: string, flag: LanguageName | undefined): ProgramTask {
  const language = flag ?? languageOfFilename(program);
  if (language) return { program: program.replace(/^\.\//, ''), language };
  throw new CommandFailure(
    `cannot tell the language of ${program}`,
    `name it with --lang: ${alternatives(LANGUAGE_NAMES)}`,
  );
}

async function gradeOne(
  tests: readonly TestCase[],
  { program, language }: ProgramTask,
  settings: Settings,
): Promise<Sheet> {
  const path = inAnyCase(program);
  readOrdinary(path);
  return {
    compiler: NO_COMMAND,
    ...(await gradeProgram(tests, programExaminer(path, basename(path), language, settings))),
  };
}

function inAnyCase(path: string): string {
  if (statsOf(path) || !statsOf(dirname(path))?.isDirectory()) return path;
  const found = entriesOf(dirname(path)).find(({ name }) => name.toLowerCase() === basename(path).toLowerCase());
  return found ? join(dirname(path), found.name) : path;
}
