// Points that specifications leave open. Lectern rules on each, but a right compiler may rule otherwise, so a smaller
// program must not come to rest on one. Each is a rewrite of the IR that changes the output of a program that does.
import * as b from '../../ir/build.js';
import type { Arithmetic, Expression } from '../../ir/nodes.js';
import { mapOperands, type Rewrite } from '../../ir/traverse.js';
import { F64, isAggregate, isInteger } from '../../ir/types.js';
import { runProgram } from '../reference.js';
import type { Limits, Trial } from '../test-case.js';

export type OpenPoint = Rewrite;

const marked = (node: Expression) => b.sequence([b.intrinsic('print', [b.string('?')], 0)], node);

/** A variable that was never set, or the result of a function that reaches its end. */
const unset =
  (value: number): OpenPoint =>
  (node) => {
    if (node.kind !== 'constant' || !node.unset) return node;
    const { kind } = node.type;
    return kind === 'bool' ? b.bool(true) : kind === 'string' ? b.string('?') : b.number(node.type, value);
  };

/** Goes on after the end of the input, where Lectern ends the program or gives an empty line. */
const endOfInput: OpenPoint = (node) => node;

/** How a value other than an int or a string is written. */
const notation =
  (name: string): OpenPoint =>
  (node) =>
    node.kind === 'intrinsic' && node.name === name ? marked(node) : node;

const boolAsNumber: OpenPoint = (node) =>
  node.kind === 'convert' && node.operand.type.kind === 'bool' ? marked(node) : node;

/** The node with its operands in temporaries, and the steps that fill those. */
function held(node: Expression): [Expression, Expression[]] {
  const steps: Expression[] = [];
  const rest = mapOperands(node, (operand) => {
    if (isAggregate(operand.type) || operand.kind === 'constant') return operand;
    const place = b.read(b.temporary('operand', operand.type));
    steps.push(b.assign(place, operand));
    return place;
  });
  return [rest, steps];
}

const orderOfOperands: OpenPoint = (node) => {
  if (node.kind !== 'arithmetic' && node.kind !== 'compare' && node.kind !== 'call') return node;
  const [rest, steps] = held(node);
  return steps.length > 1 ? b.sequence(steps.reverse(), rest) : node;
};

const asFloat = (int: Expression) => (int.type.kind === 'i64' ? b.intrinsic('toF64', [int], 0) : b.convert(int, F64));

/** Marks arithmetic on ints whose operands, as floats, pass a test. */
const arithmetic =
  (
    operators: readonly string[],
    test: (left: Expression, right: Expression, node: Arithmetic) => Expression,
  ): OpenPoint =>
  (node) => {
    if (node.kind !== 'arithmetic' || !isInteger(node.type) || !operators.includes(node.operator)) return node;
    const [rest, steps] = held(node);
    if (rest.kind !== 'arithmetic') return node;
    const isOpen = test(asFloat(rest.left), asFloat(rest.right), rest);
    return b.sequence(steps, b.conditional(isOpen, marked(rest), rest));
  };

const below = (value: Expression, bound: number) => b.compare('<', value, b.number(F64, bound));

const negativeDivision = arithmetic(['divide', 'remainder'], (left, right) =>
  b.logical('||', below(left, 0), below(right, 0)),
);

const overflow = arithmetic(['add', 'subtract', 'multiply'], (left, right, { operator, type }) => {
  const result = b.arithmetic(operator, left, right, 0);
  const bound = 2 ** (type.kind === 'i64' ? 63 : 31);
  return b.logical('||', below(result, -bound), b.not(below(result, bound)));
});

/** An unset value is tried as one that suits an index, and as one that is too large for most. */
const LARGE_UNSET = unset(93);

export const OPEN_POINTS: readonly OpenPoint[] = [
  unset(1),
  LARGE_UNSET,
  endOfInput,
  ...['printFixed', 'printChar', 'formatF32', 'formatBool'].map(notation),
  boolAsNumber,
  orderOfOperands,
  negativeDivision,
  overflow,
];

/** Whether the program's answer depends on any of these points. */
export async function restsOn(
  points: readonly OpenPoint[],
  trial: Omit<Trial, 'answer'>,
  limits: Limits,
): Promise<boolean> {
  const { question, reference, failure } = trial;
  if (points.length === 0 || question.stage !== 'run' || reference.outcome === 'refused') return false;
  const more = points.includes(endOfInput) ? '1\n'.repeat(16) : '';
  const input = more ? question.input.replace(/[^\n]$/, '$&\n') + more : question.input;
  // One run serves for all but the second unset value.
  for (const rewrites of [
    points.filter((point) => point !== LARGE_UNSET),
    points.filter((point) => point === LARGE_UNSET),
  ]) {
    if (rewrites.length === 0) continue;
    const { output, outcome, exitCode } = await runProgram({ ...question, input }, limits, rewrites);
    if (output !== reference.output || outcome !== reference.outcome) return true;
    if (failure.kind === 'wrong-exit-code' && exitCode !== reference.exitCode) return true;
  }
  return false;
}
