// An expression may run over several lines, whatever their indentation.
import type { Expectation } from '../../../syntax/failure.js';
import { binaryNode } from '../../../syntax/node.js';
import { binary, type Operators } from '../../../syntax/precedence.js';
import { argumentList, name, noOperand, prefixed } from '../../../syntax/rules.js';
import type * as ast from '../ast.js';
import type { Kind, Parser } from '../lexer.js';
import { type BinaryOperator, PRECEDENCE } from '../operators.js';

const NO_MINUS = 'there is no unary minus: write `0 - x` for `-x`';

const OPERATORS: Operators<Kind, BinaryOperator, ast.Expression> = {
  table: PRECEDENCE,
  operand: negation,
  combine: binaryNode,
};

/** negation (operator negation)* */
export function expression(p: Parser): ast.Expression {
  return binary(p, OPERATORS);
}

/** ! negation | primary */
function negation(p: Parser): ast.Expression {
  return p.at('!') ? prefixed(p, '!', negation) : primary(p);
}

/** int | string | name | call | conditional */
function primary(p: Parser): ast.Expression {
  const { kind, text, value, start, end } = p.token;
  if (p.accept('int-literal')) return { kind: 'Int', text, start, end };
  if (p.accept('string-literal')) return { kind: 'String', value, start, end };
  if (kind === 'identifier') return p.peek().kind === '(' ? call(p) : variableName(p);
  if (kind === '(') return p.nested('expressions', conditional);
  // In `a - - b` the sign may as well be written twice, and `--` is another language's.
  const isDoubled = kind === '-' && p.previous.kind === '-' && (p.end === start || p.peek().start > end);
  const isSign = kind === '-' && !isDoubled && /^(?:identifier|int-literal|\()$/.test(p.peek().kind);
  return isSign ? negated(p) : noOperand(p, kind === '-' ? NO_MINUS : undefined);
}

/** - primary, which is an error */
function negated(p: Parser): ast.Expression {
  const bindsTighter = /^[-*/%!+]$/.test(p.previous.kind);
  const sign = p.advance();
  const first = p.token;
  const operand = p.nested('expressions', primary);
  const edits = [{ start: sign.start, end: first.start, text: bindsTighter ? '(0 - ' : '0 - ' }];
  if (bindsTighter) edits.push({ start: p.end, end: p.end, text: ')' });
  const fixes = [{ title: 'subtract it from 0', edits }];
  p.complain('unexpected-token', sign, 'expected an expression, but found `-`', {
    hint: NO_MINUS,
    fixes,
    offender: sign,
  });
  return binaryNode('-', sign.start, { kind: 'Int', text: '0', start: sign.start, end: sign.start }, operand, p.end);
}

/** ( expression ) (? expression : expression)? */
function conditional(p: Parser): ast.Expression {
  const { start } = p.token;
  const condition = parenthesised(p);
  if (!p.accept('?')) return condition;
  const whenTrue = expression(p);
  p.expect(':', { hint: 'a choice has both its values: `(a < b) ? a : b`' });
  return { kind: 'Conditional', condition, whenTrue, whenFalse: expression(p), start, end: p.end };
}

/** ( expression ) */
export function parenthesised(p: Parser, expectation?: Expectation): ast.Expression {
  const open = p.expect('(', expectation);
  const inner = expression(p);
  p.close(')', open);
  return inner;
}

/** name ( (expression (, expression)*)? ) */
export function call(p: Parser): ast.Call {
  const callee = functionName(p);
  return { kind: 'Call', callee, arguments: argumentList(p, expression), start: callee.start, end: p.end };
}

export function functionName(p: Parser, expectation?: Expectation): ast.FunctionName {
  return { ...name(p, expectation), kind: 'FunctionName', symbol: undefined };
}

/** name, which no `[` can follow */
export function variableName(p: Parser, expectation?: Expectation): ast.Name {
  const parsed = name(p, expectation);
  if (p.at('[')) noArrays(p, parsed);
  return parsed;
}

export function noArrays(p: Parser, array: ast.Name): never {
  const cause = `the array ${array.name}`;
  return p.refuse('no-arrays', p.token, 'Bluejay has no way to declare or use an array', { cause });
}
