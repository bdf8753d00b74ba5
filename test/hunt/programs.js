// The hunt for miscompilations: a generated program must do what it does in the evaluator, both when it is run and
// when a host calls the functions of its module.
import { run, transpile } from 'lectern-js';
import { evaluate } from './evaluate/machine.js';
import { generateCase } from './generate/program.js';
import { search, withDeadline } from './search.js';
import { smallerCases } from './shrink.js';
import { INT, perform, print, text } from './tree.js';

/** A program that takes more steps is run with this as its limit, so every run ends. */
const MOST_STEPS = 3000;

const firstError = (diagnostics) => diagnostics.find(({ severity }) => severity === 'error');

/** Each way of trying a case gives `{ expected, observe, manner }`. Nothing is expected of a case that costs too much. */
function asProgram(dialect, { program, stdin, maxSteps: asked }) {
  const limit = Math.min(asked, MOST_STEPS);
  const expected = evaluate(dialect, program, stdin, limit);
  const maxSteps = expected?.error === 'step-limit' ? limit : asked;
  const observe = async (source) => {
    const { stdout, exitCode, diagnostics } = await run(source, { language: dialect.language, stdin, maxSteps });
    const error = firstError(diagnostics);
    return error && error.phase !== 'run' ? { refusal: error } : { stdout, exitCode, error: error?.code };
  };
  return { expected, observe, manner: `maxSteps ${maxSteps}` };
}

/** Makes the calls on an instance, and prints each int that comes back. */
function callFromHost(code, hostCalls, stdin) {
  const module = { exports: {} };
  new Function('module', 'exports', code)(module, module.exports);
  const [written, lines] = [[], stdin.split('\n').slice(0, -1)];
  const ended = (exitCode, error) => ({ stdout: written.join(''), exitCode, error });
  try {
    const instance = module.exports.instantiate({
      write: (part) => written.push(part),
      read: () => lines.shift() ?? null,
    });
    for (const { signature, operands } of hostCalls) {
      const values = operands.map(({ value }) => (Number.isSafeInteger(Number(value)) ? Number(value) : value));
      const result = (instance[`${signature.name}$`] ?? instance[signature.name])(...values);
      written.push(signature.result === INT ? `${result}\n` : '\n');
    }
    return ended(0);
  } catch (thrown) {
    if (thrown.code === 'exit') return ended(thrown.exitCode);
    if (thrown.name !== 'RuntimeError') throw thrown;
    return ended(70, thrown.code);
  }
}

/** A host may pass what no call in the program does, so what the optimiser knows of parameters must allow for that. */
function asModule(dialect, { program, stdin, hostCalls }) {
  const setup = dialect.has('mainDeclaresGlobals') ? program.main.filter(({ kind }) => kind === 'declare') : [];
  const calls = hostCalls.flatMap((call) => [call.type === INT ? print(call) : perform(call), print(text('\n'))]);
  const outcome = evaluate(dialect, { ...program, main: [...setup, ...calls] }, stdin, MOST_STEPS);
  const observe = async (source) => {
    const { code, diagnostics } = await transpile(source, { language: dialect.language, format: 'cjs' });
    return code ? withDeadline(() => callFromHost(code, hostCalls, stdin)) : { refusal: firstError(diagnostics) };
  };
  const written = hostCalls.map(
    ({ signature, operands }) => `${signature.name}(${operands.map(({ value }) => value)})`,
  );
  return {
    expected: outcome?.error === 'step-limit' ? undefined : outcome,
    observe,
    manner: `a host calls ${written.join(', ')}`,
  };
}

/** Both outcomes, with their outputs from shortly before they part. */
function difference(expected, actual) {
  let same = 0;
  while (same < expected.stdout.length && expected.stdout[same] === actual.stdout[same]) same++;
  const excerpt = (outcome) =>
    JSON.stringify({ ...outcome, stdout: outcome.stdout.slice(Math.max(same - 60, 0), same + 60) });
  return `expected ${excerpt(expected)}\n  actual ${excerpt(actual)}`;
}

/** Gives `{ examined, fault, endings }`, where `endings` counts the programs by how they were expected to end. */
export function huntPrograms(dialect, options) {
  const trial = (found) => (found.hostCalls.length > 0 ? asModule : asProgram)(dialect, found);
  const examine = async (found, tally) => {
    const { expected, observe } = trial(found);
    tally(expected ? (expected.error ?? 'normal') : 'skipped');
    if (!expected) return undefined;
    const { refusal, ...actual } = await observe(dialect.print(found.program));
    if (refusal)
      return { kind: `refused with ${refusal.code}`, detail: `line ${refusal.start.line}: ${refusal.message}` };
    const agrees = ['stdout', 'exitCode', 'error'].every((key) => actual[key] === expected[key]);
    // A kind of its own keeps other faults from shrinking to endless loops.
    const kind = expected.error === 'step-limit' ? 'miscompiled within the step limit' : 'miscompiled';
    return agrees ? undefined : { kind, detail: difference(expected, actual) };
  };
  const describe = (found) =>
    `${dialect.print(found.program)}stdin ${JSON.stringify(found.stdin)}, ${trial(found).manner}`;
  const generate = (random) => generateCase(dialect, random);
  const smaller = (found) => smallerCases(found, trial(found).expected?.error === 'step-limit');
  return search({ generate, smaller, examine, describe }, options);
}
