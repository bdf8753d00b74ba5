// What to do about a type error.

import { some } from '../../../semantics/logic/shapes.js';
import type { Fix } from '../../../source/diagnostic.js';
import { type Details, fix } from '../../../source/problems.js';
import type { SourceFile } from '../../../source/source-file.js';
import { withParentheses } from '../../../source/span.js';
import { quote } from '../../../source/wording.js';
import type { Binary, Node } from '../../../syntax/node.js';
import type * as ast from '../ast.js';
import { BINARY, isComparison, type Signature, UNARY } from '../operators.js';
import { type BkitSymbol, BUILT_INS } from '../symbols.js';
import { ERROR, originOf, PRIMITIVES, resolve, retract, sameShape, type Type } from '../types.js';
import { conversion, Formula, formulaBehind, rewriting, twinOf } from './formulas.js';
import type { State } from './state.js';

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
  state: State,
  site: ast.Statement,
  node: ast.Unary | ast.BinaryExpression,
  wanted: Signature['operand'],
  operand: ast.Expression,
  type: Type,
): Details | string | undefined {
  const { kind } = resolve(type);
  const { operator } = node;
  const isCompared = state.comparisons > 0;
  const isEquality = operator === '==' || operator === '!=';
  const operands = node.kind === 'Binary' ? [node.left, node.right] : [];
  const isText = kind === 'string' && operands.some((other) => other.kind === 'String');
  const advice = kind === 'string' && !isText ? conversionAdvice(state, operand, type, PRIMITIVES[wanted]) : undefined;
  if (advice?.fixes) return advice;
  if (kind === 'string' && operator === '+') return 'strings cannot be joined; print them one after the other';
  if (kind === 'string' && (isEquality || (isComparison(operator) && (isText || operator === '=/='))))
    return 'strings cannot be compared';
  if (kind === 'bool' && isEquality) return 'use a bool as it is, or negate it with `!`';
  if (kind === 'float' && operator === '==') return 'floats have no `==`; write `!(a =/= b)`';
  if (wanted === 'bool' && kind === 'int' && !isCompared) {
    return `an int is no truth value; compare it, as in ${operator === '!' ? '`n == 0`' : '`(n != 0)`'}`;
  }
  if (wanted === 'bool' && isCompared && (kind === 'int' || kind === 'float')) {
    return `${quote(operator)} binds tighter than a comparison, so put each comparison in parentheses`;
  }
  if (wanted === 'bool' || (kind !== 'int' && kind !== 'float'))
    return conversionAdvice(state, operand, type, PRIMITIVES[wanted]);
  const formula = state.text ? Formula.around(state, site, node) : undefined;
  const behind =
    wanted === 'float' && operand.kind === 'Name' && operand.symbol && isGivenFloats(state, operand.symbol);
  const earlier =
    behind && !formula?.isOpen(operand) && operand.symbol ? throughParameter(state, operand.symbol) : undefined;
  if (earlier) return earlier;
  const mended = formula?.mended();
  // What this formula inferred is in doubt, and must not cause errors elsewhere.
  for (const leaf of formula?.leaves ?? []) retract(formula?.typeOf(leaf) ?? ERROR, leaf);
  const twin = twinOf(node, kind);
  const start = node.kind === 'Unary' ? node.start : node.operatorStart;
  const swaps = mended ? mended.edits.some((edit) => edit.start === start && edit.end > start) : twin !== undefined;
  const { verb } = node.kind === 'Unary' ? UNARY[node.operator] : BINARY[node.operator];
  const swap = `${verb.replace(/ies$/, 'y').replace(/s$/, '')} ${kind}s with ${quote(twin ?? '')}`;
  const literal = operand.kind === 'Int' ? `write ${quote(`${Number(operand.text)}.0`)} for a float` : undefined;
  const isMore = mended && mended.edits.length > 1 && mended.title.startsWith('write');
  const hint = swaps
    ? swap
    : isMore
      ? 'ints and floats do not mix'
      : (literal ?? conversionHint(type, PRIMITIVES[wanted]));
  return { hint: isMore ? `${hint}: ${mended.title}` : hint, fixes: mended && [mended] };
}

/** Like `conversionHint`, with a fix where the conversion loses nothing. */
export function conversionAdvice(state: State, node: ast.Expression, found: Type, wanted: Type): Details {
  const hint = conversionHint(found, wanted);
  const [from, to] = [resolve(found).kind, resolve(wanted).kind];
  const converter = `${to}_of_${from}`;
  const { text } = state;
  if (!text || !BUILT_INS.some(({ name }) => name === converter)) return { hint };
  const converting = (part: ast.Expression) => [rewriting(text, part, conversion(text, part, converter))];
  if (from === 'string') {
    // A line of input is converted where it is read, which mends every use of it.
    const origin = node.kind === 'Call' ? undefined : (originOf(found)?.settledAt as ast.Statement | undefined);
    const input = origin?.kind === 'Assign' ? origin.value : node;
    if (input.kind !== 'Call' || input.callee.name !== 'read') return { hint };
    if (input !== node) retract(found);
    return {
      hint: `\`read\` gives a string; convert it with ${quote(`${converter}(read())`)}`,
      fixes: converting(input),
    };
  }
  if (to === 'int') return { hint };
  const divides =
    to === 'float' && some(node, (part) => part.kind === 'Binary' && (part as ast.BinaryExpression).operator === '\\');
  const exact = divides ? Formula.around(state, node, node)?.mended(true) : undefined;
  return { hint, fixes: exact ? [exact] : converting(node) };
}

/** For a float that is passed where an int operator has made the parameter an int. */
export function throughParameter(state: State, parameter: BkitSymbol): Details | undefined {
  const formula = state.text && !state.givenInts.has(parameter) ? formulaBehind(state, parameter) : undefined;
  const mended = formula?.mended(true);
  if (!mended) return undefined;
  if (parameter.kind === 'variable') retract(parameter.type);
  const where = `on line ${state.context.source?.lineOf(formula?.root.start ?? 0)}`;
  return {
    hint: `an int operator ${where} made ${quote(parameter.name)} an int; for floats, ${mended.title}`,
    fixes: [mended],
  };
}

/** Whether a call passes a float literal for this parameter of the function that is being checked. */
function isGivenFloats({ owner, program }: State, symbol: BkitSymbol): boolean {
  const position = owner && symbol.kind === 'variable' ? owner.parameters.indexOf(symbol) : -1;
  const passes = (call: ast.Call) => call.callee.name === owner?.name && call.arguments[position]?.kind === 'Float';
  return position >= 0 && some(program, (node) => node.kind === 'Call' && passes(node as ast.Call));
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
