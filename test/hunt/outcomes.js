// Getting the outcome of a source (see hosts.js), and comparing two. A difference is a fault: `{ kind, detail }`.
import { transpile } from './compiler.js';

/** What `host` makes of the code, or `{ refusal }` with the error that there is instead of code. */
export function observe(source, options, host) {
  const { code, diagnostics } = transpile(source, options);
  return code ? host(code) : { refusal: diagnostics.find(({ severity }) => severity === 'error') };
}

/** Plain code is the measure, so it is neither audited nor spared a pass. */
export const asPlain = (options) => ({ ...options, plain: true, audit: false, skipPasses: [] });

/** A miscompiled program may print without end. It is stopped once it cannot be right, long before any deadline. */
export const outputLimit = (expected) => Buffer.byteLength(expected.stdout) + 1000;

/** Both outcomes, with their outputs from shortly before they part. */
function difference(expected, actual) {
  let same = 0;
  while (same < expected.stdout.length && expected.stdout[same] === actual.stdout[same]) same++;
  const excerpt = ({ stdout, exitCode, error, line, column, message }) =>
    JSON.stringify({ stdout: stdout.slice(Math.max(same - 60, 0), same + 60), exitCode, error, line, column, message });
  return `expected ${excerpt(expected)}\n  actual ${excerpt(actual)}`;
}

function faultIn(keys, actual, expected, label) {
  const { refusal } = actual;
  if (refusal)
    return { kind: `refused with ${refusal.code}`, detail: `line ${refusal.start.line}: ${refusal.message}` };
  if (keys.every((key) => actual[key] === expected[key])) return undefined;
  // A kind of its own keeps other faults from shrinking to endless loops.
  const kind = expected.error === 'step-limit' ? `${label} within the step limit` : label;
  return { kind, detail: difference(expected, actual) };
}

export const wrongResult = (actual, expected, label = 'miscompiled') =>
  faultIn(['stdout', 'exitCode', 'error'], actual, expected, label);

export const wrongReport = (optimised, plain) =>
  faultIn(['line', 'column', 'message'], optimised, plain, 'another place or message than in plain code');
