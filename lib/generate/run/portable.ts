// Keeps a program within the part of its language that the specification settles.
import type { Block, Declaration, Expression, Node, Program, Statement, Variable } from '../../dialect/nodes.js';
import type { Portable } from '../../dialect/subject.js';
import * as t from '../../dialect/tree.js';
import { nodesIn, rewrite } from './walk.js';

const zero = ({ type }: Variable) => t.literal(type, type === t.STRING ? '' : type === t.FLOAT ? 0 : 0n);
const mentions = (node: Node, variable: Variable) =>
  [...nodesIn(node)].some((inner) => inner.kind === 'use' && inner.variable === variable);

/** Whether the statement gives the variable a value without looking at its old one. */
function sets(statement: Node | undefined, variable: Variable): boolean {
  if (statement?.kind === 'range') return t.variableOf(statement.counter) === variable;
  if (statement?.kind !== 'perform' || statement.value.kind !== 'assign' || statement.value.operator) return false;
  return t.variableOf(statement.value.target) === variable && !mentions(statement.value.value, variable);
}

const lacksValue = ({ variable, value }: Declaration) => !value && t.isScalar(variable.type);
const setToZero = ({ variable }: Declaration) => t.set(t.use(variable), zero(variable));

/** No specification gives a variable a first value or a bool a text, and no test has an exit code. */
export function settled(program: Program, { dialect, separator }: Portable): Program {
  const initialises = dialect.has('initialisers') || dialect.has('literalInitialisers');
  const show = (value: Expression): Statement =>
    value.type === t.BOOL
      ? t.when(value, [show(t.text('yes'))], [show(t.text('no'))])
      : t.print(value, t.text(separator));
  const change = (node: Node, next?: Node): Node | Block => {
    if (node.kind === 'print') return node.operands.slice(0, -1).map(show);
    if (node.kind !== 'declare' || !lacksValue(node)) return node;
    if (initialises) return t.declare(node.variable, zero(node.variable));
    return sets(next, node.variable) ? node : [node, setToZero(node)];
  };
  const work = program.main.at(-1)?.kind === 'return' ? program.main.slice(0, -1) : program.main;
  const unset = initialises ? [] : program.globals.filter(lacksValue);
  const opening = unset.filter(({ variable }) => !work.some((first, n) => n < unset.length && sets(first, variable)));
  const main = [...opening.map(setToZero), ...work, ...(dialect.has('exitCode') ? [t.leave(t.int(0))] : [])];
  const { globals } = program;
  return { ...rewrite({ ...program, main }, change), globals: initialises ? rewrite(globals, change) : globals };
}

/** The operands whose order the specification leaves open. */
function unordered(node: Node, { ordersOperands, shortCircuits }: Portable): readonly Expression[] {
  if (node.kind === 'assign') return node.target.kind === 'index' ? [node.target, node.value] : [];
  if (node.kind === 'logical') return shortCircuits ? [] : [node.left, node.right];
  if (ordersOperands) return [];
  return node.kind === 'binary' ? [node.left, node.right] : node.kind === 'call' ? node.operands : [];
}

/** Whether it has only forms that the specification has, and no two operands of which one could affect the other. */
export function isPortable(program: Program, portable: Portable): boolean {
  const has = (operand: Node, test: (node: Node) => boolean) => [...nodesIn(operand)].some(test);
  const acts = (node: Node) => node.kind === 'assign' || (node.kind === 'call' && !node.signature.plain);
  const notices = (node: Node) =>
    acts(node) ||
    node.kind === 'index' ||
    program.globals.some(({ variable }) => node.kind === 'use' && node.variable === variable);
  const clash = (operands: readonly Expression[]) =>
    operands.some((one, n) => has(one, acts) && operands.some((other, m) => n !== m && has(other, notices)));
  const returns = [...nodesIn(program.main)].filter(({ kind }) => kind === 'return');
  return (
    returns.length === (portable.dialect.has('exitCode') ? 1 : 0) &&
    program.functions.every((definition) => portable.defines?.(definition) ?? true) &&
    [...nodesIn(program)].every((node) => (portable.permits?.(node) ?? true) && !clash(unordered(node, portable)))
  );
}
