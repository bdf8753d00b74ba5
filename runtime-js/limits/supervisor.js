// Runs jobs one after another on a thread, passes on their output, and stops one that passes a limit.
import { $errorCode } from '../io/descriptors.js';
import { $thread } from '../start/deep-stack.js';
import { $readerOf } from '../start/text-streams.js';
import { $BLANK, $filledLength, $isTooMuch, $outOfRecursionMemory, $sharedBuffer } from '../start/watched-stack.js';
import { $RuntimeError } from '../values/errors.js';
import { $Clock } from './clock.js';
import { $interrupter } from './interrupt.js';
import { $stopped, $timeLimit } from './job.js';

/**
 * @typedef {import('./job.js').Job} Job
 * @typedef {import('./job.js').Ending} Ending
 * @typedef {object} Superior
 * @property {() => void} onStart
 * @property {(bytes: Uint8Array) => void | Promise<void>} write the program waits until the promise is kept
 * @property {import('./job.js').Listener['onInput']} [onInput]
 * @property {import('./job.js').Listener['read']} [read]
 */

/** What most recursive programs ask for, so that a thread seldom has to be replaced. Unused stack takes no memory. */
const $USUAL_STACK_MB = 512;

/** @param {Job} job */
export function $memoryLimit({ maxMemory, suspects }) {
  if (!maxMemory) return $outOfRecursionMemory(suspects ?? []);
  return new $RuntimeError('out-of-memory', `the program has passed its memory limit of ${maxMemory} MiB`, '1:1');
}

/**
 * The sizes of the thread for a job. Within a limit on memory the stack and the garbage are kept in proportion.
 * @param {Job} job
 * @param {number} presentStackMb which will do for a job that needs no deep stack
 */
function $threadSizes({ stackSizeMb, maxMemory = Infinity }, presentStackMb) {
  const most = Math.max(4, Math.ceil(maxMemory));
  return { stackSizeMb: Math.min(stackSizeMb ?? presentStackMb, most), maxYoungGenerationSizeMb: Math.min(384, most) };
}

export class $Supervisor {
  /**
   * @param {string} workerCode calls `$work`
   * @param {boolean} ownsProcess whether the memory of the process is all the program's
   */
  constructor(workerCode, ownsProcess) {
    this.workerCode = workerCode;
    this.ownsProcess = ownsProcess;
    /** Bun and Deno have Node's functions for this, but not its figures. */
    this.measuresMemory = ownsProcess && !(process.versions.bun ?? process.versions.deno);
    /** @type {(import('./worker.js').Shared & { worker: ReturnType<typeof $thread>, sizes: ReturnType<typeof $threadSizes> }) | undefined} */
    this.thread = undefined;
    /** @type {(() => void) | undefined} */
    this.sampleMemory = undefined;
    /** @type {Promise<unknown> | undefined} kept once the last thread to be dismissed has ended */
    this.dismissed = undefined;
  }

  dismiss() {
    if (this.thread) this.dismissed = this.thread.worker.on('error', () => {}).terminate();
    this.thread = undefined;
  }

  /** @param {Job} job */
  threadFor(job) {
    const sizes = $threadSizes(job, this.thread?.sizes.stackSizeMb ?? $USUAL_STACK_MB);
    if (this.thread && JSON.stringify(sizes) === JSON.stringify(this.thread.sizes)) return this.thread;
    this.dismiss();
    const peak = this.measuresMemory ? new Float64Array(new SharedArrayBuffer(8)) : undefined;
    const gate = new Int32Array(new SharedArrayBuffer(8));
    const shared = { buffer: $sharedBuffer(), answer: $sharedBuffer(), gate, peak };
    this.thread = { ...shared, sizes, worker: $thread(this.workerCode, sizes, shared) };
    return this.thread;
  }

  /**
   * The thread's own meter cannot see into one long operation, such as a copy, so the process's growth has a bound too.
   * @param {Job} job
   * @param {number} growth in bytes
   */
  hasOutgrown({ maxMemory, suspects, stackSizeMb = 0 }, growth) {
    if (!maxMemory) return (this.ownsProcess || suspects !== undefined) && $isTooMuch(growth);
    return growth > (3 * maxMemory + Math.min(stackSizeMb, maxMemory) + 96) * 2 ** 20;
  }

  /**
   * A job that is stopped, or that fails, takes the thread with it.
   * @param {Job} job
   * @param {Superior} superior
   * @returns {Promise<Ending>}
   */
  async run(job, superior) {
    const { setInterval, clearInterval } = process.getBuiltinModule('node:timers');
    if (this.measuresMemory) this.sampleMemory ??= $interrupter('sampleMemory()');
    const { worker, buffer, answer, gate, peak } = this.threadFor(job);
    peak?.fill(0);
    /** @type {ReturnType<typeof setInterval> | undefined} */
    let timer;
    let clock = new $Clock();
    let passed = 0;
    let isOver = false;
    /** @type {Uint8Array} what `read` has given, and the thread has not yet had */
    let unread = new Uint8Array(0);

    /** @param {number} end */
    const passOn = (end) => {
      if (end <= passed) return undefined;
      const bytes = buffer.slice(passed, end);
      passed = end;
      return superior.write(bytes);
    };
    /** @param {$RuntimeError} error */
    const stop = (error) => {
      this.dismiss();
      passOn($filledLength(buffer));
      return $stopped(job, error, clock);
    };
    /** @param {number} before the size of the process at the start */
    const look = (before) => {
      // Waiting for the process's own input takes no processor time, and must end all the same.
      const time = job.stdin === undefined ? clock.elapsed() : clock.charged();
      if (time >= (job.timeout ?? Infinity)) return stop($timeLimit(job));
      if (this.hasOutgrown(job, process.memoryUsage.rss() - before)) return stop($memoryLimit(job));
      if (!clock.pausedAt) this.sampleMemory?.();
      // A process may be ended without warning, so output does not wait for the buffer to fill.
      passOn(buffer.indexOf($BLANK, passed));
      return undefined;
    };
    const resume = () => {
      clock.resume();
      Atomics.store(gate, 0, 0);
      Atomics.notify(gate, 0);
    };
    const reply = async () => {
      clock.pause();
      if (unread.length === 0) unread = (await superior.read?.()) ?? unread;
      const piece = unread.subarray(0, answer.length);
      unread = unread.subarray(piece.length);
      answer.set(piece);
      gate[1] = piece.length;
      resume();
    };
    /** @param {number} length */
    const empty = (length) => {
      clock.pause();
      const written = passOn(length);
      buffer.fill($BLANK, 0, length);
      passed = 0;
      if (written) written.then(resume);
      else resume();
    };

    try {
      return await new Promise((resolve, reject) => {
        /** @param {() => Ending | undefined} step gives the ending once there is one */
        const attempt = (step) => {
          if (isOver) return;
          try {
            const ending = step();
            isOver = ending !== undefined;
            if (ending) resolve(peak ? { ...ending, usage: { ...ending.usage, bytes: peak[0] ?? 0 } } : ending);
          } catch (error) {
            isOver = true;
            this.dismiss();
            reject(error);
          }
        };
        worker.on('error', (error) =>
          attempt(() => {
            if ($errorCode(error) === 'ERR_WORKER_OUT_OF_MEMORY') return stop($memoryLimit(job));
            throw error;
          }),
        );
        worker.on('message', (/** @type {import('./worker.js').Report} */ report) =>
          attempt(() => {
            if (report.kind === 'ended') {
              // On a full stack, the thread may have failed to report a full buffer.
              if (report.ending.error) empty($filledLength(buffer));
              return report.ending;
            }
            if (report.kind === 'excess') return stop($memoryLimit(job));
            if (report.kind === 'failed') throw Object.assign(new Error(report.message), { code: report.code });
            if (report.kind === 'full') empty(report.length);
            else if (report.kind === 'asks') reply();
            else if (report.kind === 'input') superior.onInput?.(report.bytes);
            else {
              const before = process.memoryUsage.rss();
              clock = new $Clock();
              timer = setInterval(() => attempt(() => look(before)), this.ownsProcess ? 10 : 50);
              superior.onStart();
            }
            return undefined;
          }),
        );
        // As bytes, the input is in the thread before the program's memory is counted.
        worker.postMessage(job.stdin === undefined ? job : { ...job, stdin: $readerOf(job.stdin)() });
      });
    } finally {
      clearInterval(timer);
      if (this.thread) worker.removeAllListeners('message').removeAllListeners('error');
    }
  }
}
