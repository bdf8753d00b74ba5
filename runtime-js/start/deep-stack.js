// Node's main thread holds about ten thousand frames. A worker thread can be given room for millions, in which
// recursion runs at full speed: it neither counts its depth nor moves to the heap (heap-stack.js).
import { $errorCode } from '../io/descriptors.js';
import { $freeAddressSpace } from './address-space.js';
import { $complain } from './script.js';

/**
 * Under `ulimit -v`, the sizes that leave a new thread room for its heap. An engine that finds none aborts its process.
 * @param {number} stackSizeMb
 */
function $withinAddressSpace(stackSizeMb) {
  const free = $freeAddressSpace();
  if (free === Infinity) return {};
  // The engine and the allocator reserve about 300 MiB for a thread. Of the rest, half is for the stack.
  const affordable = Math.floor((free - 384) / 2);
  if (!(affordable >= 4)) throw new Error('the address space has no room for a thread');
  return { stackSizeMb: Math.min(stackSizeMb, affordable), codeRangeSizeMb: 32 };
}

/**
 * The code that calls a function on another thread. A bundler that keeps names has put calls of a helper into its text,
 * which is found by what was done to a function here.
 * @param {Function} script
 * @param {string} argument
 */
export function $callOf(script, argument) {
  const sample = () => {
    function $sample() {}
    return $sample;
  };
  const helper = /([\w$]+)\([\w$]+, ?"\$sample"\)/.exec(String(sample))?.[1];
  const definition = `const ${helper} = (target, value) => Object.defineProperty(target, 'name', { value, configurable: true });`;
  return `{ ${helper ? definition : ''} (${script})(${argument}); }`;
}

/** Whether the working folder has been deleted. `process.cwd()` may answer from memory. */
export function $hasNoFolder() {
  try {
    globalThis.process?.getBuiltinModule?.('node:fs').realpathSync.native('.');
    return false;
  } catch (error) {
    return $errorCode(error) === 'ENOENT';
  }
}

/**
 * Evaluates code in a worker thread. Its standard streams are left unconnected, which keeps the process's own blocking.
 * Throws at once where there are no threads.
 * @param {string} code
 * @param {{ stackSizeMb: number, maxYoungGenerationSizeMb?: number }} sizes
 * @param {unknown} [workerData]
 */
export function $thread(code, sizes, workerData) {
  const { Worker } = process.getBuiltinModule('node:worker_threads');
  // No thread starts without one, and a program uses no file.
  if ($hasNoFolder()) process.chdir('/');
  // Each collection of young objects walks the whole stack, so they had better be few.
  const resourceLimits = { maxYoungGenerationSizeMb: 384, ...sizes, ...$withinAddressSpace(sizes.stackSizeMb) };
  const options = { eval: true, execArgv: [], stdout: true, stderr: true, resourceLimits, workerData };
  // A long trace reaches past a function's recursive helpers, to the function that has filled the stack.
  return new Worker(`Error.stackTraceLimit = 2000; ${code}`, options);
}

/** Bun and Deno ignore the size that is asked for a thread's stack, and Node may be told to forbid threads. */
export function $hasDeepStacks() {
  const { versions, permission } = globalThis.process ?? {};
  return versions?.node !== undefined && !versions.bun && !versions.deno && permission?.has('worker') !== false;
}

/**
 * Runs the whole script again on a deep stack, and ends as it does. Tells whether there is one to be had.
 * @param {(onDeepStack: boolean) => void} script
 * @param {number} stackSizeMb
 */
export function $relaunch(script, stackSizeMb) {
  if (!$hasDeepStacks()) return false;
  try {
    $thread($callOf(script, 'true'), { stackSizeMb })
      .on('exit', (exitCode) => {
        process.exitCode ??= exitCode;
      })
      .on('error', (error) => {
        if ($errorCode(error) !== 'ERR_WORKER_OUT_OF_MEMORY') throw error;
        $complain('error[out-of-memory]: the program has run out of memory');
      });
    return true;
  } catch {
    return false;
  }
}
