// The thread that runs jobs for a supervisor. It gathers output in a buffer that both share, so none is lost if it is stopped.
import { $errorCode } from '../io/descriptors.js';
import { $runJob } from './job.js';
import { $Meter } from './meter.js';

/**
 * @typedef {{ kind: 'started' }
 *   | { kind: 'full', length: number }
 *   | { kind: 'input', bytes: Uint8Array }
 *   | { kind: 'asks' }
 *   | { kind: 'excess' }
 *   | { kind: 'ended', ending: import('./job.js').Ending }
 *   | { kind: 'failed', message: string, code: string }} Report
 */

/**
 * @typedef {object} Shared
 * @property {Uint8Array} buffer
 * @property {Uint8Array} answer the input that the thread has asked for
 * @property {Int32Array} gate is 1 while the thread waits for the supervisor. After it is the answer's length, or 0 at the input's end
 * @property {Float64Array | undefined} peak the program's memory, where that can be measured
 */

export function $work() {
  const { parentPort, workerData } = process.getBuiltinModule('node:worker_threads');
  const { buffer, answer, gate, peak } = /** @type {Shared} */ (workerData);
  /** @param {Report} report */
  const tell = (report) => parentPort?.postMessage(report);
  /** @param {Report} report */
  const tellAndWait = (report) => {
    Atomics.store(gate, 0, 1);
    tell(report);
    while (Atomics.load(gate, 0) === 1) Atomics.wait(gate, 0, 1);
  };
  const meter = peak && new $Meter(() => tellAndWait({ kind: 'excess' }), peak);
  Object.assign(globalThis, { sampleMemory: () => meter?.sample() });
  /** @type {Parameters<typeof $runJob>[1]} */
  const listener = {
    write: ({ length }) => tellAndWait({ kind: 'full', length }),
    onInput: (bytes) => tell({ kind: 'input', bytes }),
    ask() {
      tellAndWait({ kind: 'asks' });
      return gate[1] === 0 ? null : answer.slice(0, gate[1]);
    },
  };

  parentPort?.on('message', (/** @type {import('./job.js').Job} */ job) => {
    try {
      meter?.start((job.maxMemory ?? Infinity) * 2 ** 20, job.stdin?.length ?? 0);
      tell({ kind: 'started' });
      const ending = $runJob(job, listener, { buffer }, job.maxMemory ? meter?.constructors : {});
      meter?.stop();
      tell({ kind: 'ended', ending });
    } catch (error) {
      tell({
        kind: 'failed',
        message: error instanceof Error ? error.message : String(error),
        code: $errorCode(error),
      });
    }
  });
}
