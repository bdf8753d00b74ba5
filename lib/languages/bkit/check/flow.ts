// What can run and what returns, judged as the honours assignment does: no condition is ever evaluated.
import { alwaysReturns, branchesOf, type Flow, unreachable } from '../../../semantics/flow.js';
import { quote } from '../../../source/wording.js';
import type * as ast from '../ast.js';
import type { FunctionSymbol } from '../symbols.js';
import { describe, resolve } from '../types.js';
import { resultNotes } from './messages.js';
import type { State } from './state.js';

interface Unreachable {
  statement: ast.Statement;
  after: ast.Statement;
}

/** For whether a function returns. A `Do` body always runs, so it counts unless a jump can leave it. */
function towardsResult(node: ast.Statement): Flow<ast.Statement> {
  if (node.kind === 'If') return { kind: 'branches', branches: branchesOf(node) };
  if (node.kind === 'DoWhile' && !node.body.statements.some(mayJump)) {
    return { kind: 'branches', branches: [node.body.statements] };
  }
  return { kind: node.kind === 'Return' ? 'returns' : 'continues' };
}

/** For whether the next statement can run. Here a jump is as good as a return. */
function towardsNext(node: ast.Statement): Flow<ast.Statement> {
  if (node.kind === 'If') return { kind: 'branches', branches: branchesOf(node) };
  return { kind: node.kind === 'Return' || isJump(node) ? 'returns' : 'continues' };
}

function isJump({ kind }: ast.Statement): boolean {
  return kind === 'Break' || kind === 'Continue';
}

function mayJump(node: ast.Statement): boolean {
  return node.kind === 'If' ? branchesOf(node).some((branch) => branch.some(mayJump)) : isJump(node);
}

export function firstUnreachable({ statements }: ast.Block): Unreachable | undefined {
  const last = statements.findIndex((node, n) => n + 1 < statements.length && alwaysReturns([node], towardsNext));
  const [after, statement] = [statements[last], statements[last + 1]];
  return after && statement && { statement, after };
}

export function reportUnreachable(state: State, { statement, after }: Unreachable): void {
  state.policy.onFault({ kind: 'unreachable-statement', node: statement });
  const message = after.kind === 'If' ? 'every branch of this `If` leaves the block' : 'the block is left here';
  state.report.warning(
    ...unreachable(statement, { start: after.start, end: after.start + after.kind.length }, message),
  );
}

export function checkReturns(state: State, { name, body }: ast.FunctionDeclaration, symbol: FunctionSymbol): void {
  const { kind } = resolve(symbol.result);
  if (kind === 'void' || kind === 'error' || alwaysReturns(body.statements, towardsResult)) return;
  state.policy.onFault({ kind: 'no-return', name: name.name });
  const message = `${quote(name.name)} can reach its end without returning ${describe(symbol.result)}`;
  state.report.warning('missing-return', name, message, {
    notes: resultNotes(symbol),
    hint: 'end every path with a `Return`; an `If` without `Else`, a `While` and a `For` may be passed over',
  });
}

export function checkCalled(state: State, name: ast.Name, symbol: FunctionSymbol): void {
  const isDuplicate = state.scope.own(name.name) !== symbol;
  if (name.name === 'main' || isDuplicate || state.hasStrayCall || state.used.has(symbol)) return;
  state.policy.onFault({ kind: 'unreachable-function', name: name.name });
  state.report.warning('unreachable-function', name, `no other function calls ${quote(name.name)}`);
}
