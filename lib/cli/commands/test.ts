import { availableParallelism } from 'node:os';
import { STAGES } from '../../course/stages.js';
import { writeFiles } from '../../files/write.js';
import { LONGEST_TEXT } from '../../run/index.js';
import { CommandFailure } from '../../source/failure.js';
import { count } from '../../source/wording.js';
import { commandCompiler } from '../../testing/command.js';
import { findTests } from '../../testing/find/index.js';
import { kitCompiler } from '../../testing/kit.js';
import { allResults, tally } from '../../testing/reporters/common.js';
import { REPORTERS, type ReporterName } from '../../testing/reporters/index.js';
import { NO_COMMAND, runTests } from '../../testing/run.js';
import { type Budget, shrinkFailures } from '../../testing/shrink/failures.js';
import type { Settings, Sheet, TestCase } from '../../testing/test-case.js';
import { outdatedFiles } from '../../testing/update.js';
import type { Watched } from '../command.js';
import { choice, languageFlag, parseFlags, rangeFlag, USAGE_HINT } from '../flags.js';
import { GRADING_FLAGS, GRADING_OPTIONS, once, refuseGradingContradictions } from '../grading-flags.js';
import { LIMIT_FLAGS, positiveFlag } from '../limit-flags.js';
import { Progress } from '../progress.js';
import { hasColour, print, showRemark } from '../terminal.js';
import { watchedByTests } from '../watch/tests.js';

const DEFAULTS = { seconds: 10, maxOutput: 2 ** 20, maxMemory: 1024, shrinkSeconds: 60 };
/** The longest that a timer can wait. */
const MOST_SECONDS = 2_000_000;

export const FLAGS = {
  '--with': String,
  '--kit': String,
  '--stage': (value: string) => choice('--stage', value, STAGES),
  '--lang': languageFlag,
  '--shrink': Boolean,
  '--max-shrinks': rangeFlag('--max-shrinks', 1, 1_000_000),
  '--shrink-time': positiveFlag('--shrink-time', 'seconds'),
  '--refusal-code': rangeFlag('--refusal-code', 1, 125),
  '--reporter': once((value) => choice('--reporter', value, Object.keys(REPORTERS) as ReporterName[])),
  '--exact': Boolean,
  '--update': Boolean,
  '--jobs': rangeFlag('--jobs', 1, 1024),
  '--watch': Boolean,
  ...LIMIT_FLAGS,
  ...GRADING_FLAGS,
};

export const OPTIONS = {
  "--with 'COMMAND {file}'": 'test this shell command; {tmp} is a folder for its files',
  '--kit DIR': 'test the compiler in this BKIT kit, through its own TestUtils.py',
  '--stage STAGE': STAGES.join(', '),
  '--shrink': 'reduce one failure of each cause to a small program',
  '--max-shrinks N': 'reduce only this many',
  '--shrink-time SECONDS': `how long to spend on each (${DEFAULTS.shrinkSeconds})`,
  '--refusal-code N': 'the only exit code that counts as a refusal',
  '--reporter NAME': Object.keys(REPORTERS).join(', '),
  '--exact': 'also compare line endings, and white space at the ends of an output',
  '--update': "write Lectern's answers to the expected files",
  '--jobs N': 'how many tests run at once (one for each core)',
  '--timeout SECONDS': `the time that a test may take (${DEFAULTS.seconds})`,
  '--max-output BYTES': `the most that a test may print (${DEFAULTS.maxOutput})`,
  '--max-memory MIB': `the most that a program in Lectern, or a submission, may use (${DEFAULTS.maxMemory})`,
  ...GRADING_OPTIONS,
};

type Flags = ReturnType<typeof parseFlags<typeof FLAGS>>;

/** transpile test PATH... */
export async function main(argv: string[]): Promise<number> {
  const start = performance.now();
  const flags = parseFlags(argv, FLAGS);
  refuseContradictions(flags);
  const settings = {
    jobs: flags['--jobs'] ?? availableParallelism(),
    seconds: Math.min(flags['--timeout'] ?? DEFAULTS.seconds, MOST_SECONDS),
    maxOutput: Math.min(flags['--max-output'] ?? DEFAULTS.maxOutput, LONGEST_TEXT),
    maxMemory: flags['--max-memory'] ?? DEFAULTS.maxMemory,
    exact: flags['--exact'] === true,
    refusalCode: flags['--refusal-code'],
  };
  const find = () => findTests(flags._, { stage: flags['--stage'], language: flags['--lang'] });
  if (flags['--update']) await update(find(), settings);
  const reporter = flags['--reporter'] ?? 'spec';
  const progress = new Progress(reporter === 'spec' ? 1 : 2);
  const budget = {
    failures: flags['--max-shrinks'] ?? Infinity,
    seconds: flags['--shrink-time'] ?? DEFAULTS.shrinkSeconds,
  };
  const shrinking = flags['--shrink'] ? budget : undefined;
  const isClass = flags['--submissions'] !== undefined;
  const sheets =
    isClass || flags['--program']
      ? await (await import('../grading.js')).grade(flags, settings, { find, shrinking, progress })
      : await testOne(find(), flags, settings, shrinking, progress);
  progress.clear();

  const report = { sheets, isClass, seconds: (performance.now() - start) / 1000 };
  print(REPORTERS[reporter](report, hasColour(1)));
  const { passed, failed } = tally(allResults(report));
  if (passed + failed === 0) showRemark('every test was skipped, so nothing was tested');
  return failed > 0 || passed === 0 ? 1 : 0;
}

async function testOne(
  tests: readonly TestCase[],
  flags: Flags,
  settings: Settings,
  shrinking: Budget | undefined,
  progress: Progress,
): Promise<Sheet[]> {
  const { '--with': command, '--kit': kit } = flags;
  const compiler =
    kit !== undefined
      ? await kitCompiler(kit, settings)
      : command !== undefined
        ? commandCompiler(command, settings)
        : NO_COMMAND;
  let [done, failed] = [0, 0];
  const showCount = () => progress.show(`${done} of ${count(tests.length, 'test')}, ${failed} failed`);
  showCount();
  const sheets = await runTests(tests, [compiler], settings, ({ status }) => {
    done++;
    if (status === 'failed') failed++;
    showCount();
  });
  if (shrinking) {
    await shrinkFailures(sheets, settings, shrinking, ({ name }, source) =>
      progress.show(`shrinking to ${count(source.trimEnd().split('\n').length, 'line')}: ${name}`),
    );
  }
  return sheets;
}

/** The tests, and the compiler under test. */
export function watched(argv: string[]): Watched {
  const flags = parseFlags(argv, FLAGS);
  refuseContradictions(flags);
  return watchedByTests(
    [...flags._, ...(flags['--program'] && !flags['--submissions'] ? [flags['--program']] : [])],
    flags['--with'],
    flags['--kit'],
  );
}

function refuseContradictions(flags: Flags): void {
  if (flags._.length === 0) throw new CommandFailure('no file or folder of tests is named', USAGE_HINT);
  const example = "give it as in --with './my-compiler {file}'";
  if (flags['--with']?.trim() === '') throw new CommandFailure('--with needs a command', example);
  for (const flag of ['--with', '--submissions', '--update'] as const) {
    if (flags[flag] && flags['--kit'] !== undefined)
      throw new CommandFailure(`--kit does not go with ${flag}`, USAGE_HINT);
  }
  refuseGradingContradictions(flags);
  if (flags['--shrink'] && !flags['--with'] && !flags['--kit']) {
    throw new CommandFailure('--shrink needs a command to run', example);
  }
  if (flags['--submissions'] && !flags['--with'] && !flags['--program']) {
    throw new CommandFailure('--submissions needs a command to run', `${example}, or name a --program`);
  }
  if (flags['--update'] && flags['--with']) {
    throw new CommandFailure("--update writes Lectern's answers, so it does not go with --with", 'run the two in turn');
  }
}

async function update(tests: readonly TestCase[], settings: Settings): Promise<void> {
  if (tests.some(({ recorded }) => recorded)) {
    throw new CommandFailure(
      'a kit has no expected files to update',
      "its solutions/ holds your own compiler's answers",
    );
  }
  const files = await outdatedFiles(tests, settings);
  for (const file of files) writeFiles([file], file.program);
  showRemark(`wrote ${count(files.length, 'expected file')}`);
}
