// The specifications give no value to a variable that was never set, to a function that reaches its end, or to input
// that is not there. Lectern rules that they are zero, but a right compiler need not, so a program must not rest on it.
import * as b from '../../ir/build.js';
import type { Expression } from '../../ir/nodes.js';
import { runProgram } from '../reference.js';
import type { Limits, Trial } from '../test-case.js';

/** One that is small enough for an index, and one that is too large for most. */
const OTHER_VALUES = [1, 93];

/** Whether the program does something else when those values are not zero. */
export async function restsOnUnsetValues(
  { question, reference, failure }: Omit<Trial, 'answer'>,
  limits: Limits,
): Promise<boolean> {
  if (question.stage !== 'run' || reference.outcome === 'refused') return false;
  for (const value of OTHER_VALUES) {
    let hasUnset = false;
    const spoil = (node: Expression) => {
      if (node.kind !== 'constant' || !node.unset) return node;
      hasUnset = true;
      const { kind } = node.type;
      return kind === 'bool' ? b.bool(true) : kind === 'string' ? b.string('?') : b.number(node.type, value);
    };
    const input = question.input.replace(/[^\n]$/, '$&\n') + `${value}\n`.repeat(16);
    const { output, outcome, exitCode } = await runProgram({ ...question, input }, limits, spoil);
    if (output !== reference.output || outcome !== reference.outcome) return true;
    if (failure.kind === 'wrong-exit-code' && exitCode !== reference.exitCode) return true;
    if (!hasUnset) break;
  }
  return false;
}
