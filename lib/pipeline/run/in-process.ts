// Running generated code inside the host's process, for the library's `run`.
import { $thread } from '../../../runtime-js/start/deep-stack.js';
import { $outOfRecursionMemory, $watch } from '../../../runtime-js/start/watched-stack.js';
import type { Generated } from '../../javascript/generate.js';

export interface Outcome {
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
 * one can tell from a single run, as a program has no effect but its output. Recursion that allocates goes there at
 * once, because only there is its memory watched.
 */
export async function runInProcess({ code, stackSizeMb, suspects }: Generated, stdin: string): Promise<Outcome> {
  const runHere = (): Outcome => new Function('$stdin', code)(stdin);
  if (stackSizeMb === undefined) return runHere();
  const shallow = suspects ? undefined : runHere();
  if (shallow && shallow.error?.code !== 'stack-overflow') return shallow;
  try {
    let deep: Outcome | undefined;
    const worker = $thread(WORKER, stackSizeMb, { code, stdin }).on('message', (message: Outcome) => {
      deep = message;
    });
    await $watch(worker);
    return deep ?? shallow ?? { stdout: '', exitCode: 70, error: $outOfRecursionMemory(suspects ?? []) };
  } catch {
    // Where there are no threads, the ordinary stack has to do.
    return shallow ?? runHere();
  }
}
