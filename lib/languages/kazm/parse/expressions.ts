import { type BinaryOperator, C_OPERATORS } from '../../../syntax/c-operators.js';
import { binaryNode } from '../../../syntax/node.js';
import { binary, type Operators, precedence } from '../../../syntax/precedence.js';
import {
  argumentList,
  assignmentChain,
  bracketed,
  enclosed,
  name,
  noOperand,
  prefixed,
  scalarLiteral,
} from '../../../syntax/rules.js';
import type { Token } from '../../../syntax/token.js';
import type * as ast from '../ast.js';
import type { Kind, Parser } from '../lexer.js';

const OPERATORS: Operators<Kind, BinaryOperator, ast.Expression> = {
  table: precedence<BinaryOperator>(...C_OPERATORS),
  operand: unary,
  combine: binaryNode,
};
const EQUALITY = OPERATORS.table.get('==')?.level;

const COMPOUND = new Map<string, ast.ArithmeticOperator>(
  (['+', '-', '*', '/', '%'] as const).map((operator) => [`${operator}=`, operator]),
);

/** binary ((= | += | -= | *= | /= | %=) expression)? */
export function expression(p: Parser): ast.Expression {
  const first = binary(p, OPERATORS);
  if (!p.at('=')) return assignment(p, first);
  const assign = (target: ast.Expression, equals: Token, value: ast.Expression) => assignNode(p, target, equals, value);
  return assignmentChain(p, first, () => binary(p, OPERATORS), assignment, assign);
}

/** (operator expression)?, from after the target */
function assignment(p: Parser, target: ast.Expression): ast.Expression {
  if (!COMPOUND.has(p.token.kind) && !p.at('=')) return target;
  return assignNode(p, target, p.advance(), p.nested('expressions', expression));
}

function assignNode(p: Parser, target: ast.Expression, { kind, start }: Token, value: ast.Expression): ast.Assign {
  const operator = COMPOUND.get(kind);
  return { kind: 'Assign', operator, operatorStart: start, target, value, start: target.start, end: p.end };
}

/** ! equality | - unary | postfix */
function unary(p: Parser): ast.Expression {
  const { kind, start } = p.token;
  if (kind === '!') return prefixed(p, kind, () => binary(p, OPERATORS, EQUALITY));
  if (kind !== '-') return postfix(p);
  if (p.previous.kind !== '-' && p.setting.source.text.startsWith('--', start)) {
    const hint = 'to subtract one, write `x--` or `x -= 1`';
    p.warn('double-negation', { start, end: start + 2 }, 'this `--` negates twice, and changes nothing', { hint });
  }
  return prefixed(p, kind, unary);
}

/** primary ([ expression ] | . name | . name arguments)* (++ | --)? */
function postfix(p: Parser): ast.Expression {
  const { start } = p.token;
  let object = primary(p);
  for (; p.at('[') || p.at('.'); p.link()) {
    if (p.accept('.')) {
      const member = identifier(p, "a member's name");
      object = p.at('(')
        ? call(p, object, member, start)
        : { kind: 'Member', object, member, meaning: undefined, start, end: p.end };
    } else object = { kind: 'Index', object, index: enclosed(p, ']', expression), start, end: p.end };
  }
  const { kind } = p.token;
  if (kind !== '++' && kind !== '--') return object;
  return { kind: 'Postfix', operator: kind, target: object, start, end: p.advance().end };
}

/** literal | me | name | (name | String) arguments | [ (expression (, expression)*)? ] | parenthesised */
function primary(p: Parser): ast.Expression {
  const { kind, text, start, end } = p.token;
  switch (kind) {
    case 'identifier':
    case 'me':
    case 'String':
      if (kind === 'String' && p.peek().kind !== '(') break;
      p.advance();
      if (kind === 'me' || !p.at('(')) return { kind: 'Name', name: text, symbol: undefined, start, end };
      return call(p, undefined, { kind: 'Identifier', name: text, start, end }, start);
    case '[':
      return { kind: 'Array', items: list(p, '[', ']'), type: undefined, start, end: p.end };
    case '(':
      return parenthesised(p);
  }
  return scalarLiteral(p) ?? noOperand(p, atCast(p) ? 'there are no casts or conversions between types' : undefined);
}

function atCast(p: Parser): boolean {
  return ['int', 'double', 'char'].includes(p.token.kind) && ['(', ')'].includes(p.peek().kind);
}

/** ( expression (, expression)* ), which is a tuple if it has a comma */
function parenthesised(p: Parser): ast.Expression {
  const { start } = p.token;
  const items = p.limited('members', list(p, '(', ')'));
  const [only] = items;
  const span = { start, end: p.end };
  if (!only)
    return p.failWith({ code: 'unexpected-token', span, message: 'expected an expression between `(` and `)`' });
  if (items.length > 1) return { kind: 'Tuple', items, ...span };
  return only.kind === 'Name' ? only : { ...only, ...span };
}

/** arguments, from after the name */
function call(p: Parser, receiver: ast.Expression | undefined, called: ast.Identifier, start: number): ast.Call {
  return {
    kind: 'Call',
    receiver,
    name: called,
    arguments: argumentList(p, expression),
    callee: undefined,
    start,
    end: p.end,
  };
}

function list(p: Parser, open: '(' | '[', close: ')' | ']'): ast.Expression[] {
  return p.nested('expressions', () => bracketed(p, open, close, expression));
}

export function identifier(p: Parser, what = 'a name'): ast.Identifier {
  const { name: text, start, end } = name(p, { what });
  return { kind: 'Identifier', name: text, start, end };
}
