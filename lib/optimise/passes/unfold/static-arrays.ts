import * as b from '../../../ir/build.js';
import type { Declare, Expression, Variable } from '../../../ir/nodes.js';
import { inputsOf } from '../../../ir/places.js';
import { mapExpressions, mapOperands, mapStatements } from '../../../ir/traverse.js';
import { isAggregate } from '../../../ir/types.js';
import type { Heat } from '../../analysis/heat.js';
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
  let kept: ReadonlySet<Variable> | undefined;
  let room = MOST_ELEMENTS;
  const globals: Declare[] = [];
  for (const func of survey.functions) {
    const { callees, declarations } = survey.usage(func);
    if (recursive.has(func) || ![func, ...callees].some((other) => heat.functions.has(other))) continue;
    const single = frequencies.get(func) === 'once' ? declarations : [];
    func.body = mapStatements(func.body, (node) => {
      const size = node.kind === 'declare' ? zerosIn(node.value) : 0;
      if (node.kind !== 'declare' || size <= 0 || size > room || single.includes(node)) return node;
      const { variable, at } = node;
      kept ??= keptArrays(survey);
      if (kept.has(variable)) return node;
      room -= size;
      variable.storage = 'global';
      globals.push(node);
      return b.evaluate(b.intrinsic('clear', [b.read(variable)], at), at);
    });
  }
  program.globals = [...program.globals, ...globals];
}

/** The length of a new array, if that is constant and every element is the number 0. */
function zerosIn(value: Expression): number {
  if (value.kind !== 'allocate' || value.prefix || value.length.kind !== 'constant') return 0;
  const { fill } = value;
  const isZero = fill.kind === 'constant' && typeof fill.value !== 'string' && Object.is(Number(fill.value), 0);
  return isZero && !isAggregate(fill.type) ? Number(value.length.value) : 0;
}

/** The variables that are assigned, or whose arrays are used for more than their elements, lengths and copies, here or in a callee. */
function keptArrays(survey: Survey): Set<Variable> {
  const kept = new Set<Variable>();
  const passedTo = new Map<Variable, Variable[]>();
  const visit = (node: Expression): Expression => {
    if (node.kind === 'read') kept.add(node.variable);
    if (node.kind === 'assign' && node.target.kind === 'read') kept.add(node.target.variable);
    if (node.kind !== 'call') {
      const place = node.kind === 'assign' ? node.target : node;
      const whole = place.kind === 'element' ? place.array : 'operand' in place ? place.operand : undefined;
      return mapOperands(node, (operand) => (operand === whole && whole.kind === 'read' ? operand : visit(operand)));
    }
    for (const [n, input] of inputsOf(node.func).entries()) {
      const operand = node.operands[n];
      if (operand?.kind === 'read') passedTo.set(input, [...(passedTo.get(input) ?? []), operand.variable]);
      else if (operand) visit(operand);
    }
    return node;
  };
  for (const func of survey.functions) mapExpressions(func.body, visit);
  for (const variable of kept) for (const argument of passedTo.get(variable) ?? []) kept.add(argument);
  return kept;
}
