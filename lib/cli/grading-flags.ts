// The flags of `transpile test` that are for grading, and which go together.
import type { LanguageName } from '../languages/registry.js';
import { CommandFailure } from '../source/failure.js';
import type { parseFlags } from './flags.js';
import { positiveFlag } from './limit-flags.js';

export const GRADING_DEFAULTS = { buildSeconds: 300, maxUnpacked: 256, maxDisk: 512 };

/** For a flag whose second use would silently take the place of the first. */
export function once<T>(read: (value: string) => T): (value: string, flag: string, earlier?: T) => T {
  return (value, flag, earlier) => {
    if (earlier !== undefined) throw new CommandFailure(`${flag} is given twice`, 'a run takes only one');
    if (value.trim() === '') throw new CommandFailure(`${flag} needs a value`);
    return read(value);
  };
}

export const GRADING_FLAGS = {
  '--submissions': once(String),
  '--program': once(String),
  '--build': once(String),
  '--build-timeout': positiveFlag('--build-timeout', 'seconds'),
  '--output': once(String),
  '-o': '--output',
  '--gradebook': once(String),
  '--gradebook-column': once(String),
  '--no-sandbox': Boolean,
  '--expose': [String] as [StringConstructor],
  '--max-unpacked': positiveFlag('--max-unpacked', 'MiB'),
  '--max-disk': positiveFlag('--max-disk', 'MiB'),
};

export const GRADING_OPTIONS = {
  '--submissions EXPORT': "grade a class's folder or archive, each student in a sandbox",
  '--program FILE': 'run this program in Lectern on the NAME.in and NAME.out of the tests',
  "--build 'COMMAND'": 'run this once in each submission',
  '--build-timeout SECONDS': `the time that a build may take (${GRADING_DEFAULTS.buildSeconds})`,
  '-o, --output DIR': "write the class's marks and feedback there",
  '--gradebook FILE': "fill a copy of Moodle's worksheet or Canvas's CSV",
  '--gradebook-column NAME': 'the column that takes the marks',
  '--expose PATH': 'let submissions read this too',
  '--no-sandbox': 'run submissions with your own rights',
  '--max-unpacked MIB': `the most that a submission may unpack to (${GRADING_DEFAULTS.maxUnpacked})`,
  '--max-disk MIB': `the most that it may write (${GRADING_DEFAULTS.maxDisk})`,
};

export type GradingFlags = ReturnType<typeof parseFlags<typeof GRADING_FLAGS>> & {
  '--with'?: string;
  '--lang'?: LanguageName;
  '--reporter'?: string;
};

const NEEDS: Readonly<Record<string, readonly string[]>> = {
  '--build': ['--submissions'],
  '--build-timeout': ['--build'],
  '--output': ['--submissions'],
  '--gradebook': ['--submissions', '--output'],
  '--gradebook-column': ['--gradebook'],
  '--no-sandbox': ['--submissions'],
  '--expose': ['--submissions'],
  '--max-unpacked': ['--submissions'],
  '--max-disk': ['--submissions'],
  '--refusal-code': ['--with'],
};
const EXCLUDES: Readonly<Record<string, readonly string[]>> = {
  '--program': ['--with', '--kit', '--build', '--shrink', '--update', '--stage', '--expose', '--max-disk'],
  '--no-sandbox': ['--expose', '--max-disk'],
};

export function refuseGradingContradictions(flags: object): void {
  for (const flag of Object.keys(flags)) {
    const missing = NEEDS[flag]?.find((other) => !(other in flags));
    if (missing) throw new CommandFailure(`${flag} needs ${missing}`);
    const clash = EXCLUDES[flag]?.find((other) => other in flags);
    if (clash) throw new CommandFailure(`${flag} does not go with ${clash}`);
  }
}
