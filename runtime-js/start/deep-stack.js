// Node's main thread holds about ten thousand frames. A worker thread can be given room for millions.
import { $errorCode } from '../io/descriptors.js';
import { $complain } from './script.js';

/**
 * Evaluates code in a worker thread. Its standard streams are left unconnected, which keeps the process's own blocking.
 * Throws at once where there are no threads.
 * @param {string} code
 * @param {{ stackSizeMb: number, maxYoungGenerationSizeMb?: number }} sizes
 * @param {unknown} [workerData]
 */
export function $thread(code, sizes, workerData) {
  const { Worker } = process.getBuiltinModule('node:worker_threads');
  // Each collection of young objects walks the whole stack, so they had better be few.
  const resourceLimits = { maxYoungGenerationSizeMb: 384, ...sizes };
  const options = { eval: true, execArgv: [], stdout: true, stderr: true, resourceLimits, workerData };
  // A long trace reaches past a function's recursive helpers, to the function that has filled the stack.
  return new Worker(`Error.stackTraceLimit = 2000; ${code}`, options);
}

/**
 * Runs the whole script again on a deep stack, and ends as it does.
 * @param {(onDeepStack: boolean) => void} script
 * @param {number} stackSizeMb
 */
export function $relaunch(script, stackSizeMb) {
  try {
    $thread(`(${script})(true)`, { stackSizeMb })
      .on('exit', (exitCode) => {
        process.exitCode ??= exitCode;
      })
      .on('error', (error) => {
        if ($errorCode(error) !== 'ERR_WORKER_OUT_OF_MEMORY') throw error;
        $complain('error[out-of-memory]: the program has run out of memory');
      });
  } catch {
    // Where threads are forbidden, the ordinary stack has to do.
    script(true);
  }
}
