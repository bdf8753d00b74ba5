import * as b from '../../ir/build.js';
import type { Declare, Func, Place, Variable } from '../../ir/nodes.js';
import { inputsOf } from '../../ir/places.js';
import { mapDeep, substitute } from '../../ir/traverse.js';
import type { Survey } from '../analysis/survey.js';
import { isCell } from './cells.js';

/** A smaller array is left as it was written, unless it is passed around: loops over it are too short to gain. */
const FEWEST_ELEMENTS = 64;

/**
 * Pins the arrays that are made once and never rebound, and has functions that are always given the same one use it
 * directly. An engine compiles a pinned array's address and length into the loop, which then runs up to three times as fast.
 */
export function pinArrays(survey: Survey): void {
  const declarations = singleArrays(survey);
  if (declarations.length === 0) return;
  const bindings = constantParameters(survey, new Set(declarations.map(({ variable }) => variable)));
  const passed = new Set(bindings.values());
  for (const { variable, value } of declarations) {
    const length = value.kind === 'allocate' ? value.length : undefined;
    const isLarge = length && (length.kind !== 'constant' || Number(length.value) >= FEWEST_ELEMENTS);
    if (isLarge || passed.has(variable) || isCell(variable.type)) variable.storage = 'pinned';
  }
  if (bindings.size > 0) dropParameters(survey, bindings);
}

/** The declarations of arrays that run at most once, of variables that are never assigned. */
function singleArrays(survey: Survey): Declare[] {
  const isArray = ({ variable: { type } }: Declare) => type.kind === 'array' || type.kind === 'list';
  const assigned = survey.assignedGlobals();
  const globals = survey.program.globals.filter((node) => isArray(node) && !assigned.has(node.variable));
  const locals = [...survey.frequencies()].flatMap(([func, frequency]) => {
    const usage = survey.usage(func);
    return frequency === 'once'
      ? usage.declarations.filter((node) => isArray(node) && !usage.assigned.has(node.variable))
      : [];
  });
  return [...globals, ...locals];
}

/** The parameters that only ever hold one of the arrays, each with its array. */
function constantParameters(survey: Survey, arrays: ReadonlySet<Variable>): Map<Variable, Variable> {
  const values = new Map<Variable, Variable | 'varies'>();
  const flowsTo = new Map<Variable, Variable[]>();
  const pending: Variable[] = [];
  const give = (parameter: Variable, value: Variable | 'varies') => {
    const old = values.get(parameter);
    if (old === value || old === 'varies') return;
    values.set(parameter, old ? 'varies' : value);
    pending.push(parameter);
  };
  const called = new Set(survey.functions.flatMap((func) => [...survey.usage(func).callees]));
  for (const func of survey.functions) {
    const usage = survey.usage(func);
    if (func.receiver) give(func.receiver, 'varies');
    for (const parameter of func.parameters)
      if (usage.assigned.has(parameter) || !called.has(func)) give(parameter, 'varies');
    for (const { call } of usage.calls) {
      for (const [n, parameter] of inputsOf(call.func).entries()) {
        const operand = call.operands[n];
        const source = operand?.kind === 'read' ? operand.variable : undefined;
        if (source?.storage !== 'parameter') give(parameter, source && arrays.has(source) ? source : 'varies');
        else if (flowsTo.get(source)?.push(parameter) === undefined) flowsTo.set(source, [parameter]);
      }
    }
  }
  for (let source = pending.pop(); source; source = pending.pop()) {
    for (const parameter of flowsTo.get(source) ?? []) give(parameter, values.get(source) ?? 'varies');
  }
  return new Map([...values].filter((entry): entry is [Variable, Variable] => entry[1] !== 'varies'));
}

function dropParameters(survey: Survey, bindings: ReadonlyMap<Variable, Variable>): void {
  const places = new Map<Variable, Place>([...bindings].map(([parameter, array]) => [parameter, b.read(array)]));
  const isKept = (parameter: Variable | undefined) => parameter === undefined || !bindings.has(parameter);
  for (const func of survey.functions) {
    const isAffected = (other: Func) => !other.parameters.every(isKept);
    if (!isAffected(func) && ![...survey.usage(func).callees].some(isAffected)) continue;
    func.body = mapDeep(substitute(func.body, places), (node) => {
      if (node.kind !== 'call') return node;
      const inputs = inputsOf(node.func);
      return { ...node, operands: node.operands.filter((_, n) => isKept(inputs[n])) };
    });
  }
  for (const func of survey.functions) func.parameters = func.parameters.filter(isKept);
}
