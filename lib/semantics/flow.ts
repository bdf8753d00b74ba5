import type { Reporter } from '../source/problems.js';
import type { Span } from '../source/span.js';
import type { Block, If } from '../syntax/node.js';

/** What a statement does to control flow, as far as can be told without evaluating a condition. */
export type Flow<Statement> =
  /** Control goes on to the next statement. A loop that may run no round counts as this. */
  | { kind: 'continues' }
  | { kind: 'returns' }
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
  return flow.kind === 'returns';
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
