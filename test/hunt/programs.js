// The hunt for miscompilations: a generated program must do under `run` what it does in the evaluator.
import { run } from 'lectern-js';
import { evaluate } from './evaluate/machine.js';
import { generateCase } from './generate/program.js';
import { search } from './search.js';
import { smallerCases } from './shrink.js';

/** A program that takes more steps is run with this as its limit, so every run ends. */
const MOST_STEPS = 3000;

/** What the case should do, and the limit to run it with. There is no outcome if it costs too much. */
function expectation(dialect, { program, stdin, maxSteps }) {
  const limit = Math.min(maxSteps, MOST_STEPS);
  const outcome = evaluate(dialect, program, stdin, limit);
  return { outcome, maxSteps: outcome?.error === 'step-limit' ? limit : maxSteps };
}

/** Both outputs from shortly before they part. */
function difference(expected, actual) {
  let same = 0;
  while (same < expected.stdout.length && expected.stdout[same] === actual.stdout[same]) same++;
  const excerpt = (outcome) =>
    JSON.stringify({ ...outcome, stdout: outcome.stdout.slice(Math.max(same - 60, 0), same + 60) });
  return `expected ${excerpt(expected)}\n  actual ${excerpt(actual)}`;
}

/** Gives `{ examined, fault, endings }`, where `endings` counts the programs by how they were expected to end. */
export async function huntPrograms(dialect, options) {
  const examine = async (found, tally) => {
    const { outcome: expected, maxSteps } = expectation(dialect, found);
    tally(expected ? (expected.error ?? 'normal') : 'skipped');
    if (!expected) return undefined;
    const { language } = dialect;
    const { stdout, exitCode, diagnostics } = await run(dialect.print(found.program), {
      language,
      stdin: found.stdin,
      maxSteps,
    });
    const error = diagnostics.find(({ severity }) => severity === 'error');
    if (error && error.phase !== 'run')
      return { kind: `refused with ${error.code}`, detail: `line ${error.start.line}: ${error.message}` };
    if (stdout === expected.stdout && exitCode === expected.exitCode && error?.code === expected.error)
      return undefined;
    return { kind: 'miscompiled', detail: difference(expected, { stdout, exitCode, error: error?.code }) };
  };
  const describe = (found) =>
    `${dialect.print(found.program)}stdin ${JSON.stringify(found.stdin)}, maxSteps ${expectation(dialect, found).maxSteps}`;
  const generate = (random) => generateCase(dialect, random);
  return search({ generate, smaller: smallerCases, examine, describe }, options);
}
