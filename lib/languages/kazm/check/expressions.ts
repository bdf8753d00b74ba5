import { $text } from '../../../../runtime-js/values/encoding.js';
import { isLogical } from '../../../lowering/operators.js';
import { checkInteger } from '../../../semantics/integers.js';
import type { Fix } from '../../../source/diagnostic.js';
import type { Remark } from '../../../source/problems.js';
import type { Span } from '../../../source/span.js';
import { replacement } from '../../../source/suggest.js';
import { count } from '../../../source/wording.js';
import { COMPARE } from '../../../syntax/habits.js';
import { type IntLiteral, operatorSpan } from '../../../syntax/node.js';
import type * as ast from '../ast.js';
import { GETCHAR } from '../headers.js';
import * as k from '../types.js';
import { checkAssignable, checkIndex, checkMember } from './access.js';
import { checkCall } from './calls.js';
import { asDoubles, literalFixes } from './literal-fixes.js';
import type { Names } from './names.js';
import { checkBinary, checkOperand, conversionHint, NUMBERS, type Operand } from './operators.js';

const LITERAL_TYPES = { Float: k.DOUBLE, Bool: k.BOOL, Char: k.CHAR };

/** The number of elements that an array or string literal has. */
export function literalLength(node: ast.Expression): number | undefined {
  if (node.kind === 'Array') return node.items.length;
  return node.kind === 'String' ? $text(node.value).length : undefined;
}

/** Checks an expression that must give a value. A literal takes its type from `context` if it can. */
export function checkValue(here: Names, node: ast.Expression, context?: k.Type): k.Type {
  const type = expression(here, node, context);
  if (type !== k.VOID) return type;
  const declaration = node.kind === 'Call' && node.callee?.kind === 'function' ? node.callee.declaration : undefined;
  here.report.error('void-value', node, 'this call gives no value', {
    notes: [declaration && { message: 'the function is declared `void` here', span: declaration }],
  });
  return k.ERROR;
}

/** Checks an expression that must fit a type, `or` another, and gives its own. `what` is the subject of "must be". */
export function expect(
  here: Names,
  node: ast.Expression,
  wanted: k.Type,
  what: string,
  note?: Remark,
  or?: k.Type,
): k.Type {
  const type = checkValue(here, node, wanted);
  return or && k.fits(type, or) ? type : fit(here, node, type, wanted, what, note);
}

function fit(
  here: Names,
  node: ast.Expression,
  type: k.Type,
  wanted: k.Type,
  what: string,
  note: Remark | undefined,
): k.Type {
  if (k.fits(type, wanted)) return type;
  here.report.error('type-mismatch', node, `${what} must be ${k.aType(wanted)}, but this is ${k.aType(type)}`, {
    notes: [note],
    hint: conversionHint({ node, type }, wanted),
    fixes: literalFixes(here, node, type, wanted),
  });
  return k.ERROR;
}

export function expression(here: Names, node: ast.Expression, context?: k.Type): k.Type {
  switch (node.kind) {
    case 'Int':
      return integer(here, node, false);
    case 'Float':
    case 'Bool':
    case 'Char':
      return LITERAL_TYPES[node.kind];
    case 'String':
      return context?.kind === 'array' && context.element === k.CHAR ? sized(here, node, context) : k.STRING;
    case 'Array':
      node.type = arrayLiteral(here, node, context);
      return node.type;
    case 'Tuple':
      return tuple(here, node.items, context?.kind === 'tuple' ? context.members : []);
    case 'Name':
      node.symbol = here.variable(node);
      return node.symbol?.type ?? k.ERROR;
    case 'Index': {
      const whole = checkValue(here, node.object);
      return checkIndex(here, node, whole, expect(here, node.index, k.INT, 'an index') === k.INT);
    }
    case 'Member':
      return checkMember(here, node, checkValue(here, node.object));
    case 'Call':
      return checkCall({ here, value: checkValue, expect }, node, context);
    case 'Unary':
      return unary(here, node);
    case 'Binary':
      return binary(here, node);
    case 'Assign':
      return assignment(here, node);
    case 'Postfix': {
      const target = checkedTarget(here, node);
      return checkOperand(here.report, { ...node, text: node.operator }, target, NUMBERS) ? target.type : k.ERROR;
    }
  }
}

function tuple(here: Names, items: readonly ast.Expression[], contexts: readonly k.Type[]): k.Type {
  return { kind: 'tuple', members: items.map((item, n) => checkValue(here, item, contexts[n])) };
}

/** Reports an array whose length is not the declared one. */
export function checkLength(
  here: Names,
  span: Span,
  length: number | undefined,
  declared: number | undefined,
  where?: Span,
): void {
  if (length === undefined || declared === undefined || length === declared) return;
  here.report.error('wrong-length', span, `this has ${count(length, 'element')}, but the array has ${declared}`, {
    notes: [where && { message: 'the length is declared here', span: where }],
  });
}

function integer(here: Names, node: IntLiteral, negated: boolean): k.Type {
  return checkInteger(here.report, node, 64, negated) ? k.INT : k.ERROR;
}

function sized(here: Names, literal: ast.Expression, type: k.ArrayType): k.Type {
  checkLength(here, literal, literalLength(literal), type.length);
  return type;
}

function arrayLiteral(here: Names, node: ast.ArrayLiteral, context: k.Type | undefined): k.Type {
  const [first] = node.items;
  const given = context?.kind === 'array' ? context : undefined;
  if (!given && !first && context !== k.ERROR) {
    here.report.error('invalid-array-literal', node, 'nothing here gives `[]` its type of element', {
      hint: 'use it where an array is wanted, as in `int[] a = [];`',
    });
  }
  const inferred = !given && context !== k.ERROR && first ? k.unfixed(checkValue(here, first)) : undefined;
  let element = given?.element ?? inferred ?? k.ERROR;
  for (const item of node.items.slice(inferred ? 1 : 0)) {
    const note = inferred && { message: 'the first element sets the type', span: first };
    if (expect(here, item, element, 'each element', note) === k.ERROR) element = k.ERROR;
  }
  return element === k.ERROR ? k.ERROR : sized(here, node, given ?? k.arrayOf(element));
}

function checkedOperand(here: Names, node: ast.Expression, context?: k.Type): Operand {
  return { node, type: checkValue(here, node, context) };
}

function unary(here: Names, node: ast.Unary): k.Type {
  const { operator, operand } = node;
  if (operator === '-' && operand.kind === 'Int') return integer(here, operand, true);
  const checked = checkedOperand(here, operand);
  const allowed = operator === '-' ? NUMBERS : [k.BOOL];
  return checkOperand(here.report, { ...node, text: operator }, checked, allowed) ? checked.type : k.ERROR;
}

/** A chain is followed in a loop, since a long one inside deep blocks would fill the stack. */
function binary(here: Names, node: ast.BinaryExpression): k.Type {
  if (!isLogical(node.operator) && !(here.formula && here.formula.start <= node.start && node.end <= here.formula.end))
    here.formula = node;
  if (node.left.kind !== 'Binary') return firstOperation(here, node);
  const later: ast.BinaryExpression[] = [];
  let first = node;
  for (; first.left.kind === 'Binary'; first = first.left) later.push(first);
  return later.reduceRight(
    (type, link) => operation(here, link, { node: link.left, type }, checkedOperand(here, link.right, k.unfixed(type))),
    firstOperation(here, first),
  );
}

/** A literal on either side takes its type from the other side. */
function firstOperation(here: Names, node: ast.BinaryExpression): k.Type {
  const isGetchar = node.left.kind === 'Call' && node.left.name.name === GETCHAR.name;
  const leftAdapts =
    (isGetchar || ['String', 'Array', 'Tuple'].includes(node.left.kind)) && literalLength(node.right) !== 0;
  const first = checkedOperand(here, leftAdapts ? node.right : node.left);
  const second = checkedOperand(here, leftAdapts ? node.left : node.right, k.unfixed(first.type));
  return leftAdapts ? operation(here, node, second, first) : operation(here, node, first, second);
}

function operation(here: Names, node: ast.BinaryExpression, left: Operand, right: Operand): k.Type {
  const { start, end } = operatorSpan(node);
  return checkBinary(here.report, node.operator, { start, end, text: node.operator }, left, right, () =>
    mixedFixes(here, node, left, right),
  );
}

/** For operands of two types. Ints among doubles are mended in the whole formula at once. */
function mixedFixes(here: Names, node: ast.BinaryExpression, left: Operand, right: Operand): Fix<number>[] {
  const mixes = [left, right].every(({ type }) => type === k.INT || type === k.DOUBLE);
  if (mixes) return asDoubles(here, here.formula && isPartOf(here.formula, node) ? here.formula : node);
  const [literal, other] = right.node.kind === 'String' || right.node.kind === 'Char' ? [right, left] : [left, right];
  return literalFixes(here, literal.node, literal.type, other.type);
}

function isPartOf(formula: ast.Expression, part: ast.BinaryExpression): boolean {
  let node = formula;
  while (node !== part && node.kind === 'Binary') node = part.start < node.operatorStart ? node.left : node.right;
  return node === part;
}

function checkedTarget(here: Names, site: ast.Assign | ast.Postfix): Operand {
  const node = site.target;
  let named = node;
  while (named.kind === 'Index') named = named.object;
  here.context.recording?.write(named.kind === 'Member' ? named.member : named);
  const type = checkValue(here, node);
  here.changes(site, node, type, newValue(site));
  return { node, type: type !== k.ERROR && checkAssignable(here.report, node) ? type : k.ERROR };
}

/** What is assigned, or the number that is added. */
function newValue(node: ast.Assign | ast.Postfix): ast.Expression | number | undefined {
  if (node.kind === 'Postfix') return node.operator === '++' ? 1 : -1;
  if (!node.operator) return node.value;
  const isStep = (node.operator === '+' || node.operator === '-') && node.value.kind === 'Int';
  return isStep ? Number(node.operator + node.value.text) : undefined;
}

function assignment(here: Names, node: ast.Assign): k.Type {
  const { operator, operatorStart, target: place, value } = node;
  if (!operator && place.kind === 'Binary' && isLogical(place.operator)) {
    // `a && b = c` assigns to all of `a && b`.
    const equals = { start: operatorStart, end: operatorStart + 1 };
    here.report.error(
      'not-assignable',
      equals,
      `this assigns to the result of \`${place.operator}\``,
      replacement(equals, '==', COMPARE),
    );
    return k.ERROR;
  }
  const target = checkedTarget(here, node);
  if (operator) {
    const written = { text: `${operator}=`, start: operatorStart, end: operatorStart + 2 };
    const operand = checkedOperand(here, value);
    return checkBinary(here.report, operator, written, target, operand, () =>
      literalFixes(here, value, operand.type, target.type),
    );
  }
  // `a = b = c` is followed in a loop too.
  const targets = [target];
  let last = value;
  for (; last.kind === 'Assign' && !last.operator; last = last.value) targets.push(checkedTarget(here, last));
  let stored = checkedOperand(here, last, targets.at(-1)?.type);
  for (const next of targets.reverse()) {
    fit(here, stored.node, stored.type, next.type, 'the assigned value', here.declaredAt(next.node));
    stored = next;
  }
  return target.type;
}
