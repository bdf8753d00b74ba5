// A deep stack for recursion that makes arrays or objects, which may fill the memory before it fills the stack.

import { $errorCode, $writeAll } from '../io/descriptors.js';
import { $outOfMemory } from '../values/errors.js';
import { $callOf, $hasDeepStacks, $thread } from './deep-stack.js';
import { $report, $standardOutput } from './script.js';

/** Fills the unused part of a shared buffer. UTF-8 has no such byte. */
export const $BLANK = 0xff;

/** For a thread to gather its output in, where it can be found if the thread is stopped. */
export function $sharedBuffer() {
  return new Uint8Array(new SharedArrayBuffer(65536)).fill($BLANK);
}

/**
 * How much a stopped thread has left in a shared buffer. A number is written from its last digit, and may be half there.
 * @param {Uint8Array} buffer
 */
export function $filledLength(buffer) {
  const end = buffer.findLastIndex((byte) => byte !== $BLANK) + 1;
  const gap = buffer.indexOf($BLANK, Math.max(0, end - 11));
  return gap < 0 ? end : gap;
}

/**
 * Waits for a worker, and stops it if it takes too much. Typed arrays lie outside the engine's heap, where only the
 * machine would stop a runaway recursion that makes them.
 * @param {ReturnType<typeof $thread>} worker
 * @returns {Promise<number | undefined>} its exit code, unless it has run out of memory
 */
function $watch(worker) {
  let outOfMemory = false;
  const before = process.memoryUsage.rss();
  const timer = setInterval(() => {
    // A thread can take seconds to end, and Node warns if it is told to more than ten times.
    if (outOfMemory || !$isTooMuch(process.memoryUsage.rss() - before)) return;
    outOfMemory = true;
    worker.terminate();
  }, 50);
  return new Promise((resolve, reject) => {
    worker.on('error', (error) => {
      if ($errorCode(error) === 'ERR_WORKER_OUT_OF_MEMORY') outOfMemory = true;
      else reject(error);
    });
    worker.on('exit', (exitCode) => {
      clearInterval(timer);
      resolve(outOfMemory ? undefined : exitCode);
    });
  });
}

/**
 * Whether this is over 3 GiB, or over half of what the machine or the container has.
 * @param {number} bytes
 */
export function $isTooMuch(bytes) {
  if (bytes < 2 ** 28) return false;
  const machine = process.getBuiltinModule('node:os').totalmem();
  return bytes > Math.min(3 * 2 ** 30, machine / 2, (process.constrainedMemory() || machine) / 2);
}

/**
 * Like `$relaunch`. A worker that runs out of memory is stopped where it stands, so it gathers its output in a buffer
 * that the main thread shares.
 * @param {(onDeepStack: Uint8Array) => void} script
 * @param {number} stackSizeMb
 * @param {string} filename
 * @param {[name: string, at: string][]} suspects the recursive functions that allocate
 */
export function $relaunchWatched(script, stackSizeMb, filename, suspects) {
  if (!$hasDeepStacks()) return false;
  try {
    const buffer = $sharedBuffer();
    const code = $callOf(script, "process.getBuiltinModule('node:worker_threads').workerData");
    $watch($thread(code, { stackSizeMb }, buffer)).then((exitCode) => {
      process.exitCode = exitCode;
      if (exitCode !== undefined) return;
      $writeAll(1, buffer.slice(0, $filledLength(buffer)));
      $report(Object.assign($outOfRecursionMemory(suspects), { filename }));
    });
    return true;
  } catch {
    return false;
  }
}

/**
 * The worker's output, which leaves in the shared buffer only what has not been written.
 * @param {Uint8Array} buffer
 */
export function $sharedOutput(buffer) {
  const output = $standardOutput();
  /** @param {Uint8Array} bytes */
  const write = (bytes) => {
    const taken = bytes.slice();
    bytes.fill($BLANK);
    output.write(taken);
  };
  return { ...output, write, buffer };
}

/** @param {[name: string, at: string][]} suspects */
export function $outOfRecursionMemory(suspects) {
  const names = [...new Set(suspects.map(([name]) => `\`${name}\``))].join(', ');
  return $outOfMemory(names && `; check that the recursion of ${names} ends`, suspects[0]?.[1]);
}
