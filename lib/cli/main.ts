// Picks the command, and loads only that one.
import { existsSync } from 'node:fs';
import { didYouMean } from '../source/suggest.js';
import { quote } from '../source/wording.js';
import { CommandFailure } from './failure.js';
import { print, showFailure } from './terminal.js';

declare const LECTERN_VERSION: string;

/** Gives the exit code, or nothing where a running program sets it. */
type Command = (argv: string[]) => number | undefined | Promise<number>;

const COMMANDS = new Map<string, () => Promise<Command>>([
  ['run', async () => (await import('./commands/run.js')).runCommand],
  ['check', async () => (await import('./commands/check.js')).checkCommand],
  ['tokens', async () => (await import('./commands/tokens.js')).tokensCommand],
  ['ast', async () => (await import('./commands/ast.js')).astCommand],
  ['ir', async () => (await import('./commands/ir.js')).irCommand],
  ['course', async () => (await import('./commands/course.js')).courseCommand],
]);

/** The word after one of these is not the command. */
const FLAGS_WITH_VALUES = new Set(['--lang', '--max-steps', '--format', '--output', '-o']);

async function dispatch(argv: string[]): Promise<number | undefined> {
  const flags = argv.includes('--') ? argv.slice(0, argv.indexOf('--')) : argv;
  if (flags.includes('--help') || flags.includes('-h') || (argv[0] === 'help' && !existsSync('help'))) {
    print((await import('./help.js')).HELP);
    return 0;
  }
  if (flags.includes('--version') || flags.includes('-v')) {
    print(`${LECTERN_VERSION}\n`);
    return 0;
  }
  const position = flags.findIndex((word, n) => !/^-./.test(word) && !FLAGS_WITH_VALUES.has(flags[n - 1] ?? ''));
  const first = flags[position] ?? '';
  const load = COMMANDS.get(first);
  if (load) return (await load())(argv.toSpliced(position, 1));
  const hint = argv.length > 1 && /^\w+$/.test(first) && !existsSync(first) && didYouMean(first, COMMANDS.keys());
  if (hint) throw new CommandFailure(`there is no command ${quote(first)}`, hint);
  return (await import('./commands/transpile.js')).transpileCommand(argv);
}

dispatch(process.argv.slice(2)).then(
  (exitCode) => {
    if (exitCode !== undefined) process.exitCode = exitCode;
  },
  (error: unknown) => {
    const hint = 'this is a fault in Lectern, not in your program; please report it with the file';
    showFailure(error instanceof CommandFailure ? error : new CommandFailure(`internal error: ${error}`, hint));
    process.exitCode = 2;
  },
);
