// Running a program as a Node process.

import { $errorCode, $isTerminal, $writeAll } from '../io/descriptors.js';
import { $paced } from '../io/pacing.js';
import { $encoder } from '../values/encoding.js';
import { $Exit } from '../values/errors.js';
import { $printable } from '../values/printable.js';
import { $execute } from './instance.js';

/** @param {string} line */
export function $complain(line) {
  $writeAll(2, $encoder().encode(`${$printable(line)}\n`));
  process.exitCode = 70;
}

/** @param {import('../limits/job.js').Fault} error */
export function $report({ filename, line, column, code, message }) {
  $complain(`${filename ? `${filename}:${line}:${column}: ` : ''}error[${code}]: ${message}`);
}

/**
 * Reports an error of the system, and throws any other again.
 * @param {unknown} error
 */
export function $ioFailure(error) {
  if (!(error instanceof Error) || $errorCode(error) === '') throw error;
  $complain(`error[io-failure]: cannot use the program's input or output: ${error.message}`);
}

export function $standardOutput() {
  /** @param {Uint8Array} bytes */
  const write = (bytes) => {
    if (!$writeAll(1, bytes)) throw new $Exit(0);
  };
  return { ...$paced(write), byLines: $isTerminal(1) };
}

/**
 * @param {() => import('./instance.js').Instance} program
 * @param {Omit<import('../io/machine.js').Streams, 'read'>} output
 * @param {import('../io/machine.js').Streams['read']} read left out for a program that reads nothing
 */
export function $runScript(program, output, read = () => null) {
  try {
    const { exitCode, error } = $execute(program, { ...output, read });
    process.exitCode = exitCode;
    if (error) $report(error);
  } catch (error) {
    $ioFailure(error);
  }
}
