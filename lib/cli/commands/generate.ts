import { existsSync, mkdirSync } from 'node:fs';
import { extname, join } from 'node:path';
import { STAGES, stagesOf } from '../../course/stages.js';
import { suiteFile } from '../../course/suite.js';
import { entriesOf, statsOf } from '../../files/walk.js';
import { writeFiles } from '../../files/write.js';
import type { Request } from '../../generate/index.js';
import { LANGUAGE_NAMES, LANGUAGES } from '../../languages/registry.js';
import { CommandFailure, withFile } from '../../source/failure.js';
import { alternatives, count, quote } from '../../source/wording.js';
import { testFiles } from '../../testing/generated-files.js';
import { FOLDER_NOTE } from '../../testing/test-case.js';
import { choice, languageFlag, parseFlags, rangeFlag, USAGE_HINT } from '../flags.js';
import { showRemark } from '../terminal.js';

const DEFAULTS = { stage: 'run', count: 100, seed: 1 } as const;
const MOST_TESTS = 10_000;

export const FLAGS = {
  '--lang': languageFlag,
  '--stage': (value: string) => choice('--stage', value, STAGES),
  '--count': rangeFlag('--count', 1, MOST_TESTS),
  '--seed': rangeFlag('--seed', 0, Number.MAX_SAFE_INTEGER),
  '--without': [String] as [StringConstructor],
  '--spelling': [String] as [StringConstructor],
  '--suite': Boolean,
  '--output': String,
  '-o': '--output',
};

export const OPTIONS = {
  '-o, --output DIR': 'the folder for the tests; no file in it is overwritten',
  '--stage STAGE': `parse, check or run (${DEFAULTS.stage}); for BKIT also lex, ast or honours`,
  '--count N': `how many tests (${DEFAULTS.count})`,
  '--seed N': `the same seed gives the same tests (${DEFAULTS.seed})`,
  '--without FEATURE,…': 'leave out what is not assigned yet, such as repeat, arrays or intrinsics',
  '--spelling NAME,…': "pick among a built-in's names, as in print_int,print_string",
  '--suite': "write the BKIT kit's Python suite file instead",
};

/** transpile generate --lang LANGUAGE -o DIR */
export async function main(argv: string[]): Promise<number> {
  const flags = parseFlags(argv, FLAGS);
  const { '--lang': language, '--output': folder, '--suite': isSuite } = flags;
  const [extra] = flags._;
  if (extra !== undefined) throw new CommandFailure(`${quote(extra)} is not an option`, 'name the folder after -o');
  if (!language) throw new CommandFailure('no language is named', `give --lang with ${alternatives(LANGUAGE_NAMES)}`);
  if (!folder || folder === '-') throw new CommandFailure('no folder is named', `give one after -o; ${USAGE_HINT}`);
  const {
    '--stage': stage = DEFAULTS.stage,
    '--count': wanted = DEFAULTS.count,
    '--seed': seed = DEFAULTS.seed,
  } = flags;
  if (!stagesOf(language).includes(stage)) {
    throw new CommandFailure(`only BKIT has the stage ${quote(stage)}`, `name ${alternatives(stagesOf(language))}`);
  }
  if (isSuite && !LANGUAGES[language].hasReports)
    throw new CommandFailure('--suite is for BKIT, whose course has a Python kit');
  if (statsOf(folder)?.isDirectory() === false)
    throw new CommandFailure(`cannot write to ${folder}: it is not a folder`);
  if (!isSuite && stage !== 'run') refuseOthersTests(folder);

  const request: Request = {
    language,
    stage,
    count: wanted,
    seed,
    without: namesIn(flags['--without']),
    spelling: namesIn(flags['--spelling']),
  };
  const { generateTests } = await import('../../generate/index.js');
  const tests = await generateTests(request);
  const suite = isSuite && suiteFile(stage, tests);
  const files = suite ? [suite] : testFiles(request, tests);
  withFile('write', folder, () => mkdirSync(folder, { recursive: true }));
  writeFiles(files.map(({ name, text }) => ({ path: join(folder, name), content: text, replaces: 'nothing' })));
  showRemark(`wrote ${count(tests.length, 'test')} to ${suite ? join(folder, suite.name) : folder}`);
  return 0;
}

function namesIn(lists: readonly string[] | undefined): string[] | undefined {
  return lists && [...new Set(lists.flatMap((list) => list.trim().split(/\s*,\s*|\s+/)))].sort();
}

/** The note that gives the folder its stage would change what is expected of the programs that it has already. */
function refuseOthersTests(folder: string): void {
  const extensions = Object.values(LANGUAGES).flatMap((language) => language.extensions);
  if (!existsSync(folder) || existsSync(join(folder, FOLDER_NOTE))) return;
  const program = entriesOf(folder).find(({ name }) => extensions.includes(extname(name).toLowerCase()))?.name;
  if (program === undefined) return;
  throw new CommandFailure(
    `${join(folder, program)} exists already, and a folder holds the tests of one stage, so nothing was written`,
    'name a new or empty folder after -o',
  );
}
