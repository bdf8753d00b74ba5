// Running a compiled program, for the library's `run` and the command's. docs/limits.md describes what is kept.
import type { Ending, Job, Listener } from '../../runtime-js/limits/job.js';
import { $decoding } from '../../runtime-js/start/text-streams.js';
import type { Generated, GenerateOptions } from '../javascript/generate.js';
import { formatToRun, heapLimit, imitatesNode } from '../pipeline/host.js';
import type { Conversing, Limits } from '../pipeline/options.js';
import type { Order, Report } from './compiler.js';
import { runInHost } from './in-host.js';
import { runOnPool } from './pool.js';
import { runInWebWorker } from './web-worker.js';

export type { Ending };

/** A program that is to be compiled where it runs, and the text of the compiler. */
export interface Uncompiled {
  readonly order: Order;
  readonly compiler: string;
}

/** Where a program's input comes from, and where its output goes. What `write` throws ends the run, and rejects. */
export interface Connection extends Listener {
  /** Without it, the program reads the process's standard input. */
  stdin?: string | Uint8Array | undefined;
  byLines?: boolean;
}

/** No engine that we run on has longer strings. */
export const LONGEST_TEXT = 2 ** 29 - 24;
const MOST_UNASKED_OUTPUT = 2 ** 28;
/** The share of the host's heap that one program's output may take unless `maxOutput` says otherwise. */
const OUTPUT_SHARE = 1 / 16;

/** Whether these limits can be kept only by running the program apart from its host. */
export function needsIsolation({ timeout, maxMemory, signal }: Limits): boolean {
  return timeout !== undefined || maxMemory !== undefined || signal !== undefined;
}

function hasProcesses(): boolean {
  return globalThis.process?.getBuiltinModule !== undefined;
}

/** Refuses limits that cannot be kept here. Gives the `maxSteps` to compile with: a Web Worker needs steps counted. */
export function prepareFor(limits: Limits, maxSteps: number | undefined): number | undefined {
  if (limits.signal?.aborted) throw limits.signal.reason;
  if (limits.maxMemory !== undefined && imitatesNode()) throw new TypeError('maxMemory can be kept only in Node');
  if (hasProcesses() || !needsIsolation(limits)) return maxSteps;
  if (limits.maxMemory !== undefined) throw new TypeError('maxMemory cannot be kept in a browser');
  if (!('Worker' in globalThis)) throw new TypeError('timeout and signal cannot be kept without Web Workers');
  return maxSteps ?? Number.MAX_SAFE_INTEGER;
}

/** How to compile a program. One that `asks` its host for input must be able to wait, unless its own thread can block. */
export function formatFor(limits: Limits, asks: boolean): Pick<GenerateOptions, 'format' | 'converses'> {
  const blocks = needsIsolation(limits) && hasProcesses();
  return asks && !blocks ? { format: 'streams', converses: true } : { format: formatToRun() };
}

function programOf(output: Generated | Uncompiled) {
  if ('order' in output) {
    return { ...output, code: '', filename: output.order.filename, stackSizeMb: undefined, suspects: undefined };
  }
  const { code, filename, stackSizeMb, suspects } = output;
  return { code, filename, stackSizeMb, suspects };
}

/** Runs code of the `function` format. An uncompiled program needs limits that set it apart from its host. */
export async function runConnected(
  output: Generated | Uncompiled,
  connection: Connection,
  limits: Limits,
): Promise<Ending & Report> {
  const { stdin, byLines = false, onInput } = connection;
  const { signal, timeout, maxMemory, maxOutput } = limits;
  const program = programOf(output);
  const streams = { stdin, asks: connection.read !== undefined, byLines, echoesInput: onInput !== undefined };
  const job: Job = { ...program, ...streams, timeout, maxMemory, maxOutput };
  if (!needsIsolation(limits)) return runInHost(job, connection);
  const report: Report = {};
  const listener = { ...connection, onCompiled: (said: unknown) => Object.assign(report, said) };
  const ending = await (hasProcesses() ? runOnPool : runInWebWorker)(job, listener, signal);
  return { ...ending, ...report };
}

/** The same on a text, collecting the output. */
export async function runCompiled(
  output: Generated | Uncompiled,
  stdin: string,
  limits: Limits,
  host: Pick<Listener, 'read'> & Pick<Conversing, 'write'> = {},
): Promise<Ending & Report & { stdout: string }> {
  let stdout = '';
  const write = $decoding((text) => {
    stdout += text;
    host.write?.(text);
  });
  const maxOutput = Math.min(
    limits.maxOutput ?? (needsIsolation(limits) ? affordableOutput() : Infinity),
    LONGEST_TEXT,
  );
  const ending = await runConnected(
    output,
    { stdin, write, read: host.read, pace: host.write && paceByLines },
    { ...limits, maxOutput },
  );
  // A character that a limit has cut in two is left out.
  if (!['output-limit', 'time-limit', 'out-of-memory'].includes(ending.error?.code ?? '')) write();
  return { ...ending, stdout };
}

/** On another thread, output waits for no line's end: it is fetched from there every few milliseconds. */
function paceByLines(endsLine: boolean, flush: () => void): number {
  if (endsLine) flush();
  return 1;
}

function affordableOutput(): number {
  const heap = heapLimit() ?? 2 ** 30;
  return Math.min(MOST_UNASKED_OUTPUT, Math.floor(heap * OUTPUT_SHARE));
}
