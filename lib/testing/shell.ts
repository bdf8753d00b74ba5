// Runs a shell command within limits, and leaves none of its processes behind.
import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import { constants } from 'node:os';
import { onExit } from 'signal-exit';
import { $text } from '../../runtime-js/values/encoding.js';
import { losslessText } from '../files/decode.js';
import { type Answer, type Limits, timedOut, tooMuchOutput } from './test-case.js';

export interface Launch extends Limits {
  readonly folder: string | undefined;
  readonly variables: Readonly<Record<string, string>>;
  readonly input: string;
}

/** Bytes of standard error that are kept. */
const ERRORS_KEPT = 64 * 1024;
/** How long a process that has left its group may hold the pipes open, in milliseconds. */
const GRACE = 1000;
const CRASHES = ['SIGILL', 'SIGABRT', 'SIGBUS', 'SIGFPE', 'SIGKILL', 'SIGSEGV'] as const;

export function runShell(command: string, { folder, variables, input, seconds, maxOutput }: Launch): Promise<Answer> {
  return new Promise((resolve) => {
    const env = { ...process.env, ...variables };
    // Ctrl+C does not reach another group.
    const forget = onExit(() => endGroup(child));
    // A group of its own lets one signal reach all that the command starts.
    const child = spawn(command, { shell: true, cwd: folder, env, detached: process.platform !== 'win32' });
    const kept: Record<'stdout' | 'stderr', Buffer[]> = { stdout: [], stderr: [] };
    let stopped: Answer['stopped'];
    const stop = (reason: Answer['stopped']) => {
      stopped ??= reason;
      endGroup(child);
    };
    let timer = setTimeout(stop, seconds * 1000, timedOut(seconds));

    for (const name of ['stdout', 'stderr'] as const) {
      let size = 0;
      child[name]?.on('data', (chunk: Buffer) => {
        if (size < (name === 'stdout' ? maxOutput : ERRORS_KEPT)) kept[name].push(chunk);
        size += chunk.length;
        if (size > maxOutput) stop(tooMuchOutput(maxOutput));
      });
    }
    // A command need not read its input.
    child.stdin?.on('error', () => {}).end($text(input));
    child.on('error', ({ message }) => stop({ kind: 'no-answer', message: `could not be started: ${message}` }));
    child.on('exit', () => {
      endGroup(child);
      clearTimeout(timer);
      // The wait starts again after a turn of the loop, so that what is already in the pipes is read however late it is.
      const abandon = () => [child.stdout, child.stderr].map((stream) => stream.destroy());
      timer = setTimeout(() => {
        timer = setTimeout(abandon, GRACE / 2);
      }, GRACE / 2);
    });
    child.on('close', (code, signal) => {
      clearTimeout(timer);
      forget();
      const exitCode = code ?? 128 + (signal ? constants.signals[signal] : 0);
      resolve({
        output: losslessText(Buffer.concat(kept.stdout)),
        errors: Buffer.concat(kept.stderr).toString(),
        exitCode,
        // A shell reports the signal that ended its child as 128 more than the signal's number.
        signal: signal ?? CRASHES.find((name) => constants.signals[name] === exitCode - 128),
        stopped,
      });
    });
  });
}

function endGroup({ pid, exitCode }: ChildProcess): void {
  if (pid === undefined) return;
  try {
    if (process.platform !== 'win32') process.kill(-pid, 'SIGKILL');
    else if (exitCode === null) spawnSync('taskkill', ['/pid', String(pid), '/t', '/f']);
  } catch {
    // It has ended by itself.
  }
}
