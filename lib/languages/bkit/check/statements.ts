import { checkIf } from '../../../semantics/flow.js';
import { quote } from '../../../source/wording.js';
import { checked } from '../../../syntax/node.js';
import type * as ast from '../ast.js';
import type { FunctionSymbol } from '../symbols.js';
import { BOOL, INT, resolve, retract, VOID } from '../types.js';
import { declare, declareVariable } from './declarations.js';
import { callType, expect, typeOf } from './expressions.js';
import { firstUnreachable, reportUnreachable } from './flow.js';
import * as say from './messages.js';
import type { State } from './state.js';

/** Checks a function's body, whose own variables share a scope with the parameters. */
export function checkBody(state: State, node: ast.FunctionDeclaration, symbol: FunctionSymbol): void {
  state.owner = symbol;
  state.context.slips?.enter(symbol);
  state.inFunction(node, () => {
    for (const [n, parameter] of node.parameters.entries())
      declare(state, parameter, checked(symbol.parameters[n]), 'parameter');
    contents(state, node.body);
  });
  const copies = symbol.parameters.filter(({ type }) => type.kind !== 'array');
  state.context.slips?.logic.function(node, symbol.parameters, copies);
}

function block(state: State, node: ast.Block): void {
  state.inBlock(node, () => contents(state, node));
}

function contents(state: State, node: ast.Block): void {
  for (const variable of node.variables) declareVariable(state, variable);
  const unreachable = firstUnreachable(node);
  for (const statement of node.statements) {
    if (statement === unreachable?.statement) reportUnreachable(state, unreachable);
    checkStatement(state, statement);
  }
}

function condition(state: State, site: ast.Statement, node: ast.Expression): void {
  expect(state, site, site, node, BOOL, 'a condition');
}

function checkStatement(state: State, node: ast.Statement): void {
  switch (node.kind) {
    case 'Assign':
      assignment(state, node);
      break;
    case 'If':
      checkIf(state, node, (_, test) => condition(state, node, test), block);
      break;
    case 'For':
      forHead(state, node, node.head);
      state.inLoop(() => block(state, node.body));
      state.context.slips?.logic.loop(node, node.head.condition, node.body);
      break;
    case 'While':
      condition(state, node, node.condition);
      state.inLoop(() => block(state, node.body));
      state.context.slips?.logic.loop(node, node.condition, node.body);
      break;
    case 'DoWhile':
      state.inLoop(() => block(state, node.body));
      condition(state, node, node.condition);
      state.context.slips?.logic.loop(node, node.condition);
      break;
    case 'Return':
      returnStatement(state, node);
      break;
    case 'CallStatement':
      callStatement(state, node);
      break;
    default:
      if (!state.checkJump(node, node.kind)) state.policy.onFault({ kind: 'not-in-loop', node });
  }
}

function assignment(state: State, node: ast.Assign): void {
  state.context.recording?.write(node.target);
  const target = { node: node.target, type: typeOf(state, node, node.target) };
  const value = { node: node.value, type: typeOf(state, node, node.value) };
  state.context.slips?.logic.assigns(node, node.target, node.value);
  if (!state.agree(node, node, node, value.type, target.type)) say.wrongAssignment(state, target, value);
}

function forHead(state: State, site: ast.Statement, head: ast.ForHead): void {
  state.context.recording?.write(head.counter);
  expect(state, site, site, head.counter, INT, 'the variable of a `For`');
  expect(state, site, site, head.initial, INT, 'the first value of a `For`');
  state.context.slips?.logic.assigns(head.initial, head.counter, head.initial);
  condition(state, site, head.condition);
  expect(state, site, site, head.step, INT, 'the step of a `For`');
  state.context.slips?.logic.steps(head.counter, head.step);
}

function returnStatement(state: State, node: ast.Return): void {
  const symbol = checked(state.owner);
  const value = node.value && { node: node.value, type: typeOf(state, node, node.value) };
  if (state.policy.dissent?.refusesReturnOfVoid && value && resolve(value.type).kind === 'void') {
    state.policy.onFault({ kind: 'mismatch', node });
  }
  if (state.agree(node, node, node, value?.type ?? VOID, symbol.result)) return;
  say.wrongReturn(state.report, node, value, symbol);
  // Either this `Return` is wrong or what settled the result is, so the two sides are not compared again.
  retract(symbol.result);
}

function callStatement(state: State, node: ast.CallStatement): void {
  const result = callType(state, node, node.call, node);
  if (node.call.callee.symbol?.kind === 'function' && node.call.callee.symbol.builtIn?.startsWith('print')) {
    state.context.slips?.prints(node, node.call.arguments.length > 1 ? [] : node.call.arguments);
  }
  if (!state.policy.waitsForTypes) state.agree(node, node, node, result, VOID);
  state.whenSettled(result, () => {
    const { kind } = resolve(result);
    if (kind === 'void' || kind === 'error') return;
    state.report.warning('discarded-result', node.call, `the result of ${quote(node.call.callee.name)} is not used`, {
      hint: 'assign it to a variable; the course allows a call statement only for a function without a result',
    });
  });
}
