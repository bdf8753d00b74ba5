// 64-bit arithmetic that tries small numbers on the spot, and leaves the rest to runtime-js/values/int64.js.
import type * as es from 'estree';
import { mayWrite } from '../ir/inert.js';
import { INT32, INT64, type Interval, point, SAFE, within } from '../ir/intervals.js';
import type { Arithmetic, Expression } from '../ir/nodes.js';
import type { Emit } from './aggregates.js';
import * as js from './estree.js';
import type { Frame } from './frame.js';
import { SYMBOLS, wrap } from './numbers.js';

interface Operand {
  /** Can be written any number of times. */
  readonly name: es.Expression;
  readonly range: Interval;
}

/** Whether the hint still applies, once ranges are known. Even an exact division is much quicker in 32 bits. */
export function triesSmall({ expectsSmall, exact, operator, bounds }: Arithmetic): boolean {
  if (!expectsSmall || !exact) return expectsSmall === true;
  const isSmall = bounds && within(bounds.left, INT32) && within(bounds.right, INT32);
  return (operator === 'divide' || operator === 'remainder') && !isSmall;
}

export function smallArithmetic(node: Arithmetic, frame: Frame, emit: Emit): es.Expression {
  const { operator, bounds } = node;
  if (operator === 'power') throw new Error('a 64-bit int has no powers');
  const stores: es.Expression[] = [];
  const operand = (part: Expression, range = INT64, mayChange = false): Operand => {
    const value = emit(part);
    if (part.kind === 'constant') return { name: value, range: point(BigInt(part.value)) };
    if (part.kind === 'read' && !mayChange) return { name: value, range };
    const name = frame.temporary('n');
    stores.push(js.assign(name, value));
    return { name, range };
  };
  const [left, right] = [operand(node.left, bounds?.left, mayWrite(node.right)), operand(node.right, bounds?.right)];
  const tests = (limits: Interval, test: (name: es.Expression) => es.Expression) =>
    [left, right].filter(({ range }) => !within(range, limits)).map(({ name }) => test(name));
  const numbers = tests(SAFE, isNumber);
  const plain = js.binary(SYMBOLS[operator], left.name, right.name);
  const general = js.call(`$${operator}`, [left.name, right.name]);
  let value: es.Expression;
  if (operator === 'divide' || operator === 'remainder') {
    // The least 32-bit int over -1 is no 32-bit int.
    const positive = operator === 'divide' && right.range.low < 0 ? [js.binary('>', right.name, js.number(0))] : [];
    const quotient = js.math('trunc', js.binary('/', left.name, right.name));
    const large =
      operator === 'divide'
        ? js.binary('+', quotient, js.number(0))
        : js.binary('-', left.name, js.binary('*', quotient, right.name));
    const isSmall = bounds && within(bounds.result, INT32);
    const isLarge = [left, right].some(({ range }) => range.low > INT32.high || range.high < INT32.low);
    const ofLarge = isSmall ? wrap(large) : large;
    const number = isLarge ? ofLarge : choice([...tests(INT32, isWhole), ...positive], wrap(plain), ofLarge);
    value = choice(numbers, number, general);
  } else {
    const result = frame.temporary('n');
    const tried = js.assign(result, operator === 'multiply' ? js.binary('+', plain, js.number(0)) : plain);
    value = choice([...numbers, js.call('$isSafe', [tried])], result, general);
  }
  return stores.length > 0 ? js.sequence([...stores, value]) : value;
}

function choice([first, ...rest]: es.Expression[], whenAll: es.Expression, otherwise: es.Expression): es.Expression {
  if (!first) return whenAll;
  const all = rest.reduce((tests, next) => js.logical('&&', tests, next), first);
  return js.conditional(all, whenAll, otherwise);
}

function isNumber(name: es.Expression): es.Expression {
  return js.binary('===', js.unary('typeof', name), js.string('number'));
}

function isWhole(name: es.Expression): es.Expression {
  return js.binary('===', wrap(name), name);
}
