/** What a statement does to control flow, as far as can be told without evaluating a condition. */
export type Flow<Statement> =
  /** Control goes on to the next statement. A loop that may run no round counts as this. */
  | { kind: 'continues' }
  | { kind: 'returns' }
  /** `break` or `continue`. */
  | { kind: 'jumps' }
  /** Exactly one of the branches runs. An `if` without `else` has an empty one. */
  | { kind: 'branches'; branches: readonly (readonly Statement[])[] };

/** Whether every path through the statements ends in a return. */
export function alwaysReturns<S>(statements: readonly S[], flowOf: (statement: S) => Flow<S>): boolean {
  return statements.some((statement) => returns(flowOf(statement), flowOf));
}

/** Whether the statement after this one can never run. */
export function endsBlock<S>(statement: S, flowOf: (statement: S) => Flow<S>): boolean {
  const flow = flowOf(statement);
  return flow.kind === 'jumps' || returns(flow, flowOf);
}

function returns<S>(flow: Flow<S>, flowOf: (statement: S) => Flow<S>): boolean {
  if (flow.kind === 'branches') return flow.branches.every((branch) => alwaysReturns(branch, flowOf));
  return flow.kind === 'returns';
}
