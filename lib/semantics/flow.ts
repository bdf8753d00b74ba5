import type { Reporter } from '../source/problems.js';
import type { Span } from '../source/span.js';
import { quote } from '../source/wording.js';
import type { Binary, Block, BoolLiteral, If, Node } from '../syntax/node.js';
import { constantValue } from './integers.js';

/** What a statement does to control flow, as far as can be told without evaluating a condition. */
export type Flow<Statement> =
  /** Control goes on to the next statement. A loop that may run no round counts as this. */
  | { kind: 'continues' }
  | { kind: 'returns' }
  | { kind: 'breaks' }
  /** A loop that only a `break` in its body can end. */
  | { kind: 'endless'; body: readonly Statement[] }
  /** Exactly one of the branches runs. An `if` without `else` has an empty one. */
  | { kind: 'branches'; branches: readonly (readonly Statement[])[] };

/** Whether every path through the statements ends in a return. */
export function alwaysReturns<S>(statements: readonly S[], flowOf: (statement: S) => Flow<S>): boolean {
  return statements.some((statement) => returns(flowOf(statement), flowOf));
}

/** Checks the conditions and the bodies of an `if`, in source order. */
export function checkIf<State, Condition, Body>(
  state: State,
  { arms, otherwise }: If<Condition, Body>,
  condition: (state: State, node: Condition) => void,
  block: (state: State, node: Body) => void,
): void {
  for (const arm of arms) {
    condition(state, arm.condition);
    block(state, arm.body);
  }
  if (otherwise) block(state, otherwise);
}

export function branchesOf<S>({ arms, otherwise }: If<unknown, Block<S>>): (readonly S[])[] {
  return [...arms.map(({ body }) => body.statements), otherwise?.statements ?? []];
}

function returns<S>(flow: Flow<S>, flowOf: (statement: S) => Flow<S>): boolean {
  if (flow.kind === 'branches') return flow.branches.every((branch) => alwaysReturns(branch, flowOf));
  return flow.kind === 'endless' ? !mayBreak(flow.body, flowOf) : flow.kind === 'returns';
}

function mayBreak<S>(statements: readonly S[], flowOf: (statement: S) => Flow<S>): boolean {
  return statements
    .map(flowOf)
    .some(
      (flow) =>
        flow.kind === 'breaks' ||
        (flow.kind === 'branches' && flow.branches.some((branch) => mayBreak(branch, flowOf))),
    );
}

/** The flow of a loop that goes on while its condition is `wanted`. */
export function loopFlow<S>(condition: Node, body: readonly S[], wanted = true): Flow<S> {
  return truthOf(condition) === wanted ? { kind: 'endless', body } : { kind: 'continues' };
}

function truthOf(condition: Node): boolean | undefined {
  const node = condition as BoolLiteral | Binary<string, Node> | (Node<'Group'> & { inner: Node });
  if (node.kind === 'Group') return truthOf(node.inner);
  if (node.kind === 'Bool') return node.value;
  const isEquality = node.kind === 'Binary' && node.operator === '==';
  const [left, right] = isEquality
    ? [constantValue(node.left, 64), constantValue(node.right, 64)]
    : [constantValue(node, 64), 0n];
  return left === undefined || right === undefined ? undefined : (left === right) === isEquality;
}

/** For a function whose body can end without a `return`, and that then gives `fallback`. */
export function warnOfMissingReturn(
  report: Reporter,
  name: Span & { name: string },
  end: Span,
  fallback: string,
): void {
  report.warning('missing-return', end, `${quote(name.name)} can reach its end, and then gives ${fallback}`, {
    notes: [end.start === name.start ? undefined : { message: 'it is declared with a result here', span: name }],
    hint: 'end every path through it with a `return`',
  });
}

/** The `}` of a block. */
export function closingOf({ end }: Span): Span {
  return { start: end - 1, end };
}

/** `why` says what leaves the block at `exit`. */
export function unreachable(statement: Span, exit: Span, why: string): Parameters<Reporter['error']> {
  return [
    'unreachable-statement',
    statement,
    'this statement can never run',
    { notes: [{ message: why, span: exit }] },
  ];
}
