import { checkIf, type Flow, loopFlow } from '../../../semantics/flow.js';
import { declaredHere } from '../../../semantics/scope.js';
import { quote, withArticle } from '../../../source/wording.js';
import type * as ast from '../ast.js';
import { call, condition, expect } from './expressions.js';
import type { Names } from './names.js';

export function block(names: Names, statements: readonly ast.Statement[]): void {
  for (const node of statements) statement(names, node);
}

function statement(names: Names, node: ast.Statement): void {
  switch (node.kind) {
    case 'Assign':
      assignment(names, node);
      break;
    case 'If':
      checkIf(names, node, condition, block);
      break;
    case 'While':
      condition(names, node.condition);
      block(names, node.body);
      // What runs in place of the loop changes nothing for it.
      names.context.slips?.logic.loop({ ...node, end: node.body.at(-1)?.end ?? node.end }, node.condition);
      block(names, node.otherwise);
      break;
    case 'Repeat':
      expect(names, node.count, 'int', () => ({ because: 'the count of a `repeat` must be an int' }));
      block(names, node.body);
      break;
    case 'Return':
      returnStatement(names, node);
      break;
    case 'Call': {
      const hasResult = call(names, node) !== 'void';
      if (hasResult && node.callee.symbol) names.context.slips?.drops(node, node.callee.symbol);
    }
  }
}

export function flowOf(node: ast.Statement): Flow<ast.Statement> {
  if (node.kind === 'If')
    return { kind: 'branches', branches: [...node.arms.map(({ body }) => body), node.otherwise ?? []] };
  if (node.kind === 'While') {
    return node.otherwise.length > 0
      ? { kind: 'branches', branches: [node.body, node.otherwise] }
      : loopFlow(node.condition, node.body);
  }
  const exits = node.kind === 'Call' && node.callee.symbol?.intrinsic === 'exit';
  return { kind: exits || node.kind === 'Return' ? 'returns' : 'continues' };
}

function assignment(names: Names, node: ast.Assign): void {
  const { target, value } = node;
  const symbol = names.variable(target);
  names.context.recording?.write(target);
  if (symbol?.storage === 'global') names.context.slips?.acts();
  names.context.slips?.logic.assigns(node, target, value);
  const type = symbol?.type ?? 'error';
  expect(names, value, type, () => ({
    because: `${quote(target.name)} is ${withArticle(type)}`,
    notes: [declaredHere(symbol)],
  }));
}

function returnStatement(names: Names, node: ast.Return): void {
  const { owner } = names;
  const type = owner?.result.name ?? 'int';
  const because = owner
    ? `${quote(owner.name.name)} returns ${type === 'void' ? 'nothing' : withArticle(type)}`
    : 'a `return` outside functions gives the exit code, an int';
  const notes = [owner && { message: 'its result is declared here', span: owner.result }];
  if (node.value) expect(names, node.value, type, () => ({ because, notes }));
  else if (type !== 'void') {
    names.report.error('missing-return-value', node, `${because}, but this has no value`, {
      notes,
      hint: `give it one, as in \`return ${type === 'int' ? '0' : '""'};\``,
    });
  }
}
