// Running generated code inside the host's process, for the library's `run`.
import { $spawn } from '../runtime-js/deep-stack.js';
import type { Generated } from './javascript/generate.js';

export interface Execution {
  stdout: string;
  exitCode: number;
  error?: { code: string; message: string; line: number; column: number } | undefined;
}

/** An error's own fields do not survive the trip from a worker, so it is sent as plain data. */
const WORKER = `
const { parentPort, workerData: { code, stdin } } = process.getBuiltinModule('node:worker_threads');
const { error, ...rest } = new Function('$stdin', code)(stdin);
parentPort.postMessage({ ...rest, error: error && { ...error, message: error.message } });`;

/**
 * Runs code of the `function` format on the caller's stack. If that overflows, runs it again on a deep one, which no
 * one can tell from a single run, as a program has no effect but its output.
 */
export async function execute({ code, stackSizeMb }: Generated, stdin: string): Promise<Execution> {
  const shallow: Execution = new Function('$stdin', code)(stdin);
  if (shallow.error?.code !== 'stack-overflow' || stackSizeMb === undefined) return shallow;
  // Where there are no threads, or the deep run exhausts the memory first, the overflow stands.
  return new Promise<Execution>((resolve, reject) => {
    $spawn(WORKER, stackSizeMb, { code, stdin }).on('message', resolve).on('error', reject);
  }).catch(() => shallow);
}
