import { checkIf } from '../../../semantics/flow.js';
import { COMPARE } from '../../../syntax/habits.js';
import type * as ast from '../ast.js';
import { ungrouped } from '../ast.js';
import { NO_BREAK, NO_INCREMENT } from '../hints.js';
import { declareVariable } from './declarations.js';
import { call, place, printed, value } from './expressions.js';
import type { Names } from './names.js';

export function statement(names: Names, node: ast.Statement): void {
  switch (node.kind) {
    case 'Declaration':
      for (const variable of node.variables) declareVariable(names, variable);
      break;
    case 'Block':
      block(names, node);
      break;
    case 'If':
      checkIf(names, node, condition, block);
      break;
    case 'For':
      forHead(names, node.head);
      names.inLoop(() => block(names, node.body));
      break;
    case 'While':
      condition(names, node.condition);
      names.inLoop(() => block(names, node.body));
      break;
    case 'Repeat':
      names.inLoop(() => block(names, node.body));
      condition(names, node.until);
      break;
    case 'Switch':
      switchStatement(names, node);
      break;
    case 'Break':
    case 'Continue':
      jump(names, node);
      break;
    case 'Return':
      value(names, node.value);
      break;
    case 'Write':
      printed(names, node.values);
      break;
    case 'Read':
      place(names, node.target, true);
      break;
    case 'ExpressionStatement':
      expressionStatement(names, node.expression);
      break;
  }
}

function block(names: Names, node: ast.Block): void {
  names.inBlock(node, () => {
    for (const item of node.statements) statement(names, item);
  });
}

function forHead(names: Names, { counter, first, last }: ast.ForHead): void {
  place(names, counter, true);
  value(names, first);
  value(names, last);
}

function switchStatement(names: Names, { subject, cases }: ast.Switch): void {
  value(names, subject);
  names.switches++;
  for (const { label, body } of cases) {
    value(names, label);
    block(names, body);
  }
  names.switches--;
}

function jump(names: Names, node: ast.Jump): void {
  const hint = node.kind === 'Break' && names.switches > 0 ? NO_BREAK : undefined;
  names.checkJump(node, node.kind.toLowerCase(), hint);
}

function condition(names: Names, node: ast.Expression): void {
  value(names, node);
  const test = ungrouped(node);
  if (test.kind !== 'Assign' || !['Int', 'Float', 'Char', 'Bool'].includes(test.value.kind)) return;
  names.report.warning('assignment-as-condition', test, 'this condition assigns a constant, so it never changes', {
    hint: COMPARE,
  });
}

function expressionStatement(names: Names, node: ast.Expression): void {
  if (node.kind === 'Call') call(names, node, false);
  else value(names, node);
  const hint = meantToAct(node);
  if (hint) names.report.warning('unused-value', node, 'the value of this expression is not used', { hint });
}

/** A hint for a statement that looks as if it changed a variable, but does not: `x == 1` or `++x`. */
function meantToAct(node: ast.Expression): string | undefined {
  if (node.kind === 'Binary' && node.operator === '==') return 'assign with `=`';
  return node.kind === 'Unary' && node.operand.kind === 'Unary' ? NO_INCREMENT : undefined;
}
