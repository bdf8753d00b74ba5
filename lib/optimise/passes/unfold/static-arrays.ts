import * as b from '../../../ir/build.js';
import type { Declare, Expression, Statement } from '../../../ir/nodes.js';
import { mapStatements } from '../../../ir/traverse.js';
import { elementCount, isAggregate } from '../../../ir/types.js';
import { Effects } from '../../analysis/effects.js';
import type { Heat } from '../../analysis/heat.js';
import { Mentions } from '../../analysis/mentions.js';
import type { Survey } from '../../analysis/survey.js';

/** Of all such arrays together, since they are never freed. */
const MOST_ELEMENTS = 2 ** 22;
/** Of a literal whose elements are stored one by one. */
const MOST_STORES = 32;

/**
 * Makes a global of a local array that is made again and again, if nothing keeps it. A literal that nothing changes is
 * then made once. Any other array must exist once at a time, and is reset instead of made. Either can be pinned.
 */
export function makeArraysStatic(survey: Survey, heat: Heat): void {
  const { program } = survey;
  const [recursive, frequencies] = [survey.recursive(), survey.frequencies()];
  let known: { mentions: Mentions; stores: Effects } | undefined;
  let room = MOST_ELEMENTS;
  const globals: Declare[] = [];
  for (const func of survey.functions) {
    const { assigned, callees, declarations } = survey.usage(func);
    if (![func, ...callees].some((other) => heat.functions.has(other))) continue;
    const single = frequencies.get(func) === 'once' ? declarations : [];
    func.body = mapStatements(func.body, (node) => {
      const size = node.kind === 'declare' ? sizeOf(node.value) : 0;
      if (node.kind !== 'declare' || size <= 0 || size > room || single.includes(node)) return node;
      const { variable, value, at } = node;
      known ??= { mentions: new Mentions(survey), stores: new Effects(survey) };
      if (assigned.has(variable) || known.mentions.isKept(variable)) return node;
      const stays = value.kind !== 'allocate' && !known.stores.changes(func, variable);
      const resets = stays ? [] : !recursive.has(func) && resetsOf(node);
      if (!resets) return node;
      room -= size;
      variable.storage = 'global';
      globals.push(node);
      const [only, more] = resets;
      return only && !more ? only : b.block(resets, at);
    });
  }
  program.globals = [...program.globals, ...globals];
}

/** The length of a new array, if it is a literal of constants, or its length is constant and every element is the number 0. */
export function sizeOf(value: Expression): number {
  if (value.type.kind !== 'array' && value.type.kind !== 'list') return 0;
  if (value.kind === 'intrinsic') return isLiteral(value) ? 1 : 0;
  if (value.kind === 'construct' && isLiteral(value))
    return value.type.kind === 'array' ? elementCount(value.type) : value.values.length;
  if (value.kind !== 'allocate' || value.prefix || value.length.kind !== 'constant') return 0;
  const { fill } = value;
  const isZero = fill.kind === 'constant' && typeof fill.value !== 'string' && Object.is(Number(fill.value), 0);
  return isZero && !isAggregate(fill.type) ? Number(value.length.value) : 0;
}

function isLiteral(node: Expression): boolean {
  if (node.kind === 'intrinsic') return node.name === 'text' && node.operands.every(isLiteral);
  return node.kind === 'construct' ? node.values.every(isLiteral) : node.kind === 'constant' && !isAggregate(node.type);
}

/** The statements that give the array its first elements again. */
function resetsOf({ variable, value, at }: Declare): Statement[] | undefined {
  const array = b.read(variable);
  if (value.kind === 'allocate') return [b.evaluate(b.intrinsic('clear', [array], at), at)];
  const values = value.kind === 'construct' ? value.values : [];
  if (values.length !== sizeOf(value) || values.length > MOST_STORES) return undefined;
  if (values.some(({ type }) => isAggregate(type))) return undefined;
  return values.map((own, n) => b.evaluate(b.assign(b.elementAt(array, n), own), at));
}
