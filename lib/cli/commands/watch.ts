// `--watch`. Each run is the same command line without the flag, in a process of its own: so no command has to know of
// watching, no error can end the watch, and a program can be stopped even in an endless loop.
import { $isTerminal } from '../../../runtime-js/io/descriptors.js';
import { CommandFailure } from '../../source/failure.js';
import { count } from '../../source/wording.js';
import type { Command } from '../command.js';
import { beforeSeparator, parseFlags, USAGE_HINT } from '../flags.js';
import { nextChange, snapshotOf } from '../watch/changes.js';
import { SharedInput } from '../watch/input.js';
import { Run, say } from '../watch/run.js';

const INTERRUPTS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Runs the command line now and after each change, until a signal ends the process. `rest` is the command's share. */
export async function watch(line: string[], command: Command, rest: string[]): Promise<never> {
  const watched = command.watched?.(rest) ?? { paths: parseFlags(rest, command.FLAGS)._ };
  const flags = beforeSeparator(line);
  const argv = [...flags.filter((word) => word !== '--watch'), ...line.slice(flags.length)];
  if (watched.paths.length === 0) throw new CommandFailure('no file is named', USAGE_HINT);
  if (watched.paths.includes('-')) throw new CommandFailure('--watch cannot watch standard input', 'name a file');
  const input = $isTerminal(0) ? undefined : new SharedInput();
  let known = snapshotOf(watched);
  let run = new Run(argv, input);
  let isEnding = false;
  for (const signal of INTERRUPTS) {
    process.once(signal, async () => {
      isEnding = true;
      await run.stop();
      process.kill(process.pid, signal);
    });
  }
  for (;;) {
    const [[first, ...others], now] = await nextChange(watched, known);
    known = now;
    const wasRunning = await run.stop();
    if (isEnding) continue;
    const changed = others.length === 0 ? first : `${first} and ${count(others.length, 'other file')}`;
    say(`${changed} changed; ${wasRunning ? 'stopped the run, and ' : ''}starting again`);
    run = new Run(argv, input);
  }
}
