import { branchesOf, checkIf, type Flow, loopFlow } from '../../../semantics/flow.js';
import type * as ast from '../ast.js';
import { NO_BREAK, NO_INCREMENT } from '../hints.js';
import { declareVariable } from './declarations.js';
import { call, converted, place, printed, value } from './expressions.js';
import type { Names } from './names.js';

export function statement(names: Names, node: ast.Statement): void {
  const { slips } = names.context;
  switch (node.kind) {
    case 'Declaration':
      for (const variable of node.variables) declareVariable(names, variable);
      break;
    case 'Block':
      block(names, node);
      break;
    case 'If':
      checkIf(names, node, condition, block);
      if (!node.otherwise) for (const { body } of node.arms.slice(-1)) slips?.body('if', body);
      break;
    case 'For':
      forHead(names, node.head);
      slips?.body('for', node.body);
      names.inLoop(() => block(names, node.body));
      slips?.logic.range(
        node,
        node.body,
        node.head.counter,
        node.head.first,
        node.head.last,
        node.head.direction === 'to' ? 1 : -1,
      );
      break;
    case 'While':
      condition(names, node.condition);
      slips?.body('while', node.body, node.condition);
      names.inLoop(() => block(names, node.body));
      // A `;` for a body has a warning of its own.
      if (node.body.start < node.body.end) slips?.logic.loop(node, node.condition, node.body);
      break;
    case 'Repeat':
      names.inLoop(() => block(names, node.body));
      condition(names, node.until);
      slips?.logic.loop(node, node.until);
      break;
    case 'Switch':
      switchStatement(names, node);
      break;
    case 'Break':
    case 'Continue':
      jump(names, node);
      break;
    case 'Return':
      converted(names, node.value, names.owner);
      names.returning.add(names.owner);
      break;
    case 'Write':
      printed(names, node.values);
      slips?.prints(node, node.values);
      break;
    case 'Read':
      place(names, node.target, true);
      slips?.logic.assigns(node, node.target);
      slips?.acts();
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

function forHead(names: Names, head: ast.ForHead): void {
  const { counter, first, last } = head;
  place(names, counter, true);
  names.context.slips?.logic.assigns(head, counter);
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
  names.context.slips?.condition(node);
}

function expressionStatement(names: Names, node: ast.Expression): void {
  if (node.kind === 'Call') call(names, node, false);
  else value(names, node);
  names.context.slips?.statement(node, NO_INCREMENT);
}

/** No `switch` has a default, so one whose cases all return is taken to have a case for every value. */
export function flowOf(node: ast.Statement): Flow<ast.Statement> {
  switch (node.kind) {
    case 'Block':
      return { kind: 'branches', branches: [node.statements] };
    case 'If':
      return { kind: 'branches', branches: branchesOf(node) };
    case 'Switch':
      return { kind: 'branches', branches: node.cases.map(({ body }) => body.statements) };
    case 'While':
      return loopFlow(node.condition, node.body.statements);
    case 'Repeat':
      return loopFlow(node.until, node.body.statements, false);
    default:
      return { kind: node.kind === 'Return' ? 'returns' : node.kind === 'Break' ? 'breaks' : 'continues' };
  }
}
