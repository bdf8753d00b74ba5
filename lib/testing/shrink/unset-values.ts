// The specifications give no value to a variable that was never set, to a function that reaches its end, or to input
// that is not there. Lectern rules that they are zero, but a right compiler need not, so a program must not rest on it.

import * as b from '../../ir/build.js';
import type { Expression } from '../../ir/nodes.js';
import { allFunctions, mapDeep } from '../../ir/traverse.js';
import { generate } from '../../javascript/generate.js';
import { lower, optimise } from '../../pipeline/back-end.js';
import { runInProcess } from '../../pipeline/run/in-process.js';
import { open } from '../reference.js';
import type { Answer, Limits, Question } from '../test-case.js';

/** One that is small enough for an index, and one that is too large for most. */
const OTHER_VALUES = [1, 93];

/** Whether the program does something else when those values are not zero. */
export async function restsOnUnsetValues(question: Question, reference: Answer, _limits: Limits): Promise<boolean> {
  if (question.stage !== 'run' || reference.outcome === 'refused') return false;
  const [file, language] = open(question);
  for (const value of OTHER_VALUES) {
    const { program } = lower(file, language, true);
    if (!program) return false;
    let found = question.input !== '';
    const spoil = (node: Expression) => {
      if (node.kind !== 'constant' || !node.unset) return node;
      found = true;
      const { kind } = node.type;
      return kind === 'bool' ? b.bool(true) : kind === 'string' ? b.string('?') : b.number(node.type, value);
    };
    program.globals = mapDeep(program.globals, spoil).filter((node) => node.kind === 'declare');
    for (const func of allFunctions(program)) func.body = mapDeep(func.body, spoil);
    if (!found) return false;
    const options = { format: 'function', maxSteps: question.maxSteps } as const;
    const input =
      question.input === ''
        ? ''
        : question.input + `\n${value}`.repeat(16).slice(Number(question.input.endsWith('\n')));
    const { stdout, exitCode } = await runInProcess(generate(optimise(program, options), file, options), input);
    if (stdout !== reference.output || exitCode !== reference.exitCode) return true;
  }
  return false;
}
