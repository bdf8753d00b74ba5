// A `(` may open arithmetic or a condition, so both are read as one kind of formula, and each operand is then held to
// the kind that its place needs.
import { isArithmetic, isLogical } from '../../../lowering/operators.js';
import { fix } from '../../../source/problems.js';
import { closest } from '../../../source/suggest.js';
import { quote } from '../../../source/wording.js';
import { binaryNode, operatorSpan } from '../../../syntax/node.js';
import { binary, type Operators } from '../../../syntax/precedence.js';
import { argumentList, name, noOperand, prefixed } from '../../../syntax/rules.js';
import type * as ast from '../ast.js';
import { HABITS, METHODS_ELSEWHERE } from '../hints.js';
import type { Kind, Parser } from '../lexer.js';
import { type BinaryOperator, PRECEDENCE } from '../operators.js';

const METHODS = ['get', 'assign', 'length'];

const FORMULA: Operators<Kind, BinaryOperator, ast.Expression> = {
  table: PRECEDENCE,
  operand: signed,
  combine: (operator, operatorStart, left, right, end, p) =>
    operation(p, binaryNode(operator, operatorStart, left, right, end)),
};

/** A formula that gives an int. */
export function expression(p: Parser): ast.Expression {
  return asInteger(p, binary(p, FORMULA));
}

/** ( a formula of comparisons ) */
export function condition(p: Parser): ast.Expression {
  const open = p.expect('(', { hint: 'a condition stands in parentheses' });
  const formula = binary(p, FORMULA);
  p.close(')', open);
  return asCondition(p, formula);
}

function operation(p: Parser, node: ast.BinaryExpression): ast.BinaryExpression {
  const { operator, left, right } = node;
  if (operator === '!=') {
    const [a, b] = [left, right].map((operand) => p.setting.source.slice(operand));
    const isPlain = [left, right].every(({ kind }) => kind === 'Name' || kind === 'Int');
    const fixes = isPlain ? [fix('compare both ways', node, `(${a} < ${b} || ${a} > ${b})`)] : [];
    const hint = 'write `(a < b || a > b)` for `a != b`';
    p.complain('no-not-equal', operatorSpan(node), 'GojoLink has no `!=`', { hint, fixes });
  }
  if (!isArithmetic(operator) && !isLogical(operator) && isCondition(left)) {
    const hint = 'write `a < b && b < c` for `a < b < c`';
    p.refuse('chained-comparison', operatorSpan(node), 'comparisons cannot be chained', { hint });
  }
  const hold = isLogical(operator) ? asCondition : asInteger;
  hold(p, left);
  hold(p, right);
  return node;
}

function isCondition(node: ast.Expression): boolean {
  return node.kind === 'Binary' && !isArithmetic(node.operator);
}

function asInteger(p: Parser, node: ast.Expression): ast.Expression {
  if (!isCondition(node)) return node;
  const hint = 'a comparison can only be the condition of `if`, `elif` or `while`';
  return p.refuse('condition-as-value', node, 'a condition has no value', { hint });
}

function asCondition(p: Parser, node: ast.Expression): ast.Expression {
  // Before anything else, the formula has been cut short, and that is the error.
  if (isCondition(node) || !(p.previous.kind === ')' || p.at(')') || isLogical(p.token.kind))) return node;
  const hint =
    (node.kind === 'Name' && HABITS.spelt.get(node.name)?.hint) || 'compare it with something, as in `n > 0`';
  return p.refuse('not-a-condition', node, 'an integer is not a condition', { hint });
}

/** (+ | -) signed | primary */
function signed(p: Parser): ast.Expression {
  const { kind } = p.token;
  return kind === '+' || kind === '-' ? prefixed(p, kind, () => asInteger(p, signed(p))) : primary(p);
}

/** int | name | name :: | call | method | parenthesised */
function primary(p: Parser): ast.Expression {
  const { text, start, end } = p.token;
  if (p.accept('int-literal')) return { kind: 'Int', text, start, end };
  if (p.at('(')) return p.nested('expressions', parenthesised);
  const first = p.at('identifier') ? name(p) : noOperand(p);
  if (p.at('(')) return call(p, first);
  if (p.accept('::')) return { kind: 'Length', array: first, start, end: p.end };
  if (p.at('[') && p.peek().kind !== ']' && p.gap() === '') return bracketedElement(p, first);
  if (!p.at('.')) return first;
  const called = method(p, first);
  if (called.kind !== 'Store') return called;
  return p.refuse('void-value', called, '`assign` gives no value', { hint: 'make it a statement of its own' });
}

/** name [ expression ], from after the name, which is an error */
function bracketedElement(p: Parser, array: ast.Name): ast.Get {
  const open = p.advance();
  const index = p.nested('expressions', expression);
  const close = p.close(']', open);
  const edits = [
    { start: open.start, end: open.end, text: '.get(' },
    { start: close.start, end: close.end, text: ')' },
  ];
  p.complain('unexpected-token', open, 'an element is not read with `[` and `]`', {
    hint: HABITS.misplaced.get('['),
    fixes: [{ title: `write ${quote(`${array.name}.get(…)`)}`, edits }],
    cause: 'elements in brackets',
  });
  return { kind: 'Get', array, index, start: array.start, end: p.end };
}

/** ( formula ) | ( name : expression ) */
function parenthesised(p: Parser): ast.Expression {
  const open = p.advance();
  const inner = binary(p, FORMULA);
  const index = inner.kind === 'Name' && p.previous.kind === 'identifier' && p.accept(':') && expression(p);
  p.close(')', open, p.previous.kind === '::' ? { hint: HABITS.misplaced.get(':') } : undefined);
  return index ? { kind: 'Get', array: inner, index, start: open.start, end: p.end } : inner;
}

/** name ( (argument (, argument)*)? ), from after the name */
export function call(p: Parser, { name: called, start, end }: ast.Name): ast.Call {
  const callee = { kind: 'FunctionName', name: called, symbol: undefined, start, end } as const;
  return { kind: 'Call', callee, arguments: argumentList(p, argument), start, end: p.end };
}

/** name [ ] | expression */
function argument(p: Parser): ast.Argument {
  if (!p.at('identifier') || p.peek().kind !== '[' || p.peek(2).kind !== ']') return expression(p);
  const array = name(p);
  p.close(']', p.advance());
  return { kind: 'WholeArray', array, start: array.start, end: p.end };
}

/** name . (get ( expression ) | assign ( expression , expression ) | length ( )), from after the name */
export function method(p: Parser, array: ast.Name): ast.Get | ast.Store | ast.Length {
  p.advance();
  const called = methodName(p);
  const open = p.expect('(');
  const index = called === 'length' ? undefined : p.nested('expressions', expression);
  const value = called === 'assign' ? p.expect(',') && p.nested('expressions', expression) : undefined;
  p.close(')', open);
  const parts = { array, start: array.start, end: p.end };
  if (!index) return { kind: 'Length', ...parts };
  return value ? { kind: 'Store', ...parts, index, value } : { kind: 'Get', ...parts, index };
}

/** get | assign | length */
function methodName(p: Parser): string {
  const written = name(p, { what: '`get`, `assign` or `length`' });
  if (METHODS.includes(written.name)) return written.name;
  const meant = METHODS_ELSEWHERE.get(written.name) ?? closest(written.name, METHODS);
  const message = `an array has no method ${quote(written.name)}`;
  if (!meant) {
    return p.refuse('unknown-member', written, message, {
      hint: 'the methods are `get(i)`, `assign(i, v)` and `length()`',
    });
  }
  const fixes = [fix(`write ${quote(meant)}`, written, meant)];
  p.complain('unknown-member', written, message, { hint: `did you mean ${quote(meant)}?`, fixes });
  return meant;
}
