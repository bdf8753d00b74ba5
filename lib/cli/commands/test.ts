import { availableParallelism } from 'node:os';
import { STAGES } from '../../course/stages.js';
import { writeFiles } from '../../files/write.js';
import { LONGEST_TEXT } from '../../run/index.js';
import { CommandFailure } from '../../source/failure.js';
import { count } from '../../source/wording.js';
import { commandCompiler } from '../../testing/command.js';
import { findTests } from '../../testing/find/index.js';
import { findSubmissions } from '../../testing/find/submissions.js';
import { kitCompiler } from '../../testing/kit.js';
import { REPORTERS, type ReporterName } from '../../testing/reporters/index.js';
import { NO_COMMAND, runTests } from '../../testing/run.js';
import { shrinkFailures } from '../../testing/shrink/failures.js';
import type { Compiler, Settings, TestCase } from '../../testing/test-case.js';
import { outdatedFiles } from '../../testing/update.js';
import type { Watched } from '../command.js';
import { choice, languageFlag, parseFlags, rangeFlag, USAGE_HINT } from '../flags.js';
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
  '--submissions': String,
  '--reporter': (value: string) => choice('--reporter', value, Object.keys(REPORTERS) as ReporterName[]),
  '--exact': Boolean,
  '--update': Boolean,
  '--jobs': rangeFlag('--jobs', 1, 1024),
  '--watch': Boolean,
  ...LIMIT_FLAGS,
};

export const OPTIONS = {
  "--with 'COMMAND {file}'": 'test this shell command, which is not sandboxed; {tmp} is a folder for its files',
  '--kit DIR': 'test the compiler in this BKIT kit, through its own TestUtils.py',
  '--stage STAGE': STAGES.join(', '),
  '--shrink': 'reduce one failure of each cause to a small program',
  '--max-shrinks N': 'reduce only this many',
  '--shrink-time SECONDS': `how long to spend on each (${DEFAULTS.shrinkSeconds})`,
  '--submissions DIR': 'run the command in each folder of DIR, and give one row a student',
  '--reporter NAME': Object.keys(REPORTERS).join(', '),
  '--exact': 'also compare line endings, and white space at the ends of an output',
  '--update': "write Lectern's answers to the expected files",
  '--jobs N': 'how many tests run at once (one for each core)',
  '--timeout SECONDS': `the time that a test may take (${DEFAULTS.seconds})`,
  '--max-output BYTES': `the most that a test may print (${DEFAULTS.maxOutput})`,
  '--max-memory MIB': `the most that a program may use when Lectern runs it (${DEFAULTS.maxMemory})`,
};

type Flags = ReturnType<typeof parseFlags<typeof FLAGS>>;

/** transpile test PATH... */
export async function main(argv: string[]): Promise<number> {
  const start = performance.now();
  const flags = parseFlags(argv, FLAGS);
  refuseContradictions(flags);
  const settings: Settings = {
    jobs: flags['--jobs'] ?? availableParallelism(),
    seconds: Math.min(flags['--timeout'] ?? DEFAULTS.seconds, MOST_SECONDS),
    maxOutput: Math.min(flags['--max-output'] ?? DEFAULTS.maxOutput, LONGEST_TEXT),
    maxMemory: flags['--max-memory'] ?? DEFAULTS.maxMemory,
    exact: flags['--exact'] === true,
  };
  const find = () => findTests(flags._, { stage: flags['--stage'], language: flags['--lang'] });
  if (flags['--update']) await update(find(), settings);
  const tests = find();
  const compilers =
    flags['--kit'] === undefined ? compilersOf(flags, settings) : [await kitCompiler(flags['--kit'], settings)];
  const reporter = flags['--reporter'] ?? 'spec';

  const progress = new Progress(reporter === 'spec' ? 1 : 2);
  let [done, failed] = [0, 0];
  const showCount = () =>
    progress.show(`${done} of ${count(tests.length * compilers.length, 'test')}, ${failed} failed`);
  showCount();
  const sheets = await runTests(tests, compilers, settings, ({ status }) => {
    done++;
    if (status === 'failed') failed++;
    showCount();
  });
  if (flags['--shrink']) {
    const budget = {
      failures: flags['--max-shrinks'] ?? Infinity,
      seconds: flags['--shrink-time'] ?? DEFAULTS.shrinkSeconds,
    };
    await shrinkFailures(sheets, settings, budget, ({ name }, source) =>
      progress.show(`shrinking to ${count(source.trimEnd().split('\n').length, 'line')}: ${name}`),
    );
  }
  progress.clear();

  const report = { sheets, isClass: flags['--submissions'] !== undefined, seconds: (performance.now() - start) / 1000 };
  print(REPORTERS[reporter](report, hasColour(1)));
  return failed > 0 ? 1 : 0;
}

/** The tests, and the compiler under test. */
export function watched(argv: string[]): Watched {
  const flags = parseFlags(argv, FLAGS);
  refuseContradictions(flags);
  return watchedByTests(flags._, flags['--with'], flags['--kit']);
}

function refuseContradictions(flags: Flags): void {
  if (flags._.length === 0) throw new CommandFailure('no file or folder of tests is named', USAGE_HINT);
  const example = "give it as in --with './my-compiler {file}'";
  if (flags['--with']?.trim() === '') throw new CommandFailure('--with needs a command', example);
  for (const flag of ['--with', '--submissions', '--update'] as const) {
    if (flags[flag] && flags['--kit'] !== undefined)
      throw new CommandFailure(`--kit does not go with ${flag}`, USAGE_HINT);
  }
  for (const flag of ['--submissions', '--shrink'] as const) {
    if (flags[flag] && !flags['--with'] && !flags['--kit'])
      throw new CommandFailure(`${flag} needs a command to run`, example);
  }
  if (flags['--update'] && flags['--with']) {
    throw new CommandFailure("--update writes Lectern's answers, so it does not go with --with", 'run the two in turn');
  }
}

function compilersOf({ '--with': command, '--submissions': submissions }: Flags, settings: Settings): Compiler[] {
  if (command === undefined) return [NO_COMMAND];
  if (submissions === undefined) return [commandCompiler(command, settings)];
  const folders = findSubmissions(submissions);
  showRemark(`running ${count(folders.length, 'submission')} with your own rights: commands are not sandboxed`);
  return folders.map((folder) => commandCompiler(command, settings, folder));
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
