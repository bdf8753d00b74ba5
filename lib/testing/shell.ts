// Runs a shell command within limits, and leaves none of its processes behind.
import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import { constants } from 'node:os';
import { onExit } from 'signal-exit';
import { $text } from '../../runtime-js/values/encoding.js';
import { losslessText } from '../files/decode.js';
import { signalBelow } from './signals.js';
import { openStreams } from './streams.js';
import { type Answer, type Limits, timedOut, tooMuchOutput } from './test-case.js';

export interface Launch extends Limits {
  readonly folder: string | undefined;
  readonly variables: Readonly<Record<string, string>>;
  readonly input: string;
  readonly enclosure?: Enclosure | undefined;
}

/** A sandbox around the shell. */
export interface Enclosure {
  /** The program that starts the shell, and its arguments. */
  readonly starter: readonly [string, ...string[]];
  /** All that is passed on of the environment. */
  readonly environment: Readonly<Record<string, string>>;
  /** Is asked now and then which limit the processes below this one have passed, if any. */
  excess(pid: number): string | undefined;
}

/** Bytes that are kept of each end of standard error. A compiler names the cause first, and Python names it last. */
const ERRORS_KEPT = 32 * 1024;
/** How long a process that has left its group may hold the pipes open, in milliseconds. */
const GRACE = 1000;
/** The clock is read this often, in milliseconds. */
const TICK = 50;

export async function runShell(
  command: string,
  { folder, variables, input, seconds, maxOutput, enclosure }: Launch,
): Promise<Answer> {
  const env = { ...(enclosure?.environment ?? process.env), ...variables };
  const streams = openStreams($text(input));
  // Ctrl+C does not reach another group.
  const forget = onExit(() => endGroup(child));
  // A group of its own lets one signal reach all that the command starts.
  const [program, ...words] = enclosure ? ([...enclosure.starter, '/bin/sh', '-c', command] as const) : [command];
  const child = spawn(program, words, {
    shell: !enclosure,
    cwd: folder,
    env,
    detached: process.platform !== 'win32',
    stdio: streams ? [...streams.stdio] : 'pipe',
  });
  streams?.handOver();
  const { stdout, stderr } = streams ?? child;
  let stopped: Answer['stopped'];
  const stop = (reason: Answer['stopped']) => {
    stopped ??= reason;
    endGroup(child);
  };
  let cancel = after(seconds * 1000, () => stop(timedOut(seconds)));
  const watch =
    enclosure &&
    setInterval(() => {
      const message = child.pid === undefined || stopped ? undefined : enclosure.excess(child.pid);
      if (message) stop({ kind: 'limit', message });
    }, TICK);

  const [output, errors] = [new Kept(maxOutput, 0), new Kept(ERRORS_KEPT, ERRORS_KEPT)];
  stdout?.on('data', (chunk: Buffer) => output.add(chunk) > maxOutput && stop(tooMuchOutput(maxOutput)));
  stderr?.on('data', (chunk: Buffer) => errors.add(chunk) > maxOutput && stop(tooMuchOutput(maxOutput)));
  // A command need not read its input.
  child.stdin?.on('error', () => {}).end($text(input));
  child.on('error', ({ message }) => stop({ kind: 'no-answer', message: `could not be started: ${message}` }));
  child.on('exit', () => {
    endGroup(child);
    cancel();
    cancel = after(GRACE, () => [stdout, stderr].map((stream) => stream?.destroy()));
  });
  await Promise.all([child, stdout, stderr].map((each) => each && new Promise((done) => each.once('close', done))));
  cancel();
  clearInterval(watch);
  forget();
  const { exitCode: code, signalCode: signal } = child;
  const exitCode = code ?? 128 + (signal ? constants.signals[signal] : 0);
  const said = errors.bytes().toString();
  return {
    output: losslessText(output.bytes()),
    errors: said,
    exitCode,
    signal: signal ?? signalBelow(exitCode, said),
    stopped,
  };
}

/**
 * A timer that stands still while Lectern is busy with another test, since a command's output is not read then, nor its
 * end noticed. Gives what cancels it.
 */
function after(milliseconds: number, act: () => void): () => void {
  let [left, last] = [milliseconds, performance.now()];
  const timer = setInterval(() => {
    const now = performance.now();
    // It acts a tick late, after a turn of the loop in which all that had already happened was heard.
    if (left <= 0) {
      clearInterval(timer);
      act();
    }
    left -= Math.min(now - last, 2 * TICK);
    last = now;
  }, TICK);
  return () => clearInterval(timer);
}

/** The start and the end of a stream. */
class Kept {
  private readonly start: Buffer[] = [];
  private end = Buffer.alloc(0);
  private size = 0;
  private hasGap = false;

  constructor(
    private readonly atStart: number,
    private readonly atEnd: number,
  ) {}

  /** Gives the size so far. */
  add(chunk: Buffer): number {
    if (this.size < this.atStart) this.start.push(chunk);
    else if (this.atEnd > 0) {
      this.hasGap ||= this.end.length + chunk.length > this.atEnd;
      this.end = Buffer.concat([this.end, chunk]).subarray(-this.atEnd);
    }
    this.size += chunk.length;
    return this.size;
  }

  bytes(): Buffer {
    return Buffer.concat([...this.start, Buffer.from(this.hasGap ? '\n…\n' : ''), this.end]);
  }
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
