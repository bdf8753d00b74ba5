// The Web Worker in which a page's limited program runs. A page can share no memory with it, and loses what it holds
// when it is stopped, so it passes on its output soon, and watches the time itself between steps.
import { $Clock } from './clock.js';
import { $NOTHING_RAN } from './compiling.js';
import { $converseJob, $runJob, $stopped, $timeLimit } from './job.js';

/** @typedef {Exclude<import('./runner.js').Message, { kind: 'failed' | 'asks' }> | { kind: 'compiling' } | { kind: 'asks', spent: number }} WebMessage */

/** So many lines are passed on one by one. More would flood the page with messages. */
const $EAGER_WRITES = 200;
const $FLUSH_MILLISECONDS = 5;

/**
 * @param {import('./job.js').Job} job
 * @param {(message: WebMessage) => void} post
 * @param {() => Promise<import('./runner.js').Answer>} receive gives the page's next message
 */
export const $workInBrowser = async (job, post, receive) => {
  if (job.compiler) {
    /** @type {import('./compiling.js').Compiler} */
    const compile = new Function(job.compiler)();
    post({ kind: 'compiling' });
    const { program, report } = compile(job.order);
    post({ kind: 'compiled', report });
    if (!program) return post({ kind: 'ended', ending: $NOTHING_RAN, isSpent: true });
    Object.assign(job, program);
  }
  post({ kind: 'started' });
  const clock = new $Clock();
  const late = $timeLimit(job);
  let writes = 0;
  let flushed = 0;
  /** @this {import('../io/machine.js').Streams} @param {Uint8Array} bytes */
  function write(bytes) {
    this.byLines = ++writes < $EAGER_WRITES;
    post({ kind: 'output', bytes: bytes.slice() });
  }
  /** @param {() => void} flush */
  const poll = (flush) => {
    const now = clock.elapsed();
    if (now >= (job.timeout ?? Infinity)) throw late;
    if (writes >= $EAGER_WRITES && now - flushed < $FLUSH_MILLISECONDS) return;
    flushed = now;
    flush();
  };
  const read = async () => {
    clock.pause();
    post({ kind: 'asks', spent: clock.elapsed() });
    const { lines } = await receive();
    clock.resume();
    return lines;
  };
  try {
    const ending = await (job.asks ? $converseJob : $runJob)(job, { write, read }, { byLines: true, poll });
    post({ kind: 'ended', ending, isSpent: true });
  } catch (thrown) {
    if (thrown !== late) throw thrown;
    post({ kind: 'ended', ending: $stopped(job, late, clock), isSpent: true });
  }
};
