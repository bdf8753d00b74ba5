// Stand-ins for what generated code runs in. Each gives an outcome: `{ stdout, exitCode }`, and after a run-time error
// its code as `error`, with its `line`, `column` and `message`. Any other exception, such as a failed audit, is thrown on.
import v8 from 'node:v8';
import { INT } from '#lib/dialect/tree.js';
import { $runJob } from '../../runtime-js/limits/job.js';
import { callingBack } from './calls-back.js';

const CLOSED = Object.assign(new Error('the reader has had enough'), { code: 'EPIPE' });

/** Gives a function to tell of each part of the output. It throws once there has been more than `maxOutput`. */
function reader(maxOutput) {
  let length = 0;
  return (part) => {
    if (length > maxOutput) throw CLOSED;
    length += part.length;
  };
}

function outcome(stdout, exitCode, error) {
  if (!error) return { stdout, exitCode };
  return { stdout, exitCode, error: error.code, line: error.line, column: error.column, message: error.message };
}

/** The error that a script has written. */
function reported(stderr) {
  const [, line, column, code, message] = stderr.match(/:(\d+):(\d+): error\[(.*?)\]: (.*)/) ?? [];
  if (code) return { code, line: Number(line), column: Number(column), message };
  return stderr === '' ? undefined : { code: 'unknown', message: stderr };
}

/** As the library's `run` does it, but without a thread, which would cost more than all the rest. */
export function runFunction(code, stdin, maxOutput) {
  const written = [];
  const write = (bytes) => written.push(Buffer.from(bytes));
  const { exitCode, error } = $runJob({ code, stdin, maxOutput, byLines: false }, { write });
  return outcome(Buffer.concat(written).toString(), exitCode, error);
}

/** As a conversation, whose host gives a line only when it is asked for one. */
export function runConversation(code, stdin, maxOutput) {
  const written = [];
  const lines = stdin.match(/[^\n]*\n|[^\n]+/g) ?? [];
  const write = (bytes) => written.push(Buffer.from(bytes));
  // A last line may lack its end, which a real host would add.
  const conversation = new Function('$streams', code)({ write, read: () => null, maxOutput, byLines: false });
  let step = conversation.next();
  while (!step.done) step = conversation.next(lines.length > 0 ? Buffer.from(lines.shift()) : null);
  return outcome(Buffer.concat(written).toString(), step.value.exitCode, step.value.error);
}

/** Runs a script as its thread with a deep stack would. */
export function runScript(code, stdin, maxOutput) {
  return runScriptOnHeap(code.replace(/\}\)\(false\);\n$/, '})(new Uint8Array(65536));'), stdin, maxOutput);
}

/** Runs a script with a `process` that has streams in memory and no threads, so its recursion moves to the heap. */
export function runScriptOnHeap(code, stdin, maxOutput = Infinity) {
  const written = { 1: [], 2: [] };
  const read = reader(maxOutput);
  let unread = Buffer.from(stdin);
  const fs = {
    fstatSync: () => ({ isCharacterDevice: () => false }),
    writeSync(descriptor, bytes, start = 0) {
      if (descriptor === 1) read(bytes);
      written[descriptor].push(Buffer.from(bytes.subarray(start)));
      return bytes.length - start;
    },
    readSync(_, buffer) {
      const count = unread.copy(buffer);
      unread = unread.subarray(count);
      return count;
    },
  };
  const modules = { 'node:fs': fs, 'node:v8': v8, 'node:worker_threads': {} };
  const process = { exitCode: 0, env: {}, execArgv: [], getBuiltinModule: (name) => modules[name] };
  new Function('process', code)(process);
  const [stdout, stderr] = [1, 2].map((descriptor) => Buffer.concat(written[descriptor]).toString());
  return outcome(stdout, process.exitCode, reported(stderr));
}

function load(code) {
  const module = { exports: {} };
  new Function('module', 'exports', code)(module, module.exports);
  return module.exports;
}

/** Runs the whole program of a CommonJS module. */
export function runModule(code, stdin) {
  const { stdout, exitCode, error } = load(code).run({ stdin });
  return outcome(stdout, exitCode, error);
}

/** Makes the calls on an instance of a CommonJS module, and prints each int that comes back. `callsBack` come from `write`. */
export function callFromHost(code, hostCalls, callsBack, stdin, maxOutput) {
  const read = reader(maxOutput);
  const { instantiate } = load(code);
  const [written, lines] = [[], stdin.split('\n').slice(0, -1)];
  const ended = (exitCode, error) => outcome(written.join(''), exitCode, error);
  try {
    let afterLine;
    const instance = instantiate({
      write: (part) => {
        read(part);
        written.push(part);
        if (part.endsWith('\n')) afterLine?.();
      },
      read: () => lines.shift() ?? null,
    });
    const perform = ({ signature, operands }) => {
      const values = operands.map(({ value }) => (Number.isSafeInteger(Number(value)) ? Number(value) : value));
      return (instance[`${signature.name}$`] ?? instance[signature.name])(...values);
    };
    afterLine = callingBack(callsBack, perform);
    for (const call of hostCalls) {
      const result = perform(call);
      written.push(call.signature.result === INT ? `${result}\n` : '\n');
    }
    return ended(0);
  } catch (thrown) {
    if (thrown === CLOSED) return ended(70, { code: 'output-limit' });
    if (thrown.code === 'exit') return ended(thrown.exitCode);
    if (thrown.name !== 'RuntimeError') throw thrown;
    return ended(70, thrown);
  }
}
