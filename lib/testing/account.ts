// All that is shown of a failure.
import { spellStrayBytes } from '../files/decode.js';
import { symptomOf } from './causes/symptom.js';
import { difference } from './difference.js';
import { explain } from './explain/index.js';
import type { Account, Limits, Trial } from './test-case.js';

/** Characters kept of an output, and lines of standard error. */
const OUTPUT_KEPT = 4000;
const ERROR_LINES = 12;

export async function accountOf(trial: Trial, limits: Limits): Promise<Account> {
  const { failure, answer } = trial;
  const [expected, actual] = [failure.expected, failure.actual].map((text) => text && spellStrayBytes(text));
  return {
    ...failure,
    symptom: symptomOf(trial),
    expected: expected && clipped(expected, OUTPUT_KEPT),
    actual: actual && clipped(actual, OUTPUT_KEPT),
    difference: expected === undefined || actual === undefined ? undefined : difference(expected, actual),
    errors: ends(answer.errors?.trimEnd() || (failure.kind === 'refused' && !answer.outcome ? answer.output : '')),
    explanation: await explain(trial, limits),
  };
}

/** A copy, since a slice would keep the whole of a long text alive. */
function clipped(text: string, length: number): string {
  return text.length <= length ? text : `${Buffer.from(text.slice(0, length)).toString()}…`;
}

/** A compiler names the cause first, and Python names it last. */
function ends(text: string): string | undefined {
  const lines = text.trimEnd().split(/\r?\n/);
  const half = ERROR_LINES / 2;
  const kept = lines.length > ERROR_LINES ? [...lines.slice(0, half), '…', ...lines.slice(-half)] : lines;
  return (
    kept.map((line) => (line.length > 300 ? clipped(line, 200) + clipped(line.slice(-100), 100) : line)).join('\n') ||
    undefined
  );
}
