// Blocking reads and writes of a process's standard streams. Node's own `process.stdin` and `process.stdout` are
// never touched: that would make the descriptors non-blocking, and their output can be lost at exit.

/**
 * Repeats a read or write until the descriptor is ready, in case another process has made it non-blocking.
 * @param {() => number} transfer
 */
function $whenReady(transfer) {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if (!['EAGAIN', 'EINTR'].includes($errorCode(error))) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
    }
  }
}

/** @param {unknown} error */
export function $errorCode(error) {
  return typeof error === 'object' && error !== null && 'code' in error ? String(error.code) : '';
}

/**
 * For each descriptor that has been written to on Windows, its stream if it is a console.
 * @type {({ write(bytes: Uint8Array): unknown } | false)[]}
 */
const $consoles = [];

/**
 * A console of Windows reads raw bytes in its own code page. Node's terminal stream converts them, and blocks too.
 * @param {number} descriptor
 */
function $windowsConsole(descriptor) {
  $consoles[descriptor] ??=
    $isTerminal(descriptor) && new (process.getBuiltinModule('node:tty').WriteStream)(descriptor);
  return $consoles[descriptor];
}

/**
 * Writes all the bytes. Gives false if the reader has gone.
 * @param {number} descriptor
 * @param {Uint8Array} bytes
 */
export function $writeAll(descriptor, bytes) {
  const fs = process.getBuiltinModule('node:fs');
  const terminal = process.platform === 'win32' && $windowsConsole(descriptor);
  try {
    if (terminal) terminal.write(Uint8Array.from(bytes));
    else for (let done = 0; done < bytes.length; ) done += $whenReady(() => fs.writeSync(descriptor, bytes, done));
    return true;
  } catch (error) {
    if (['EPIPE', 'ECONNRESET', 'EOF'].includes($errorCode(error))) return false;
    throw error;
  }
}

/**
 * Reads what there is, waiting for at least a byte. Gives the count, which is 0 at the end of the input.
 * @param {number} descriptor
 * @param {Uint8Array} buffer
 */
export function $readSome(descriptor, buffer) {
  const fs = process.getBuiltinModule('node:fs');
  try {
    return $whenReady(() => fs.readSync(descriptor, buffer));
  } catch (error) {
    if (['EOF', 'EBADF'].includes($errorCode(error))) return 0;
    throw error;
  }
}

/**
 * `node:tty` is slow to load, so files and pipes are ruled out first. Windows may refuse to describe a console.
 * @param {number} descriptor
 */
export function $isTerminal(descriptor) {
  const fs = process.getBuiltinModule('node:fs');
  const isDevice = process.platform === 'win32' || fs.fstatSync(descriptor).isCharacterDevice();
  return isDevice && process.getBuiltinModule('node:tty').isatty(descriptor);
}
