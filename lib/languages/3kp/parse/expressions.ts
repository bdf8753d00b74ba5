import { type BinaryOperator, C_OPERATORS } from '../../../syntax/c-operators.js';
import { binaryNode } from '../../../syntax/node.js';
import { binary, type Operators, precedence } from '../../../syntax/precedence.js';
import {
  argumentList,
  assignmentChain,
  enclosed,
  indices,
  name,
  noOperand,
  prefixed,
  scalarLiteral,
} from '../../../syntax/rules.js';
import type * as ast from '../ast.js';
import { isTypeName, type Kind, type Parser } from '../lexer.js';

type Operator = BinaryOperator | 'in';

export const OPERATORS: Operators<Kind, Operator, ast.Expression> = {
  table: precedence<Operator>(...C_OPERATORS.map((row) => (row[0] === '<' ? [...row, 'in' as const] : row))),
  operand: signed,
  combine: (operator, operatorStart, left, right, end, p) =>
    operator === 'in' ? membership(p, left, right) : binaryNode(operator, operatorStart, left, right, end),
};
const ADDITIVE = OPERATORS.table.get('+')?.level;

/** (place =)* binary */
export function expression(p: Parser): ast.Expression {
  const first = binary(p, OPERATORS);
  if (!p.at('=')) return first;
  const assign = (target: ast.Expression, _: unknown, value: ast.Expression) =>
    assignNode(p, assignable(p, target), value);
  return assignmentChain(p, first, () => binary(p, OPERATORS), assignment, assign);
}

/** (= expression)?, from after the place */
function assignment(p: Parser, target: ast.Expression): ast.Expression {
  if (!p.at('=')) return target;
  const assigned = assignable(p, target);
  p.advance();
  return assignNode(p, assigned, p.nested('expressions', expression));
}

function assignNode(p: Parser, target: ast.Place, value: ast.Expression): ast.Assign {
  return { kind: 'Assign', target, value, start: target.start, end: p.end };
}

function assignable(p: Parser, target: ast.Expression): ast.Place {
  if (target.kind === 'Name' || target.kind === 'Index') return target;
  const message = 'only a variable or an array element can be assigned';
  const hint = 'compare with `==`, or put an inner assignment in parentheses';
  return p.failWith({ code: 'not-assignable', span: target, message, hint });
}

/** subject in additive .. additive, from after the low bound */
function membership(p: Parser, subject: ast.Expression, low: ast.Expression): ast.In {
  const bounds = range(p, low, () => binary(p, OPERATORS, ADDITIVE));
  return { kind: 'In', subject, range: bounds, start: subject.start, end: p.end };
}

/** low .. bound, from after the low bound */
export function range(p: Parser, low: ast.Expression, bound: (p: Parser) => ast.Expression): ast.Range {
  p.expect('..', { hint: 'a range is written `1..9`' });
  const high = bound(p);
  return { kind: 'Range', low, high, start: low.start, end: p.end };
}

/** (+ | -) signed | primary */
function signed(p: Parser): ast.Expression {
  const { kind } = p.token;
  return kind === '+' || kind === '-' ? prefixed(p, kind, signed) : primary(p);
}

/** call | place | ( expression ) | literal */
function primary(p: Parser): ast.Expression {
  const { kind, start } = p.token;
  if (kind === 'identifier') return atCall(p) ? call(p) : place(p);
  if (kind === '(') return { kind: 'Group', inner: enclosed(p, ')', expression), start, end: p.end };
  const isCast = isTypeName(kind) && !p.onNewLine();
  return scalarLiteral(p) ?? noOperand(p, isCast ? '3KP has no casts: assigning a value converts it' : undefined);
}

/** The `n (to)` of a `for` loop is no call. */
function atCall(p: Parser): boolean {
  return p.peek().kind === '(' && p.peek(2).kind !== 'to' && p.peek(2).kind !== 'down';
}

/** name ( (expression (, expression)*)? ) */
function call(p: Parser): ast.Call {
  const callee = name(p);
  return { kind: 'Call', callee, arguments: argumentList(p, expression), start: callee.start, end: p.end };
}

/** name ([ expression ])* */
export function place(p: Parser): ast.Place {
  const array = name(p);
  if (!p.at('[')) return array;
  return { kind: 'Index', array, indices: indices(p, expression), start: array.start, end: p.end };
}
