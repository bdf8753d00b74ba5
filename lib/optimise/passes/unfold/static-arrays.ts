import * as b from '../../../ir/build.js';
import type { Declare, Expression } from '../../../ir/nodes.js';
import { mapStatements } from '../../../ir/traverse.js';
import { isAggregate } from '../../../ir/types.js';
import type { Heat } from '../../analysis/heat.js';
import { Mentions } from '../../analysis/mentions.js';
import type { Survey } from '../../analysis/survey.js';

/** Of all such arrays together, since they are never freed. */
const MOST_ELEMENTS = 2 ** 22;

/**
 * Makes a global of a local array that is made again and again, where only one exists at a time and nothing keeps it.
 * It is then cleared instead of made, and can be pinned.
 */
export function makeArraysStatic(survey: Survey, heat: Heat): void {
  const { program } = survey;
  const [recursive, frequencies] = [survey.recursive(), survey.frequencies()];
  let mentions: Mentions | undefined;
  let room = MOST_ELEMENTS;
  const globals: Declare[] = [];
  for (const func of survey.functions) {
    const { assigned, callees, declarations } = survey.usage(func);
    if (recursive.has(func) || ![func, ...callees].some((other) => heat.functions.has(other))) continue;
    const single = frequencies.get(func) === 'once' ? declarations : [];
    func.body = mapStatements(func.body, (node) => {
      const size = node.kind === 'declare' ? zerosIn(node.value) : 0;
      if (node.kind !== 'declare' || size <= 0 || size > room || single.includes(node)) return node;
      const { variable, at } = node;
      mentions ??= new Mentions(survey);
      if (assigned.has(variable) || mentions.isKept(variable)) return node;
      room -= size;
      variable.storage = 'global';
      globals.push(node);
      return b.evaluate(b.intrinsic('clear', [b.read(variable)], at), at);
    });
  }
  program.globals = [...program.globals, ...globals];
}

/** The length of a new array, if that is constant and every element is the number 0. */
export function zerosIn(value: Expression): number {
  if (value.kind !== 'allocate' || value.prefix || value.length.kind !== 'constant') return 0;
  const { fill } = value;
  const isZero = fill.kind === 'constant' && typeof fill.value !== 'string' && Object.is(Number(fill.value), 0);
  return isZero && !isAggregate(fill.type) ? Number(value.length.value) : 0;
}
