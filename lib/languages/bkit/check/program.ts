// Resolves names and infers types in one pass in source order, which is the order that the course's reports depend on.
import type { CheckContext } from '../../../semantics/context.js';
import { reportMissingMain } from '../../../semantics/rules.js';
import type * as ast from '../ast.js';
import { LENIENT, type Policy } from '../policy.js';
import { describeSymbol } from '../symbols.js';
import { resolve, unify, VOID } from '../types.js';
import { declare, declareVariable, functionSymbol } from './declarations.js';
import { checkCalled, checkReturns } from './flow.js';
import { State } from './state.js';
import { checkBody } from './statements.js';

export function check(program: ast.Program, context: CheckContext, policy: Policy = LENIENT): void {
  context.recording?.describeWith(describeSymbol);
  const state = new State(context, policy, program);
  // In a tree that was not parsed from source, a variable may follow a function.
  const declarations = [...program.variables, ...program.functions].sort((a, b) => a.start - b.start);
  const functions = declarations.flatMap((node) => {
    if (node.kind === 'Variable') {
      declareVariable(state, node);
      return [];
    }
    const symbol = functionSymbol(state, node);
    declare(state, node, symbol, 'function');
    return { node, symbol };
  });
  const hasMain = state.scope.own('main')?.kind === 'function';
  if (context.needsMain && !hasMain) {
    policy.onFault({ kind: 'no-entry' });
    reportMissingMain(context.report, state.scope.names(), 'add `Function: main Body: … EndBody.`');
  }

  for (const { node, symbol } of functions) {
    checkBody(state, node, symbol);
    if (policy.dissent?.bodyWithoutReturnIsVoid && resolve(symbol.result).kind === 'unknown') {
      unify(symbol.result, VOID, node.name);
    }
    state.whenSettled(symbol.result, () => checkReturns(state, node, symbol));
  }

  // A result that nothing gives or takes as a value is void. Any other open type counts as int.
  for (const { node, symbol } of functions) {
    const result = resolve(symbol.result);
    if (result.kind === 'unknown' && !result.scalar) unify(result, VOID, node.name);
  }
  state.finish();
  if (context.needsMain && hasMain) for (const { node, symbol } of functions) checkCalled(state, node.name, symbol);
}
