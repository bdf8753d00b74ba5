// Arithmetic that computes something else than a beginner expects.
import type { Fix } from '../../source/diagnostic.js';
import { fix } from '../../source/problems.js';
import { withParentheses } from '../../source/span.js';
import { quote } from '../../source/wording.js';
import { type Node, operatorSpan } from '../../syntax/node.js';
import type { Journal } from './journal.js';
import { numberOf, type Operation, shapeOf, variableOf } from './shapes.js';

/** An int is converted to a float. `exactly` gives the fix that makes a division in it one of floats. */
export function warnOfIntDivision(
  { report, source }: Journal,
  converted: Node,
  exactly: (division: Operation) => Fix<number> | undefined,
): void {
  let division: Operation | undefined;
  const factors = new Set<string>();
  const waiting = [converted];
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    const shape = shapeOf(node);
    if (shape.kind === 'Unary') waiting.push(shape.operand);
    if (shape.kind !== 'Binary') continue;
    // Whoever takes a remainder too knows what a quotient is.
    if (shape.operator === '%') return;
    if (shape.operator === '/' || shape.operator === '\\') {
      const [left, right] = [numberOf(shape.left), numberOf(shape.right)];
      if (right !== 1 && right !== 0 && !(left !== undefined && right && left % right === 0)) division = shape;
      waiting.push(shape.left);
    } else if (shape.operator === '+' || shape.operator === '-' || shape.operator === '*') {
      if (shape.operator === '*' && shape.right.kind !== 'Binary') factors.add(source.slice(shape.right));
      waiting.push(shape.right, shape.left);
    }
  }
  // `n / 10 * 10` rounds on purpose.
  if (!division || factors.has(source.slice(division.right))) return;
  const [left, right] = [numberOf(division.left), numberOf(division.right)];
  const example = left !== undefined && right ? `, so it gives ${Math.trunc(left / right) + 0}` : '';
  const exact = exactly(division);
  const message = `this divides ints and drops the fraction${example}, although the result is used as a float`;
  report.warning('integer-division', operatorSpan(division), message, {
    hint: `make the operands floats before dividing${exact ? `: ${exact.title}` : ''}`,
    fixes: exact ? [exact] : [],
  });
}

const BASE = /(?<![\w.])([A-Za-z]\w*|[1-9]\d*)[ \t]*$/;
const EXPONENT = /^[ \t]*([A-Za-z]\w*|[1-9]\d*)\b(?!\s*\()/;
const NEARBY = 80;

/** For an exclusive or, where its function has no other sign of working on bits. */
export function warnOfPower({ report, source }: Journal, node: Operation): void {
  // `^` binds loosely, so in `a ^ 2 + b ^ 2` its operands are not those that were meant.
  const { start, end } = operatorSpan(node);
  const [before = '', base = ''] = BASE.exec(source.text.slice(Math.max(0, start - NEARBY), start)) ?? [];
  const [after = '', exponent = ''] = EXPONENT.exec(source.text.slice(end, end + NEARBY)) ?? [];
  const isNumber = /^\d/.test(base);
  const isPower =
    base === '2' ||
    base === '10' ||
    exponent === '2' ||
    (exponent === '3' && !isNumber) ||
    /^(?:exp|pow)/i.test(exponent);
  if (!isPower) return;
  const span = { start: start - before.length, end: end + after.length };
  const power = Number(base) ** Number(exponent);
  const isWhole = node.left.kind !== 'Binary' && node.right.kind !== 'Binary';
  const product = base && /^[23]$/.test(exponent) ? Array(Number(exponent)).fill(base).join(' * ') : undefined;
  const text = base && exponent && power < 2 ** 31 ? `${power}` : product && (isWhole ? product : `(${product})`);
  const gives = isWhole && isNumber && /^\d/.test(exponent) ? `, so this gives ${Number(base) ^ Number(exponent)}` : '';
  report.warning('xor-as-power', { start, end }, `\`^\` is exclusive or, not a power${gives}`, {
    hint: `${text ? `write ${quote(text)}` : 'multiply in a loop'} for the power; if bits are meant, write the number with \`0x\``,
    fixes: text ? [fix(`write ${quote(text)}`, span, text)] : [],
  });
}

/** For the step of a loop that adds it to the counter. */
export function warnOfNextValue({ report, source }: Journal, counter: Node, node: Node): void {
  const step = shapeOf(node);
  const variable = variableOf(counter);
  if (step.kind !== 'Binary' || !variable) return;
  const { operator, left, right } = step;
  const isCommuted = (operator === '+' || operator === '*') && variableOf(right) === variable;
  const other = variableOf(left) === variable ? right : isCommuted ? left : undefined;
  if (!other) return;
  const span = withParentheses(source.text, step);
  const [written, amount] = [source.slice(span), source.slice(withParentheses(source.text, other))];
  // Other factors are those of someone who knows the rule: adding `i * 9` multiplies by 10.
  const scales = operator === '\\' || (operator === '*' && (amount === '2' || amount === '10'));
  if (operator !== '+' && operator !== '-' && !scales) return;
  const negated = other.kind === 'Binary' || other.kind === 'Unary' ? `-(${amount})` : `-${amount}`;
  const text = scales ? `${written} - ${variable.name}` : operator === '+' ? amount : negated;
  const name = quote(variable.name);
  const message = `the step is added to ${name}, so its next value is ${quote(`${variable.name} + (${written})`)}`;
  report.warning('step-as-next-value', span, message, {
    hint: `write only what is to be added: ${quote(text)}`,
    fixes: [fix(`write ${quote(text)}`, span, text)],
  });
}
