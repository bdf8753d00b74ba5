import { binaryNode } from '../../../syntax/node.js';
import { binary, type Operators, precedence } from '../../../syntax/precedence.js';
import { argumentList, bracketed, enclosed, indices, name, noOperand, prefixed } from '../../../syntax/rules.js';
import type * as ast from '../ast.js';
import { LITERAL_HINTS } from '../hints.js';
import type { Kind, Parser } from '../lexer.js';
import { type BinaryOperator, isComparison } from '../operators.js';

const BELOW_COMPARISON: Operators<Kind, BinaryOperator, ast.Expression> = {
  table: precedence<BinaryOperator>(['&&', '||'], ['+', '-', '+.', '-.'], ['*', '\\', '%', '*.', '\\.']),
  operand: negation,
  combine: binaryNode,
};

/** logical (comparator logical)? */
export function expression(p: Parser): ast.Expression {
  const left = binary(p, BELOW_COMPARISON);
  const { kind, start } = p.token;
  if (!isComparison(kind)) return left;
  p.advance();
  const comparison = binaryNode(kind, start, left, binary(p, BELOW_COMPARISON), p.end);
  if (!isComparison(p.token.kind)) return comparison;
  return p.refuse('chained-comparison', p.token, 'comparisons cannot be chained', {
    hint: '`&&` and `||` bind tighter than comparisons, so put each comparison in parentheses: `(a < b) && (c < d)`',
  });
}

export function atOperator(p: Parser): boolean {
  return BELOW_COMPARISON.table.has(p.token.kind);
}

/** ! negation | signed */
function negation(p: Parser): ast.Expression {
  return p.at('!') ? prefixed(p, '!', negation) : signed(p);
}

/** (- | -.) signed | indexed */
function signed(p: Parser): ast.Expression {
  const { kind } = p.token;
  if (kind === '!') noOperand(p, 'a sign binds tighter than `!`, so put what it applies to in parentheses: `-(!x)`');
  return kind === '-' || kind === '-.' ? prefixed(p, kind, signed) : indexed(p);
}

/** primary ([ expression ])* */
export function indexed(p: Parser, expected = 'an expression'): ast.Expression {
  const { start } = p.token;
  const array = primary(p, expected);
  return p.at('[') ? { kind: 'Index', array, indices: indices(p, expression), start, end: p.end } : array;
}

/** name | call | ( expression ) | literal */
function primary(p: Parser, expected: string): ast.Expression {
  if (p.at('(')) return enclosed(p, ')', expression);
  if (!p.at('identifier')) return literal(p, expected);
  const callee = name(p);
  if (!p.at('(')) return callee;
  return { kind: 'Call', callee, arguments: argumentList(p, expression), start: callee.start, end: p.end };
}

/** int | float | True | False | string | { (literal (, literal)*)? } */
export function literal(p: Parser, expected = 'a literal'): ast.Literal {
  const { kind, text, value, start, end } = p.token;
  switch (kind) {
    case 'int-literal':
    case 'float-literal':
      p.advance();
      return { kind: kind === 'int-literal' ? 'Int' : 'Float', text, start, end };
    case 'True':
    case 'False':
      p.advance();
      return { kind: 'Bool', value: kind === 'True', start, end };
    case 'string-literal':
      p.advance();
      return { kind: 'String', text, value, start, end };
    case '{': {
      const hint = () =>
        atOperator(p) ? 'an array literal holds only literals; assign computed elements one by one' : undefined;
      const items = p.nested('expressions', () => bracketed(p, '{', '}', literal, hint));
      return { kind: 'Array', items, type: undefined, start, end: p.end };
    }
    default:
      return noOperand(p, expected === 'a literal' ? LITERAL_HINTS[kind] : undefined, expected);
  }
}
