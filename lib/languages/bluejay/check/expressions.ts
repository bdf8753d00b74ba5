import { checkInteger } from '../../../semantics/integers.js';
import { matchParameters } from '../../../semantics/rules.js';
import { declaredHere } from '../../../semantics/scope.js';
import type { Details } from '../../../source/problems.js';
import { quote, withArticle } from '../../../source/wording.js';
import type { IntLiteral } from '../../../syntax/node.js';
import type * as ast from '../ast.js';
import { isNegation, literalValue } from '../literals.js';
import type { Type } from '../symbols.js';
import type { Names } from './names.js';

/** Says why a type is wanted. It is called only after a mismatch. */
type Reason = () => Details & { because: string };

const OTHER_PRINT: Readonly<Record<string, string>> = {
  printInt: 'print a string with `print_string`',
  print: 'print an int with `print_int`',
};

export function expect(names: Names, node: ast.Expression, wanted: Type, reason: Reason): void {
  const found = expression(names, node);
  if (found !== wanted && found !== 'error' && wanted !== 'error') mismatch(names, node, found, reason);
}

function mismatch(names: Names, node: ast.Expression, found: Type, reason: Reason): void {
  const { because, ...details } = reason();
  if (found === 'void' && node.kind === 'Call') {
    names.report.error('void-value', node, `${because}, but ${quote(node.callee.name)} returns nothing`, {
      notes: [declaredHere(node.callee.symbol)],
      hint: 'call it in a statement of its own',
    });
  } else names.report.error('type-mismatch', node, `${because}, but this is ${withArticle(found)}`, details);
}

function expression(names: Names, node: ast.Expression): Type {
  switch (node.kind) {
    case 'Int':
      return integer(names, node, false);
    case 'String':
      return 'string';
    case 'Name':
      return names.variable(node)?.type ?? 'error';
    case 'Call':
      return call(names, node);
    case 'Unary':
      return operands(names, '!', [node.operand]);
    case 'Binary':
      if (isNegation(node) && node.right.kind === 'Int') return integer(names, node.right, true);
      if (node.operator === '^' || node.operator === '&' || node.operator === '|')
        names.context.slips?.logic.combinesBits(node);
      return operands(names, node.operator, [node.left, node.right]);
    case 'Conditional':
      return conditional(names, node);
  }
}

export function condition(names: Names, node: ast.Expression): void {
  expect(names, node, 'int', () => ({ because: 'a condition must be an int' }));
}

function conditional(names: Names, node: ast.Conditional): Type {
  condition(names, node.condition);
  const first = expression(names, node.whenTrue);
  if (first === 'void') mismatch(names, node.whenTrue, first, () => ({ because: '`?` chooses between values' }));
  let type: Type = first === 'void' ? 'error' : first;
  expect(names, node.whenFalse, type, () => {
    type = 'error';
    const notes = [{ message: 'the first value is here', span: node.whenTrue }];
    return { because: `both values of \`?\` must have one type, and the first is ${withArticle(first)}`, notes };
  });
  return type;
}

/** A hexadecimal literal may be any pattern of 32 bits. */
function integer(names: Names, node: IntLiteral, negated: boolean): Type {
  const isPattern = node.text.startsWith('0x') && literalValue(node.text) <= 0xffff_ffffn;
  if (!isPattern) checkInteger(names.report, node, 32, negated, literalValue);
  return 'int';
}

/** Every operator takes ints and gives one. `"a" + "b"` is one mistake, and what it gives is not a second. */
function operands(names: Names, operator: string, operands: readonly ast.Expression[]): Type {
  let result: Type = 'int';
  const reason: Reason = () => {
    result = 'error';
    return { because: `${quote(operator)} works on ints`, hint: 'strings can only be stored, passed and printed' };
  };
  for (const operand of operands) expect(names, operand, result, reason);
  return result;
}

export function call(names: Names, node: ast.Call): Type {
  const callee = names.function(node.callee);
  if (callee?.intrinsic)
    names.context.slips?.prints(node, callee.intrinsic === 'exit' || node.arguments.length > 1 ? [] : node.arguments);
  else if (callee) names.context.slips?.calls(callee, node);
  if (callee?.intrinsic === 'exit') names.context.slips?.logic.exits(node);
  const parameters = matchParameters(names.report, node, callee);
  node.arguments.forEach((argument, n) => {
    const parameter = parameters[n];
    const type = parameter?.type ?? 'error';
    expect(names, argument, type, () => ({
      because: `argument ${n + 1} of ${quote(node.callee.name)} must be ${withArticle(type)}`,
      notes: [declaredHere(parameter)],
      hint: callee?.intrinsic && OTHER_PRINT[callee.intrinsic],
    }));
  });
  return callee?.result ?? 'error';
}
