// Node's main thread holds about ten thousand frames. A worker thread can be given room for millions.
import { $complain } from './script.js';

/**
 * Evaluates code in a worker thread. Its standard streams are left unconnected, which keeps the process's own blocking.
 * @param {string} code
 * @param {number} stackSizeMb
 * @param {unknown} [workerData]
 */
export function $spawn(code, stackSizeMb, workerData) {
  const { Worker } = process.getBuiltinModule('node:worker_threads');
  const resourceLimits = { stackSizeMb };
  return new Worker(code, { eval: true, execArgv: [], stdout: true, stderr: true, resourceLimits, workerData });
}

/**
 * Runs the whole script again on a deep stack, and ends as it does.
 * @param {(onDeepStack: boolean) => void} script
 * @param {number} stackSizeMb
 */
export function $relaunch(script, stackSizeMb) {
  try {
    $spawn(`(${script})(true)`, stackSizeMb)
      .on('error', (error) => $complain(`error[out-of-memory]: ${error.message}`))
      .on('exit', (exitCode) => {
        process.exitCode ??= exitCode;
      });
  } catch {
    // Where threads are forbidden, the ordinary stack has to do.
    script(true);
  }
}
