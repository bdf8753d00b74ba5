// Running a program as a Node process.
import { $errorCode, $readSome, $writeAll } from './descriptors.js';
import { $Exit } from './errors.js';
import { $execute } from './instance.js';
import { $printable } from './printable.js';

/** A reader of standard input that drops a byte-order mark. */
function $standardInput() {
  const buffer = new Uint8Array(65536);
  let first = true;
  return () => {
    let length = $readSome(0, buffer);
    if (length === 0) return null;
    const mayBeMarked = first && buffer[0] === 0xef;
    first = false;
    for (let more = 1; mayBeMarked && length < 3 && more > 0; length += more)
      more = $readSome(0, buffer.subarray(length));
    return buffer.subarray(mayBeMarked && buffer[1] === 0xbb && buffer[2] === 0xbf ? 3 : 0, length);
  };
}

/** @param {string} line */
export function $complain(line) {
  $writeAll(2, new TextEncoder().encode(`${$printable(line)}\n`));
  process.exitCode = 70;
}

/** @param {() => import('./instance.js').Instance} program */
export function $runScript(program) {
  /** @param {Uint8Array} bytes */
  const write = (bytes) => {
    if (!$writeAll(1, bytes)) throw new $Exit(0);
  };
  try {
    const byLines = process.getBuiltinModule('node:fs').fstatSync(1).isCharacterDevice() && $isTerminal();
    const { exitCode, error } = $execute(program, { write, read: $standardInput(), byLines });
    process.exitCode = exitCode;
    if (error) $complain(`${error.filename}:${error.line}:${error.column}: error[${error.code}]: ${error.message}`);
  } catch (error) {
    if (!(error instanceof Error) || $errorCode(error) === '') throw error;
    $complain(`error[io-failure]: cannot use the program's input or output: ${error.message}`);
  }
}

/** `node:tty` is slow to load, so the caller first rules out files and pipes. */
function $isTerminal() {
  return process.getBuiltinModule('node:tty').isatty(1);
}
