import { quote } from '../../../source/wording.js';
import { checked } from '../../../syntax/node.js';
import { Once } from '../../../syntax/once.js';
import type * as ast from '../ast.js';
import type { FunctionSymbol } from '../symbols.js';
import { BOOL, INT, resolve, retract, VOID } from '../types.js';
import { declare, declareVariable } from './declarations.js';
import { callType, expect, typeOf } from './expressions.js';
import { firstUnreachable, reportUnreachable } from './flow.js';
import * as say from './messages.js';
import type { Enclosing, Site, State } from './state.js';

/** Checks a function's body, whose own variables share a scope with the parameters. */
export function checkBody(state: State, node: ast.FunctionDeclaration, symbol: FunctionSymbol): void {
  state.inBlock(node, () => {
    for (const [n, parameter] of node.parameters.entries())
      declare(state, parameter, checked(symbol.parameters[n]), 'parameter');
    contents(state, { symbol, undeclared: new Once() }, node.body);
  });
}

function block(state: State, within: Enclosing, node: ast.Block): void {
  state.inBlock(node, () => contents(state, within, node));
}

function contents(state: State, within: Enclosing, node: ast.Block): void {
  for (const variable of node.variables) declareVariable(state, variable);
  const unreachable = firstUnreachable(node);
  for (const statement of node.statements) {
    if (statement === unreachable?.statement) reportUnreachable(state, unreachable);
    checkStatement(state, { within, statement });
  }
}

function loopBody(state: State, { within }: Site, body: ast.Block): void {
  state.inLoop(() => block(state, within, body));
}

function condition(state: State, site: Site, node: ast.Expression): void {
  expect(state, site, site.statement, node, BOOL, 'a condition');
}

function checkStatement(state: State, site: Site): void {
  const { statement: node, within } = site;
  switch (node.kind) {
    case 'Assign':
      assignment(state, site, node);
      break;
    case 'If':
      for (const arm of node.arms) {
        condition(state, site, arm.condition);
        block(state, within, arm.body);
      }
      if (node.otherwise) block(state, within, node.otherwise);
      break;
    case 'For':
      if (node.head.kind === 'ForHead') forHead(state, site, node.head);
      loopBody(state, site, node.body);
      break;
    case 'While':
      condition(state, site, node.condition);
      loopBody(state, site, node.body);
      break;
    case 'DoWhile':
      loopBody(state, site, node.body);
      condition(state, site, node.condition);
      break;
    case 'Return':
      returnStatement(state, site, node);
      break;
    case 'CallStatement':
      callStatement(state, site, node);
      break;
    default:
      if (!state.checkJump(state.report, node, node.kind)) state.policy.onFault({ kind: 'not-in-loop', node });
  }
}

function assignment(state: State, site: Site, node: ast.Assign): void {
  state.context.recording?.write(node.target);
  const target = { node: node.target, type: typeOf(state, site, node.target) };
  const value = { node: node.value, type: typeOf(state, site, node.value) };
  if (!state.agree(site, node, node, value.type, target.type)) say.wrongAssignment(state.report, target, value);
}

function forHead(state: State, site: Site, head: ast.ForHead): void {
  state.context.recording?.write(head.counter);
  expect(state, site, site.statement, head.counter, INT, 'the variable of a `For`');
  expect(state, site, site.statement, head.initial, INT, 'the first value of a `For`');
  condition(state, site, head.condition);
  expect(state, site, site.statement, head.step, INT, 'the step of a `For`');
}

function returnStatement(state: State, site: Site, node: ast.Return): void {
  const { symbol } = site.within;
  const value = node.value && { node: node.value, type: typeOf(state, site, node.value) };
  if (state.agree(site, node, node, value?.type ?? VOID, symbol.result)) return;
  say.wrongReturn(state.report, node, value, symbol);
  // Either this `Return` is wrong or what settled the result is, so the two sides are not compared again.
  retract(symbol.result);
}

function callStatement(state: State, site: Site, node: ast.CallStatement): void {
  const result = callType(state, site, node.call, node);
  if (!state.policy.waitsForTypes) state.agree(site, node, node, result, VOID);
  state.whenSettled(result, () => {
    const { kind } = resolve(result);
    if (kind === 'void' || kind === 'error') return;
    state.report.warning('discarded-result', node.call, `the result of ${quote(node.call.callee.name)} is not used`, {
      hint: 'assign it to a variable; the course allows a call statement only for a function without a result',
    });
  });
}
