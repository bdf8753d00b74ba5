// The hunt for miscompilations: a generated program must do what it does in the evaluator, whether the library runs it,
// it runs as a script, or a host calls the functions of its module. The three are optimised differently,
// and in the last two all code counts as hot. Each is tried as optimised code and then as plain code.

import { INT, perform, print, text } from '#lib/dialect/tree.js';
import { LANGUAGES } from '#lib/languages/registry.js';
import { compile } from '#lib/pipeline/back-end.js';
import { runCompiled } from '#lib/run/index.js';
import { SourceFile } from '#lib/source/source-file.js';
import { transpileHot } from '../support/hot.js';
import { generateCase } from './cases.js';
import { evaluate } from './evaluate/machine.js';
import { callFromHost, runScript } from './hosts.js';
import { withModes } from './modes.js';
import { search } from './search.js';
import { smallerCases } from './shrink.js';
import { transpilerWith } from './thresholds.js';

/** A program that takes more steps is run with this as its limit, so every run ends. */
const MOST_STEPS = 3000;

/** A miscompiled program may print without end. It is stopped once it cannot be right, long before any deadline. */
const outputLimit = (expected) => Buffer.byteLength(expected.stdout) + 1000;

const firstError = (diagnostics) => diagnostics.find(({ severity }) => severity === 'error');

/** What `host` makes of the code, or the error that there is instead of code. */
function transpiled(source, { thresholds, ...options }, host) {
  const { code, diagnostics } = (thresholds ? transpilerWith(thresholds) : transpileHot)(source, options);
  return code ? host(code) : { refusal: firstError(diagnostics) };
}

/** Each way of trying a case gives `{ expected, observe, manner }`. Nothing is expected of one that costs too much. */
function asProgram(dialect, { program, stdin, maxSteps: asked, isScript: wasScript, thresholds }) {
  const isScript = wasScript || thresholds !== undefined;
  const { language } = dialect;
  const limit = Math.min(asked, MOST_STEPS);
  const expected = evaluate(dialect, program, stdin, limit);
  const maxSteps = expected?.error === 'step-limit' ? limit : asked;
  const observe = async (source, plain) => {
    const maxOutput = outputLimit(expected);
    if (isScript)
      return transpiled(source, { language, maxSteps, plain, thresholds }, (code) => runScript(code, stdin, maxOutput));
    const options = { format: 'function', plain, maxSteps: maxSteps === Infinity ? undefined : maxSteps };
    const { output, diagnostics } = compile(new SourceFile(source, 'test'), LANGUAGES[language], options);
    if (!output) return { refusal: firstError(diagnostics) };
    // As the library's `run` does it, but without a thread, which would cost more than all the rest.
    const { stdout, exitCode, error } = await runCompiled({ ...output, stackSizeMb: undefined }, stdin, { maxOutput });
    return { stdout, exitCode, error: error?.code };
  };
  return { expected, observe, manner: `maxSteps ${maxSteps}, ${isScript ? 'as a script' : 'by run()'}` };
}

/** A host may pass what no call in the program does, so what the optimiser knows of parameters must allow for that. */
function asModule(dialect, { program, stdin, hostCalls, callsBack, thresholds }) {
  const setup = dialect.has('mainDeclaresGlobals') ? program.main.filter(({ kind }) => kind === 'declare') : [];
  const calls = hostCalls.flatMap((call) => [call.type === INT ? print(call) : perform(call), print(text('\n'))]);
  const outcome = evaluate(dialect, { ...program, main: [...setup, ...calls] }, stdin, MOST_STEPS, {
    from: calls[0],
    callsBack,
  });
  const observe = (source, plain) =>
    transpiled(source, { language: dialect.language, format: 'cjs', plain, thresholds }, (code) =>
      callFromHost(code, hostCalls, callsBack, stdin, outputLimit(outcome)),
    );
  const written = (list) =>
    list
      .map((call) => (call ? `${call.signature.name}(${call.operands.map(({ value }) => value)})` : 'nothing'))
      .join(', ');
  return {
    expected: outcome?.error === 'step-limit' ? undefined : outcome,
    observe,
    manner: `a host calls ${written(hostCalls)}${callsBack.length > 0 ? `, and as each line ends ${written(callsBack)}` : ''}`,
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

function faultIn({ refusal, ...actual }, expected, label) {
  if (refusal)
    return { kind: `refused with ${refusal.code}`, detail: `line ${refusal.start.line}: ${refusal.message}` };
  const agrees = ['stdout', 'exitCode', 'error'].every((key) => actual[key] === expected[key]);
  // A kind of its own keeps other faults from shrinking to endless loops.
  const kind = expected.error === 'step-limit' ? `${label} within the step limit` : label;
  return agrees ? undefined : { kind, detail: difference(expected, actual) };
}

/** Gives `{ examined, fault, endings }`, where `endings` counts the programs by how they were expected to end, and by mode. */
export function huntPrograms(dialect, options) {
  const trial = (found) => (found.hostCalls.length > 0 ? asModule : asProgram)(dialect, found);
  // The printer writes no escapes, which a host that calls back needs one of.
  const sourceOf = ({ program }) => dialect.print(program).replaceAll('"\n"', '"\\n"');
  const examine = async (found, tally) => {
    const { expected, observe } = trial(found);
    tally(expected ? (expected.error ?? 'normal') : 'skipped');
    if (!expected) return undefined;
    if (found.thresholds) tally('with lowered thresholds');
    if (found.hostCalls.length > 0 && found.callsBack.length > 0) tally('with a host that calls back');
    const source = sourceOf(found);
    // Both start before the first `await`, and so within the deadline.
    const [optimised, plain] = await Promise.all([observe(source, false), observe(source, true)]);
    return faultIn(optimised, expected, 'miscompiled') ?? faultIn(plain, expected, 'miscompiled as plain code');
  };
  const describe = (found) =>
    `${sourceOf(found)}stdin ${JSON.stringify(found.stdin)}, ${trial(found).manner}${found.thresholds ? `, thresholds ${found.thresholds}` : ''}`;
  const generate = (random) => withModes(generateCase(dialect, random), random);
  const smaller = (found) => smallerCases(found, trial(found).expected?.error === 'step-limit');
  return search({ generate, smaller, examine, describe }, options);
}
