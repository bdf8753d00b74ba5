// The entry: runs the command that is asked for, and turns a failure into a message.
import { CommandFailure } from '../source/failure.js';
import { loadWatcher } from './commands.js';
import { beforeSeparator } from './flags.js';
import { selectCommand } from './select.js';
import { print, showFailure } from './terminal.js';

declare const LECTERN_VERSION: string;

async function dispatch(argv: string[]): Promise<number | undefined> {
  const flags = beforeSeparator(argv);
  if (flags.includes('--help') || flags.includes('-h') || argv[0] === 'help') {
    print(await (await import('./help.js')).help());
    return 0;
  }
  if (flags.includes('--version') || flags.includes('-v')) {
    print(`${LECTERN_VERSION}\n`);
    return 0;
  }
  const [command, rest] = await selectCommand(argv);
  if (flags.includes('--watch')) return (await loadWatcher()).watch(argv, command, rest);
  return command.main(rest);
}

function asFailure(error: unknown): CommandFailure {
  if (error instanceof CommandFailure) return error;
  if (error instanceof Error && 'code' in error && error.code === 'ERR_ACCESS_DENIED') {
    return new CommandFailure(`Node's permission model forbids what this command needs: ${error.message}`);
  }
  if (error instanceof Error && 'syscall' in error && error.syscall === 'uv_cwd') {
    return new CommandFailure('the working folder has been deleted', 'change to one that exists, with `cd`');
  }
  const hint = 'this is a fault in Lectern, not in your program; please report it with the file';
  return new CommandFailure(`internal error: ${error}`, hint);
}

dispatch(process.argv.slice(2)).then(
  (exitCode) => {
    if (exitCode !== undefined) process.exitCode = exitCode;
  },
  (error: unknown) => {
    showFailure(asFailure(error));
    process.exitCode = 2;
  },
);
