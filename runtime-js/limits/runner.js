// The child process in which limited programs run. While one runs, the main thread only supervises, so it is free to act.
import { $errorCode } from '../io/descriptors.js';
import { $compiledTooLong, $NOTHING_RAN, $timeToCompile, $within } from './compiling.js';
import { $Supervisor } from './supervisor.js';

/**
 * @typedef {{ kind: 'started' }
 *   | { kind: 'asks' }
 *   | { kind: 'compiled', report: unknown }
 *   | { kind: 'output' | 'input', bytes: Uint8Array }
 *   | { kind: 'ended', ending: import('./job.js').Ending, isSpent: boolean }
 *   | { kind: 'failed', message: string, code: string }} Message
 */

/** @typedef {{ lines: Uint8Array | null }} Answer the host's, when it has been asked for input */

/** A runner that has grown by more gives its memory back by ending. */
const $MOST_KEPT_BYTES = 201_326_592;

/**
 * A thread in one long operation cannot be stopped until that is over, but its process can.
 * @param {Promise<unknown> | undefined} promise
 * @returns {Promise<boolean>}
 */
function $isSoonKept(promise) {
  return new Promise((resolve) => {
    setTimeout(resolve, 50, false);
    promise?.then(() => resolve(true));
  });
}

/** @param {string} workerCode */
export function $serve(workerCode) {
  // An orderly exit would wait for the thread.
  const die = () => process.kill(process.pid, 'SIGKILL');
  /** @type {(message: Message) => Promise<void>} */
  const send = (message) => new Promise((resolve) => process.send?.(message, undefined, undefined, () => resolve()));
  const supervisor = new $Supervisor(workerCode, true);
  const atStart = process.memoryUsage.rss();
  process.on('disconnect', die);
  // Ctrl+C reaches the whole group, and it is for the host to say whether that ends its runs.
  process.on('SIGINT', () => {});
  try {
    // Where Linux must end a process for lack of memory, let it be this one.
    process.getBuiltinModule('node:fs').writeFileSync('/proc/self/oom_score_adj', '1000', { flag: 'r+' });
  } catch {}

  /** @type {import('./compiling.js').Compiler} */
  let compile;
  /** @type {(lines: Uint8Array | null) => void} */
  let onAnswer;
  /** @type {import('./supervisor.js').Superior} */
  const superior = {
    onStart: () => send({ kind: 'started' }),
    write: (bytes) => send({ kind: 'output', bytes }),
    onInput: (bytes) => send({ kind: 'input', bytes }),
    read: () =>
      new Promise((resolve) => {
        onAnswer = resolve;
        send({ kind: 'asks' });
      }),
  };
  /** @param {import('./job.js').Job} job */
  const carryOut = ({ order, compiler, ...job }) => {
    if (order === undefined) return supervisor.run(job, superior);
    if (compiler) compile = new Function(compiler)();
    const compiled = $within($timeToCompile(job), () => compile(order));
    if (!compiled) return $compiledTooLong(job);
    send({ kind: 'compiled', report: compiled.report });
    return compiled.program ? supervisor.run({ ...job, ...compiled.program }, superior) : $NOTHING_RAN;
  };

  process.on('message', async (/** @type {import('./job.js').Job | Answer} */ job) => {
    if ('lines' in job) return onAnswer(job.lines);
    try {
      const ending = await carryOut(job);
      const isStuck =
        !supervisor.thread && supervisor.dismissed !== undefined && !(await $isSoonKept(supervisor.dismissed));
      const isSpent = isStuck || process.memoryUsage.rss() - atStart > $MOST_KEPT_BYTES;
      await send({ kind: 'ended', ending, isSpent });
      if (isSpent) die();
    } catch (error) {
      const message = error instanceof Error ? error.message : String(error);
      await send({ kind: 'failed', message, code: $errorCode(error) });
      die();
    }
  });
}
