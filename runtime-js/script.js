// Running a program as a Node process.
import { $errorCode, $isTerminal, $writeAll } from './descriptors.js';
import { $Exit } from './errors.js';
import { $execute } from './instance.js';
import { $printable } from './printable.js';
import { $standardInput } from './standard-input.js';

/**
 * A worker that runs out of memory is stopped where it stands. So it tells the main thread about its program first,
 * and gathers its output in a buffer that the two share.
 * @typedef {{ filename: string, deep: [name: string, at: string][] }} Outline
 * @typedef {{ workerData: Uint8Array, parentPort: { postMessage(outline: Outline): void } }} Thread
 */

/** Fills the unused part of a shared buffer. UTF-8 has no such byte. */
export const $BLANK = 0xff;

/** @param {string} line */
function $complain(line) {
  $writeAll(2, new TextEncoder().encode(`${$printable(line)}\n`));
  process.exitCode = 70;
}

/** @param {import('./errors.js').$RuntimeError} error */
export function $report({ filename, line, column, code, message }) {
  $complain(`${filename ? `${filename}:${line}:${column}: ` : ''}error[${code}]: ${message}`);
}

/** @param {() => import('./instance.js').Instance} program */
export function $runScript(program) {
  /** @type {Thread | undefined} */
  const thread = Reflect.get(globalThis, 'lecternThread');
  const instantiate = () => {
    const instance = program();
    const { filename, deep = [] } = instance;
    thread?.parentPort.postMessage({ filename, deep: deep.map(([, name, at]) => [name, at]) });
    return instance;
  };
  /** @param {Uint8Array} bytes */
  const write = (bytes) => {
    const taken = thread ? bytes.slice() : bytes;
    if (thread) bytes.fill($BLANK);
    if (!$writeAll(1, taken)) throw new $Exit(0);
  };
  try {
    const streams = { write, read: $standardInput(), byLines: $isTerminal(1) };
    const { exitCode, error } = $execute(instantiate, streams, thread?.workerData);
    process.exitCode = exitCode;
    if (error) $report(error);
  } catch (error) {
    if (!(error instanceof Error) || $errorCode(error) === '') throw error;
    $complain(`error[io-failure]: cannot use the program's input or output: ${error.message}`);
  }
}
