// Node's main thread holds about ten thousand frames. A worker thread can be given room for millions.
import { $errorCode, $writeAll } from './descriptors.js';
import { $outOfMemory } from './errors.js';
import { $BLANK, $report } from './script.js';

/**
 * Evaluates code in a worker thread. Its standard streams are left unconnected, which keeps the process's own blocking.
 * Typed arrays lie outside the engine's heap, where only the machine would stop a runaway recursion that makes them.
 * So the worker is watched, and stopped if it takes too much. Throws at once where there are no threads.
 * @template Message
 * @param {string} code
 * @param {number} stackSizeMb
 * @param {unknown} workerData
 * @returns {Promise<{ exitCode: number, outOfMemory: boolean, message: Message | undefined }>} with its last message
 */
export function $spawn(code, stackSizeMb, workerData) {
  const { Worker } = process.getBuiltinModule('node:worker_threads');
  // Each collection of young objects walks the whole stack, so they had better be few.
  const resourceLimits = { stackSizeMb, maxYoungGenerationSizeMb: 384 };
  const options = { eval: true, execArgv: [], stdout: true, stderr: true, resourceLimits, workerData };
  // A long trace reaches past a function's recursive helpers, to the function that has filled the stack.
  const worker = new Worker(`Error.stackTraceLimit = 2000; ${code}`, options);
  const end = { outOfMemory: false, message: undefined };
  const before = process.memoryUsage.rss();
  const watch = setInterval(() => {
    if (end.outOfMemory || !$isTooMuch(process.memoryUsage.rss() - before)) return;
    end.outOfMemory = true;
    worker.terminate();
  }, 50);
  return new Promise((resolve, reject) => {
    worker.on('message', (message) => {
      end.message = message;
    });
    worker.on('error', (error) => {
      if ($errorCode(error) === 'ERR_WORKER_OUT_OF_MEMORY') end.outOfMemory = true;
      else reject(error);
    });
    worker.on('exit', (exitCode) => {
      clearInterval(watch);
      resolve({ ...end, exitCode });
    });
  });
}

/**
 * Whether this is over 3 GiB, or over half of what the machine or the container has.
 * @param {number} bytes
 */
function $isTooMuch(bytes) {
  if (bytes < 2 ** 28) return false;
  const machine = process.getBuiltinModule('node:os').totalmem();
  return bytes > Math.min(3 * 2 ** 30, machine / 2, (process.constrainedMemory() || machine) / 2);
}

/**
 * Runs the whole script again on a deep stack, and ends as it does.
 * @param {(onDeepStack: boolean) => void} script
 * @param {number} stackSizeMb
 */
export function $relaunch(script, stackSizeMb) {
  try {
    const output = new Uint8Array(new SharedArrayBuffer(65536)).fill($BLANK);
    const code = `globalThis.lecternThread = process.getBuiltinModule('node:worker_threads'); (${script})(true)`;
    $spawn(code, stackSizeMb, output).then(({ exitCode, outOfMemory, message }) => {
      process.exitCode = exitCode;
      if (!outOfMemory) return;
      const { filename, deep } = /** @type {import('./script.js').Outline} */ (message ?? { filename: '', deep: [] });
      $writeAll(1, output.slice(0, output.findLastIndex((byte) => byte !== $BLANK) + 1));
      $report(Object.assign($outOfMemory(deep), { filename }));
    });
  } catch {
    // Where threads are forbidden, the ordinary stack has to do.
    script(true);
  }
}
