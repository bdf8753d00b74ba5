import { alwaysReturns, branchesOf, checkIf, type Flow } from '../../../semantics/flow.js';
import { checkArraySize } from '../../../semantics/rules.js';
import { count, quote } from '../../../source/wording.js';
import type * as ast from '../ast.js';
import { expression } from './expressions.js';
import type { Names } from './names.js';

export function checkBody(names: Names, { name, body }: ast.FunctionDeclaration): void {
  block(names, body);
  if (alwaysReturns(body.statements, flowOf)) return;
  const brace = { start: body.end - 1, end: body.end };
  names.report.warning('missing-return', brace, `${quote(name.name)} can reach its end, and then gives 0`, {
    hint: 'end every function with a `return`',
  });
}

function block(names: Names, home: ast.Block): void {
  for (const node of home.statements) statement(names, node, home);
}

function statement(names: Names, node: ast.Statement, home: ast.Block): void {
  switch (node.kind) {
    case 'Assign':
      if (node.value) expression(names, node.value);
      names.set(node, 'int', home);
      break;
    case 'Input':
      names.set(node, 'int', home);
      break;
    case 'NewArray':
      list(names, node);
      names.set(node, 'int[]', home);
      break;
    case 'Store':
      names.write(node.array, 'int[]');
      expression(names, node.index);
      expression(names, node.value);
      break;
    case 'If':
      checkIf(names, node, expression, block);
      break;
    case 'While':
      expression(names, node.condition);
      block(names, node.body);
      break;
    case 'Output':
    case 'Return':
      if (node.value.kind !== 'String') expression(names, node.value);
      break;
    default:
      expression(names, node);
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
