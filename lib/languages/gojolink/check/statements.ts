import {
  alwaysReturns,
  branchesOf,
  checkIf,
  closingOf,
  type Flow,
  warnOfMissingReturn,
} from '../../../semantics/flow.js';
import { checkArraySize } from '../../../semantics/rules.js';
import { count, quote } from '../../../source/wording.js';
import type * as ast from '../ast.js';
import { expression } from './expressions.js';
import type { Names } from './names.js';

export function checkBody(names: Names, { name, body }: ast.FunctionDeclaration): void {
  names.context.slips?.enter(name.symbol);
  block(names, body);
  const parameters = name.symbol?.parameters ?? [];
  names.context.slips?.logic.function(
    body,
    parameters,
    parameters.filter(({ type }) => type === 'int'),
  );
  if (!alwaysReturns(body.statements, flowOf)) warnOfMissingReturn(names.report, name, closingOf(body), '0');
}

function block(names: Names, home: ast.Block): void {
  for (const node of home.statements) statement(names, node, home);
}

function statement(names: Names, node: ast.Statement, home: ast.Block): void {
  const { slips } = names.context;
  switch (node.kind) {
    case 'Assign':
      if (node.value) expression(names, node.value);
      names.set(node, 'int', home);
      if (node.value || node.target.symbol?.declaration !== node.target)
        slips?.logic.assigns(node, node.target, node.value);
      break;
    case 'Input':
      slips?.acts();
      names.set(node, 'int', home);
      slips?.logic.assigns(node, node.target);
      break;
    case 'NewArray':
      list(names, node);
      names.set(node, 'int[]', home);
      slips?.logic.sets(node, node.target.symbol, undefined, node.size);
      break;
    case 'Store':
      names.write(node.array, 'int[]');
      if (names.owner.parameters.some(({ name }) => name.symbol === node.array.symbol)) slips?.acts();
      expression(names, node.index);
      slips?.logic.indexes(node, node.array, node.index);
      slips?.logic.alters(node, node.array, 'part');
      expression(names, node.value);
      break;
    case 'If':
      checkIf(names, node, expression, block);
      break;
    case 'While':
      expression(names, node.condition);
      block(names, node.body);
      slips?.logic.loop(node, node.condition, node.body);
      break;
    case 'Output':
    case 'Return':
      if (node.value.kind !== 'String') expression(names, node.value);
      if (node.kind === 'Output') slips?.prints(node, [node.value]);
      break;
    default:
      expression(names, node);
      if (node.kind !== 'Call') slips?.statement(node);
      else if (node.callee.symbol) slips?.drops(node, node.callee.symbol);
  }
}

function list(names: Names, { target, size, items }: ast.NewArray): void {
  const { report } = names;
  const length = Number(size.text);
  checkArraySize(report, size, length, true);
  const excess = items[length];
  if (excess) {
    const message = `${quote(target.name)} has room for ${count(length, 'item')}, but the list has ${items.length}`;
    report.error('invalid-array-literal', excess, message, {
      notes: [{ message: 'its size is given here', span: size }],
      hint: `make the size ${items.length}, or shorten the list`,
    });
  }
  for (const item of items) expression(names, item);
}

function flowOf(node: ast.Statement): Flow<ast.Statement> {
  if (node.kind !== 'If') return { kind: node.kind === 'Return' ? 'returns' : 'continues' };
  return { kind: 'branches', branches: branchesOf(node) };
}
