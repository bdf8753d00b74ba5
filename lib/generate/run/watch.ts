// Whether arithmetic stays where all compilers agree is known only when it runs. So a twin of the program is run,
// which tests each operand: no int overflows 32 bits, and nothing negative is divided or is a divisor.
import type { Expression, Node, Program, Signature } from '../../dialect/nodes.js';
import * as t from '../../dialect/tree.js';
import { rewrite } from './walk.js';

export const ALARM = 'OUT OF BOUNDS';

type Bounds = readonly [low: number, high: number];

const TERM: Bounds = [-1e9, 1e9];
const FACTOR: Bounds = [-46_340, 46_340];
const NATURAL: Bounds = [0, 2 ** 31 - 1];
const POSITIVE: Bounds = [1, 2 ** 31 - 1];

/** For each operator, the bounds of its two operands. */
const SAFE: Readonly<Record<string, readonly [Bounds, Bounds]>> = {
  '+': [TERM, TERM],
  '-': [TERM, TERM],
  '*': [FACTOR, FACTOR],
  '/': [NATURAL, POSITIVE],
  '%': [NATURAL, POSITIVE],
  '**': [
    [-999, 999],
    [1, 3],
  ],
};

const inside = (value: number, [low, high]: Bounds) => value >= low && value <= high;

const OPERATIONS: Readonly<Record<string, (a: number, b: number) => number>> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => Math.trunc(a / b),
  '%': (a, b) => a % b,
  '**': (a, b) => a ** b,
  '&': (a, b) => a & b,
  '|': (a, b) => a | b,
  '^': (a, b) => a ^ b,
};

/** The value of an operation on ints, or NaN where compilers need not agree on it. */
export function outcome(left: number, operator: string, right: number): number {
  const [first, second] = SAFE[operator] ?? [TERM, TERM];
  return inside(left, first) && inside(right, second) ? (OPERATIONS[operator]?.(left, right) ?? NaN) : NaN;
}

/** The program, but printing `ALARM` where an operand is out of bounds. */
export function watched(program: Program): Program {
  const parameter = (name: string) => t.use({ name, type: t.INT });
  const [value, low, high] = [parameter('watchedValue'), parameter('watchedLow'), parameter('watchedHigh')];
  const signature: Signature = {
    name: 'watched',
    parameters: [value, low, high].map(({ variable }) => variable),
    result: t.INT,
  };
  const alarm = [t.print(t.text(ALARM), t.text(' '))];
  const body = [t.when(t.binary(value, '<', low), alarm), t.when(t.binary(value, '>', high), alarm), t.leave(value)];
  const guard = (operand: Expression, bounds: Bounds) =>
    operand.kind === 'literal' && inside(Number(operand.value), bounds)
      ? operand
      : t.call(signature, [operand, ...bounds.map(t.int)]);

  const change = (node: Node): Node => {
    if (node.kind === 'assign' && node.operator) {
      return t.assign(node.target, change(t.binary(node.target, node.operator, node.value)) as Expression);
    }
    const bounds = node.kind === 'binary' && node.type === t.INT && SAFE[node.operator];
    return bounds ? { ...node, left: guard(node.left, bounds[0]), right: guard(node.right, bounds[1]) } : node;
  };
  const twin = rewrite(program, change);
  return { ...twin, functions: [{ signature, body }, ...twin.functions] };
}
