// What to do about a type error.
import type { Fix } from '../../../source/diagnostic.js';
import { type Details, fix } from '../../../source/problems.js';
import type { SourceFile } from '../../../source/source-file.js';
import { withParentheses } from '../../../source/span.js';
import { replacement } from '../../../source/suggest.js';
import { quote } from '../../../source/wording.js';
import type { Binary, Node } from '../../../syntax/node.js';
import type * as ast from '../ast.js';
import { BINARY, type Signature, UNARY } from '../operators.js';
import { BUILT_INS } from '../symbols.js';
import { PRIMITIVES, resolve, sameShape, type Type } from '../types.js';

/** How to make a value of one type fit where another is wanted. */
export function conversionHint(found: Type, wanted: Type): string | undefined {
  const from = resolve(found);
  const to = resolve(wanted);
  if (from.kind === 'array' && to.kind === 'array') {
    return `the arrays must have the same ${sameShape(from.dimensions, to.dimensions) ? 'element type' : 'dimensions'}`;
  }
  if (to.kind === 'void') return undefined;
  if (from.kind === 'array')
    return 'pick one element with an index; only what is declared as an array can hold a whole one';
  if (from.kind === 'int' && to.kind === 'bool') return 'compare it, as in `n != 0`';
  const converter = `${to.kind}_of_${from.kind}`;
  return BUILT_INS.some(({ name }) => name === converter) ? `convert it with ${quote(`${converter}(…)`)}` : undefined;
}

/** What to write where an operator meets an operand of another type than its own. */
export function operatorHint(
  node: ast.Unary | ast.BinaryExpression,
  wanted: Signature['operand'],
  operand: ast.Expression,
  type: Type,
  isCompared: boolean,
): Details | string | undefined {
  const { kind } = resolve(type);
  const { operator } = node;
  const isEquality = operator === '==' || operator === '!=';
  if (kind === 'string' && operator === '+') return 'strings cannot be joined; print them one after the other';
  if (kind === 'string' && isEquality) return 'strings cannot be compared';
  if (kind === 'bool' && isEquality) return 'use a bool as it is, or negate it with `!`';
  if (kind === 'float' && operator === '==') return 'floats have no `==`; write `!(a =/= b)`';
  if (wanted === 'bool' && kind === 'int' && !isCompared) {
    return `an int is no truth value; compare it, as in ${operator === '!' ? '`n == 0`' : '`(n != 0)`'}`;
  }
  if (wanted === 'bool' && isCompared && (kind === 'int' || kind === 'float')) {
    return `${quote(operator)} binds tighter than a comparison, so put each comparison in parentheses`;
  }
  if (wanted === 'float' && operand.kind === 'Int' && !hasOnlyIntLiterals(node)) {
    const float = `${Number(operand.text)}.0`;
    return replacement(operand, float, `write ${quote(float)} for a float`);
  }
  const twin = twinOf(node, kind);
  if (twin === undefined) return conversionHint(type, PRIMITIVES[wanted]);
  const { verb } = node.kind === 'Unary' ? UNARY[node.operator] : BINARY[node.operator];
  const start = node.kind === 'Unary' ? node.start : node.operatorStart;
  const hint = `${verb.replace(/ies$/, 'y').replace(/s$/, '')} ${kind}s with ${quote(twin)}`;
  return replacement({ start, end: start + operator.length }, twin, hint);
}

function hasOnlyIntLiterals(node: ast.Unary | ast.BinaryExpression): boolean {
  return node.kind === 'Binary' && node.left.kind === 'Int' && node.right.kind === 'Int';
}

/** The operator that does the same for operands of another type. */
function twinOf(node: ast.Unary | ast.BinaryExpression, operand: string): string | undefined {
  if (node.kind === 'Unary') return Object.entries(UNARY).find(([, info]) => info.operand === operand)?.[0];
  const { means } = BINARY[node.operator];
  return Object.entries(BINARY).find(([, info]) => info.operand === operand && info.means === means)?.[0];
}

/** Puts a division of floats in place of the call that converts the quotient of ints. */
export function exactDivision(source: SourceFile, call: ast.Call, { left, right }: Binary<string, Node>): Fix<number> {
  const float = (node: Node) => {
    const text = source.slice(withParentheses(source.text, node));
    return /^\d+$/.test(text) ? `${text}.0` : `${call.callee.name}(${text})`;
  };
  const quotient = `${float(left)} \\. ${float(right)}`;
  const isOperand = /[-*\\]\.\s*$/.test(source.text.slice(Math.max(0, call.start - 20), call.start));
  return fix(`write ${quote(quotient)}`, call, isOperand ? `(${quotient})` : quotient);
}
